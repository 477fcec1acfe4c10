//! Canonical words. Step 0 keeps only the lengths, and each later step deals one word.

use std::sync::Arc;

use super::dealing::Dealer;
use crate::huffman::methods::Dealing;
use crate::huffman::{Solution, SymbolId};
use crate::layout::{Charset, Namer, brief_word, count_of, shorten};
use crate::walkthrough::{Listing, Position, Stage, Stride, Walkthrough, Working};

const PSEUDO_CODE: &[&str] = &[
    "sort by length, then by symbol",
    "word ← all zeros",
    "for each further symbol",
    "  word ← word + 1, shifted to its length",
];

/// In cells: what is left of three lines after the rest of the sentence.
const ROOM_FOR_LENGTHS: usize = 56;

#[derive(Clone)]
pub struct Canonical(Dealer);

impl Canonical {
    pub fn new(solution: &Arc<Solution>, dealing: &Arc<Dealing>) -> Self {
        Self(Dealer::new(solution, dealing))
    }

    fn tell_lengths(&self, namer: Namer) -> String {
        let solution = &self.0.solution;
        let first_symbols = self.0.dealing.order.iter().take(ROOM_FOR_LENGTHS);
        let lengths: Vec<_> = first_symbols
            .map(|&symbol| format!("{} {}", namer.symbol(symbol), solution.code.length(symbol)))
            .collect();
        let opening = match solution.limiting {
            Some(_) => format!(
                "The cheapest 2n − 2 = {} items are bought, and a symbol's length is the number of \
                 its coins in them.",
                2 * solution.coded.len() - 2
            ),
            None => "The tree is thrown away, and only the lengths are kept.".into(),
        };
        let lengths = shorten(&lengths.join(", "), ROOM_FOR_LENGTHS);
        format!("{opening} Sorted by length, then by symbol: {lengths}.")
    }

    fn tell_word(&self, symbol: SymbolId, namer: Namer) -> String {
        let name = namer.symbol(symbol);
        let mut word = self.0.word(symbol);
        let length = word.len();
        let shown = brief_word(&word);
        let Some(before) = self.0.dealt.checked_sub(2) else {
            return format!(
                "{name} comes first, with length {length}, so its word is all zeros: {shown}."
            );
        };
        let previous = self.0.word(self.0.dealing.order[before]);
        word.truncate(previous.len());
        let counting = format!("{} + 1 = {}", brief_word(&previous), brief_word(&word));
        match length - previous.len() {
            0 => format!("{name} has length {length} too, so just count up: {counting}."),
            shift => format!(
                "{name} has length {length}. Count up, {counting}, and shift in {}: {shown}.",
                count_of(shift, "zero")
            ),
        }
    }
}

impl Walkthrough for Canonical {
    fn step_count(&self) -> usize {
        self.0.step_count()
    }

    fn longest_stride_at(&self, _step: usize) -> Stride {
        Stride::Merge
    }

    fn position(&self) -> Position {
        Position::after(self.0.dealt)
    }

    fn seek(&mut self, to: Position) {
        self.0.dealt = to.step;
    }

    fn stage(&self) -> Stage<'_> {
        self.0.stage()
    }

    fn working(&self, charset: Charset) -> Working<'_> {
        let length = |_, symbol| self.0.solution.code.length(symbol).to_string();
        self.0.working("By length", "length", length, charset)
    }

    fn narrate(&self, _stride: Stride, charset: Charset) -> String {
        let namer = self.stage().namer(charset);
        match self.0.latest() {
            None => self.tell_lengths(namer),
            Some(symbol) => self.tell_word(symbol, namer),
        }
    }

    fn listing(&self) -> Option<Listing> {
        let line = match self.0.dealt {
            0 => 0,
            1 => 1,
            2.. => 3,
        };
        Some(Listing::new(PSEUDO_CODE, Some(line)))
    }
}
