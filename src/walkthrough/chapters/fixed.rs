//! The fixed-length code. Step 0 is the start, and each later step numbers one symbol.

use std::sync::Arc;

use super::dealing::Dealer;
use crate::huffman::Solution;
use crate::huffman::methods::Dealing;
use crate::layout::{Charset, brief_word, count_of};
use crate::walkthrough::{Listing, Position, Stage, Stride, Walkthrough, Working};

const PSEUDO_CODE: &[&str] = &[
    "length ← ⌈log₂ n⌉",
    "number the symbols from 0",
    "for each symbol",
    "  word ← its number, in binary",
];

#[derive(Clone)]
pub struct FixedLength(Dealer);

impl FixedLength {
    pub fn new(solution: &Arc<Solution>, dealing: &Arc<Dealing>) -> Self {
        Self(Dealer::new(solution, dealing))
    }
}

impl Walkthrough for FixedLength {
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
        self.0
            .working("Numbering", "number", |nth, _| nth.to_string(), charset)
    }

    fn narrate(&self, _stride: Stride, charset: Charset) -> String {
        match self.0.latest() {
            None => format!(
                "A fixed-length code ignores the weights. To tell {} apart, every word has {}.",
                count_of(self.0.dealing.order.len(), "symbol"),
                count_of(self.0.solution.figures.fixed_length, "bit"),
            ),
            Some(symbol) => format!(
                "{} is symbol number {}, which in binary is {}.",
                self.stage().namer(charset).symbol(symbol),
                self.0.dealt - 1,
                brief_word(&self.0.word(symbol)),
            ),
        }
    }

    fn listing(&self) -> Option<Listing> {
        Some(Listing::new(PSEUDO_CODE, self.0.latest().map(|_| 3)))
    }
}
