//! From what was read to the symbols that are coded: in blocks, and with a mark for the end.

use std::borrow::Cow;
use std::io::Read;
use std::sync::Arc;

use super::count::{count_stream, count_text};
use super::error::{Error, Problem};
use super::folding::{Folded, LetterFolding};
use super::source::Source;
use crate::huffman::{
    Alphabet, BlockRefusal, BlockSize, Cut, KeptText, MAX_SYMBOLS, Origin, Repertoire, Symbol,
    SymbolId, TEXT_KEPT, Unit, products,
};
use crate::layout::quoted;

const HEAVY_END: &str =
    "EOF weighs 1, which is much beside fractions; for less, list it with a weight of its own";

const NO_BYTES: &str =
    "--all-bytes has no effect, since the symbols are not single bytes; say --unit byte";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Framing {
    pub cut: Cut,
    pub has_end: bool,
    /// Each byte that does not occur gets the weight 1.
    pub has_all_bytes: bool,
    pub folding: LetterFolding,
}

impl Framing {
    pub fn fold(self, text: &[u8]) -> Cow<'_, [u8]> {
        self.folding.fold(text, self.cut.unit)
    }

    pub fn folded<R>(self, stream: R) -> Folded<R> {
        Folded::new(stream, self.folding, self.cut.unit)
    }
}

impl Source {
    /// Counts a text and frames it. If it is folded, the original is kept for another framing.
    pub fn of_text(text: &[u8], framing: Framing) -> Result<Self, Error> {
        let unfolded = (framing.folding != LetterFolding::None).then(|| text.into());
        Self {
            unfolded,
            ..count_text(&framing.fold(text), framing.cut)?
        }
        .framed(framing)
    }

    /// Does as [`Self::of_text`] does, but keeps only the start of a long text.
    pub fn of_stream(
        mut stream: impl Read,
        framing: Framing,
        progress: &(dyn Fn(u64) + Sync),
    ) -> Result<Self, Error> {
        let mut start = Vec::new();
        if stream
            .by_ref()
            .take(TEXT_KEPT as u64 + 1)
            .read_to_end(&mut start)?
            <= TEXT_KEPT
        {
            return Self::of_text(&start, framing);
        }
        count_stream(
            framing.folded(start.as_slice().chain(stream)),
            framing.cut,
            progress,
        )?
        .framed(framing)
    }

    /// A text must have been folded and counted by this framing.
    pub fn framed(
        mut self,
        Framing {
            cut,
            has_end,
            has_all_bytes,
            folding,
        }: Framing,
    ) -> Result<Self, Error> {
        let mut alphabet = self.unframed.clone();
        if folding != LetterFolding::None && !self.is_text() {
            alphabet = Arc::new(folding.fold_listed(&alphabet));
        }
        if alphabet.origin == Origin::Listed && alphabet.separator != cut.unit.separator() {
            Arc::make_mut(&mut alphabet).separator = cut.unit.separator();
        }
        if alphabet.block != cut.block {
            alphabet = Arc::new(products(&alphabet, cut.block).map_err(
                |refusal| match refusal {
                    BlockRefusal::TooLarge { largest } => Problem::BlockTooLarge {
                        wanted: cut.block.get(),
                        largest: largest.get(),
                    },
                    BlockRefusal::SameName(name) => Problem::SameBlockName(quoted(name)),
                },
            )?);
        }
        self.notices.retain(|notice| notice != NO_BYTES);
        if has_all_bytes && alphabet.cut() == Some(Unit::Byte.into()) {
            alphabet = Arc::new(alphabet.with_all_bytes().ok_or(Problem::TooHeavy)?);
        } else if has_all_bytes {
            self.notices.push(NO_BYTES.into());
        }
        if has_end && alphabet.end().is_none() {
            if named_end(&alphabet).is_some() {
                return Err(Problem::SecondEnd.into());
            }
            if alphabet.len() == MAX_SYMBOLS {
                return Err(Problem::TooManySymbols.into());
            }
            if alphabet.scale.one() != Some(1)
                && !self.notices.iter().any(|notice| notice == HEAVY_END)
            {
                self.notices.push(HEAVY_END.into());
            }
            alphabet = Arc::new(alphabet.with_end().ok_or(Problem::TooHeavy)?);
        }
        Ok(Self { alphabet, ..self })
    }

    /// For the symbols of a given code, which are blocks already and may have their own `EOF`.
    pub fn framed_as_given(self, Framing { cut, has_end, .. }: Framing) -> Result<Self, Error> {
        let mut alphabet = match named_end(&self.alphabet) {
            Some(end) if has_end => self.alphabet.ending_with(end),
            None if has_end => return Err(Problem::MissingWords(quoted(Symbol::End)).into()),
            Some(_) | None => Alphabet::clone(&self.alphabet),
        };
        if !has_end && alphabet.end().is_some() {
            return Err(Problem::UnaskedEnd.into());
        }
        // A text that is shorter than a block has one short symbol.
        let symbols = alphabet.len() - usize::from(has_end);
        if cut.block > BlockSize::ONE
            && symbols > 1
            && alphabet
                .ids()
                .all(|id| alphabet.symbol(id).bytes().len() < cut.block.get())
        {
            return Err(Problem::NoBlocks(cut.block.get()).into());
        }
        alphabet.separator = cut.unit.separator();
        alphabet.block = cut.block;
        Ok(Self {
            alphabet: Arc::new(alphabet),
            ..self
        })
    }

    /// The same source under another framing. A text is counted again if it must be.
    pub fn reframed(&self, old: Framing, new: Framing) -> Result<Self, Error> {
        if old == new {
            return Ok(self.clone());
        }
        if (old.cut, old.folding) == (new.cut, new.folding) || !self.is_text() {
            return self.clone().framed(new);
        }
        let counted = self
            .unframed
            .text
            .whole()
            .filter(|_| old.folding == LetterFolding::None);
        let text = self
            .unfolded
            .as_deref()
            .or(counted)
            .ok_or(Problem::TextNotKept)?;
        Ok(Self {
            draft: self.draft.clone(),
            ..Self::of_text(text, new)?
        })
    }

    /// With the characters that an adaptive code spells by their places.
    pub fn agreed_on(mut self, repertoire: Option<Arc<Repertoire>>) -> Self {
        if self.alphabet.repertoire != repertoire {
            Arc::make_mut(&mut self.alphabet).repertoire = repertoire;
        }
        self
    }

    pub fn is_text(&self) -> bool {
        matches!(self.unframed.text, KeptText::Start(_) | KeptText::Whole(_))
    }
}

fn named_end(alphabet: &Alphabet) -> Option<SymbolId> {
    let name = Symbol::Text(Symbol::End.name());
    alphabet
        .ids()
        .find(|&id| [&name, &Symbol::End].contains(&alphabet.symbol(id)))
}
