//! Shannon's code. Step 0 is the start, and each later step gives one symbol its word.

use std::sync::Arc;

use super::dealing::Dealer;
use crate::huffman::methods::Dealing;
use crate::huffman::{Solution, SymbolId, ideal_length};
use crate::layout::{Charset, brief_word, count_of};
use crate::lesson::totals::rounded;
use crate::walkthrough::{Listing, Position, Stage, Stride, Walkthrough, Working};

const PSEUDO_CODE: &[&str] = &[
    "sort the symbols, heaviest first",
    "for each symbol, of probability p",
    "  F ← the probability before it",
    "  word ← ⌈−log₂ p⌉ bits of F",
];

#[derive(Clone)]
pub struct Shannon(Dealer);

impl Shannon {
    pub fn new(solution: &Arc<Solution>, dealing: &Arc<Dealing>) -> Self {
        Self(Dealer::new(solution, dealing))
    }

    fn probability(&self, symbol: SymbolId) -> f64 {
        let alphabet = &self.0.solution.alphabet;
        alphabet.share(alphabet.weight(symbol))
    }
}

impl Walkthrough for Shannon {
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
        let ideal = |_, symbol| format!("{:.2}", ideal_length(self.probability(symbol)));
        self.0.working("Heaviest first", "−log₂ p", ideal, charset)
    }

    fn narrate(&self, _stride: Stride, charset: Charset) -> String {
        let Some(symbol) = self.0.latest() else {
            return "Shannon's code settles each length first: a symbol of probability p gets \
                    ⌈−log₂ p⌉ bits. The heaviest goes first."
                .into();
        };
        let word = self.0.word(symbol);
        format!(
            "{} has p = {}, and −log₂ p = {} rounds up to {}. The probability before it is \
             0.{digits}… in binary, so its word is {digits}.",
            self.stage().namer(charset).symbol(symbol),
            rounded(self.probability(symbol), 4),
            rounded(ideal_length(self.probability(symbol)), 2),
            count_of(word.len(), "bit"),
            digits = brief_word(&word),
        )
    }

    fn listing(&self) -> Option<Listing> {
        Some(Listing::new(PSEUDO_CODE, self.0.latest().map(|_| 3)))
    }
}
