//! Reading each symbol's word off the finished tree. A step is one symbol.

use std::sync::Arc;

use crate::huffman::{Solution, SymbolId, Weight};
use crate::layout::{Charset, brief_word};
use crate::lesson::totals::cost;
use crate::walkthrough::{Listing, Position, Stage, Stride, Walkthrough, Words, Working};

const PSEUDO_CODE: &[&str] = &[
    "for each symbol",
    "  walk from the root to its leaf",
    "  word ← the digits on the way",
];

#[derive(Clone)]
pub struct Reading {
    solution: Arc<Solution>,
    step: usize,
}

impl Reading {
    pub fn new(solution: &Arc<Solution>) -> Self {
        Self {
            solution: solution.clone(),
            step: 0,
        }
    }

    fn symbol(&self) -> SymbolId {
        self.solution.coded[self.step]
    }
}

impl Walkthrough for Reading {
    fn step_count(&self) -> usize {
        self.solution.coded.len()
    }

    fn longest_stride_at(&self, _step: usize) -> Stride {
        Stride::Operation
    }

    fn position(&self) -> Position {
        Position::after(self.step)
    }

    fn seek(&mut self, to: Position) {
        self.step = to.step;
    }

    fn stage(&self) -> Stage<'_> {
        let mut stage = Stage::finished(&self.solution);
        if !self.solution.is_given() {
            stage.words = Words::ReadThrough(self.symbol());
        }
        stage.light(stage.forest.leaf(self.symbol()));
        stage
    }

    fn working(&self, _charset: Charset) -> Working<'_> {
        Working::Totals(&self.solution)
    }

    fn narrate(&self, _stride: Stride, charset: Charset) -> String {
        let namer = self.stage().namer(charset);
        let word = namer.forest.digits_so_far(self.symbol());
        let weight = self.solution.alphabet.weight(self.symbol());
        format!(
            "The path from the root down to {} reads {}, so that is its code. It costs {} × {} = \
             {}.",
            namer.symbol(self.symbol()),
            brief_word(&word),
            namer.amount(weight),
            word.len(),
            cost(&self.solution, weight * word.len() as Weight),
        )
    }

    fn listing(&self) -> Option<Listing> {
        Some(Listing::new(PSEUDO_CODE, Some(2)))
    }
}
