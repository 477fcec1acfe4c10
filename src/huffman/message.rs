//! Cutting a message into the symbols of an alphabet.

use std::borrow::Cow;
use std::ops::Range;

use foldhash::HashMap;

use itertools::Itertools;

use super::cut::Cut;
use super::{Alphabet, Symbol, SymbolId, Unit};

/// One symbol of a message, or a piece that is none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    pub bytes: Range<usize>,
    pub symbol: Result<SymbolId, Symbol>,
}

pub struct Splitter {
    /// This is `None` for listed symbols, which are split by longest match.
    cut: Option<Cut>,
    end: Option<SymbolId>,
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
        let lengths = alphabet.ids().map(|id| alphabet.symbol(id).bytes().len());
        let lengths = lengths.sorted_unstable().rev().dedup().collect();
        Self {
            cut: alphabet.cut(),
            end: alphabet.end(),
            ids,
            lengths,
        }
    }

    pub fn id(&self, symbol: &Symbol) -> Option<SymbolId> {
        self.ids.get(symbol).copied()
    }

    /// Bytes that are not UTF-8 come out one by one, as byte symbols. The end comes last, if the
    /// alphabet has a symbol for it.
    pub fn split(&self, message: &[u8]) -> impl Iterator<Item = Piece> {
        let end = self.end.map(|end| Piece {
            bytes: message.len()..message.len(),
            symbol: Ok(end),
        });
        self.pieces(message).chain(end)
    }

    /// Does as [`Self::split`] does, for a part of a message, and so without the end.
    pub fn pieces(&self, message: &[u8]) -> impl Iterator<Item = Piece> {
        self.symbols(message)
            .filter_map(|(bytes, symbol)| match self.id(&symbol) {
                None if self.cut.is_none() && symbol.bytes().trim_ascii().is_empty() => None,
                id => Some(Piece {
                    bytes,
                    symbol: id.ok_or(symbol),
                }),
            })
    }

    /// Returns the length of the longest symbol, in bytes.
    pub fn longest(&self) -> usize {
        self.lengths.first().copied().unwrap_or(0)
    }

    fn symbols(&self, message: &[u8]) -> impl Iterator<Item = (Range<usize>, Symbol)> {
        let (mut chunks, mut raw, raw_run) = match self.cut {
            Some(Cut {
                unit: Unit::Byte,
                block,
            }) => ([].utf8_chunks(), message, block.get()),
            Some(_) | None => (message.utf8_chunks(), &[][..], 1),
        };
        let mut text = "";
        let mut text_end = 0;
        let mut raw_end = raw.len();
        std::iter::from_fn(move || {
            loop {
                text = self.cut.map_or(text, |cut| cut.unit.trim_start(text));
                if !text.is_empty() {
                    let start = text_end - text.len();
                    let symbol;
                    (symbol, text) = self.split_first(text);
                    return Some((start..text_end - text.len(), Symbol::from(&*symbol)));
                }
                if !raw.is_empty() {
                    let start = raw_end - raw.len();
                    let run;
                    (run, raw) = raw.split_at(raw_run.min(raw.len()));
                    return Some((start..start + run.len(), Symbol::of_bytes(run)));
                }
                let chunk = chunks.next()?;
                text = chunk.valid();
                raw = chunk.invalid();
                text_end = raw_end + text.len();
                raw_end = text_end + raw.len();
            }
        })
    }

    fn split_first<'t>(&self, text: &'t str) -> (Cow<'t, str>, &'t str) {
        if let Some(cut) = self.cut {
            return cut.split_first(text);
        }
        let is_symbol = |length: &usize| {
            text.get(..*length)
                .is_some_and(|start| self.id(&start.into()).is_some())
        };
        let length = self.lengths.iter().copied().find(is_symbol);
        let (symbol, rest) = text.split_at(length.unwrap_or_else(|| Unit::Char.first_len(text)));
        (symbol.into(), rest)
    }
}
