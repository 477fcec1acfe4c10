//! The start of a counted text, as the symbols that it is made of.

use std::ops::Range;

use super::{Alphabet, Origin, Splitter, SymbolId};

const MOST_BYTES: usize = 2048;

#[derive(Debug)]
pub struct Sample {
    /// Each symbol comes with its bytes in [`Alphabet::text`].
    pub symbols: Vec<(SymbolId, Range<usize>)>,
    /// This says whether that is all of the text.
    pub is_whole: bool,
}

impl Sample {
    /// Returns `None` for weights, or for an empty text.
    pub fn of(alphabet: &Alphabet) -> Option<Self> {
        if alphabet.origin == Origin::Listed || alphabet.text.bytes().is_empty() {
            return None;
        }
        let is_whole = alphabet.text.bytes().len() < MOST_BYTES;
        let start = &alphabet.text.bytes()[..alphabet.text.bytes().len().min(MOST_BYTES)];
        // Symbols are numbered as they are first seen, so no later one can be in the start.
        let early = alphabet
            .ids()
            .take(MOST_BYTES)
            .map(|id| (alphabet.symbol(id).clone(), 0));
        let mut early = Alphabet::counted(early, alphabet.origin);
        early.block = alphabet.block;
        let splitter = Splitter::new(&early);
        // The last symbol of a part may have been cut short into another.
        let pieces = splitter
            .split(start)
            .take_while(|piece| is_whole || piece.bytes.end < start.len());
        let symbols = pieces
            .map_while(|piece| Some((piece.symbol.ok()?, piece.bytes)))
            .collect();
        Some(Self { symbols, is_whole })
    }

    /// Returns the length in bytes.
    pub fn len(&self) -> usize {
        self.symbols.last().map_or(0, |(_, bytes)| bytes.end)
    }
}
