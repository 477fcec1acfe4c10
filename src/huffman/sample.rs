//! The start of a counted text, as the symbols that it is made of.

use std::ops::Range;

use super::{Alphabet, Origin, Splitter, SymbolId, TEXT_KEPT};

#[derive(Debug)]
pub struct Sample {
    /// Each with its bytes in [`Alphabet::text_start`].
    pub symbols: Vec<(SymbolId, Range<usize>)>,
    /// Whether that is all of the text.
    pub is_whole: bool,
}

impl Sample {
    /// `None` for weights, or for an empty text.
    pub fn of(alphabet: &Alphabet) -> Option<Self> {
        if alphabet.origin == Origin::Listed || alphabet.text_start.is_empty() {
            return None;
        }
        // Symbols are numbered as they are first seen, so no later one can be in the start.
        let early = alphabet
            .ids()
            .take(TEXT_KEPT)
            .map(|id| (alphabet.symbol(id).clone(), 0));
        let splitter = Splitter::new(&Alphabet::counted(early, alphabet.origin));
        let pieces = splitter.split(&alphabet.text_start);
        let mut symbols: Vec<_> = pieces
            .map_while(|piece| Some((piece.symbol.ok()?, piece.bytes)))
            .collect();
        let is_whole = alphabet.text_start.len() < TEXT_KEPT;
        if !is_whole {
            // It may have been cut short into another symbol.
            symbols.pop();
        }
        Some(Self { symbols, is_whole })
    }

    /// In bytes.
    pub fn len(&self) -> usize {
        self.symbols.last().map_or(0, |(_, bytes)| bytes.end)
    }
}
