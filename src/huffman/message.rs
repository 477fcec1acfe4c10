//! Cutting a message into the symbols of an alphabet.

use std::ops::Range;

use foldhash::HashMap;
use unicode_segmentation::UnicodeSegmentation;

use super::{Alphabet, Origin, Symbol, SymbolId, Unit};

impl Unit {
    /// The length in bytes of the first symbol of a text that is not empty.
    pub fn first_len(self, text: &str) -> usize {
        let mut graphemes = text.graphemes(true);
        match self {
            Self::Byte => 1,
            Self::Char => text.chars().next().map_or(0, char::len_utf8),
            Self::Grapheme => graphemes.next().map_or(0, str::len),
            Self::Word => {
                let is_word = |grapheme: &str| grapheme.starts_with(char::is_alphanumeric);
                let in_word = is_word(text);
                graphemes
                    .take_while(|grapheme| is_word(grapheme) == in_word)
                    .map(str::len)
                    .sum()
            }
        }
    }
}

/// One symbol of a message, or a piece that is none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    pub bytes: Range<usize>,
    pub symbol: Result<SymbolId, Symbol>,
}

pub struct Splitter {
    origin: Origin,
    ids: HashMap<Symbol, SymbolId>,
    /// The distinct lengths of the symbols in bytes, longest first.
    lengths: Vec<usize>,
}

impl Splitter {
    pub fn new(alphabet: &Alphabet) -> Self {
        let ids = alphabet
            .ids()
            .map(|id| (alphabet.symbol(id).clone(), id))
            .collect();
        let mut lengths: Vec<_> = alphabet
            .ids()
            .map(|id| alphabet.symbol(id).bytes().len())
            .collect();
        lengths.sort_unstable_by(|a, b| b.cmp(a));
        lengths.dedup();
        Self {
            origin: alphabet.origin,
            ids,
            lengths,
        }
    }

    pub fn id(&self, symbol: &Symbol) -> Option<SymbolId> {
        self.ids.get(symbol).copied()
    }

    /// Bytes that are not UTF-8 come out one by one, as byte symbols.
    pub fn split(&self, message: &[u8]) -> impl Iterator<Item = Piece> {
        let mut chunks = message.utf8_chunks();
        let mut text = "";
        let mut start = 0;
        let mut raw: &[u8] = &[];
        if self.origin == Origin::Counted(Unit::Byte) {
            raw = message;
            chunks = [].utf8_chunks();
        }
        std::iter::from_fn(move || {
            loop {
                let symbol = if !text.is_empty() {
                    let piece;
                    (piece, text) = text.split_at(self.first_len(text));
                    Symbol::from(piece)
                } else if let Some(&byte) = raw.split_off_first() {
                    Symbol::Byte(byte)
                } else {
                    let chunk = chunks.next()?;
                    text = chunk.valid();
                    raw = chunk.invalid();
                    continue;
                };
                let bytes = start..start + symbol.bytes().len();
                start = bytes.end;
                match self.id(&symbol) {
                    None if self.origin == Origin::Listed
                        && symbol.bytes().trim_ascii().is_empty() => {}
                    id => {
                        return Some(Piece {
                            bytes,
                            symbol: id.ok_or(symbol),
                        });
                    }
                }
            }
        })
    }

    fn first_len(&self, text: &str) -> usize {
        let is_symbol = |length: &usize| {
            text.get(..*length)
                .is_some_and(|start| self.id(&start.into()).is_some())
        };
        match self.origin {
            Origin::Counted(unit) => unit.first_len(text),
            Origin::Listed => self
                .lengths
                .iter()
                .copied()
                .find(is_symbol)
                .unwrap_or_else(|| Unit::Char.first_len(text)),
        }
    }
}
