//! Reading each symbol's word off the finished tree. A step is one symbol.

use std::sync::Arc;

use crate::huffman::{Solution, SymbolId, Weight};
use crate::layout::{Charset, Sentence, brief_word};
use crate::lesson::totals::cost;
use crate::walkthrough::{
    Chapter, Pseudocode, Stage, StepPosition, Stride, Walkthrough, WordsShown,
};

const PSEUDO_CODE: &[&str] = &[
    "for each symbol",
    "  walk from the root to its leaf",
    "  word ← the digits on the way",
];

const PREFIX_FREE: &str =
    "Paths end at leaves, so no word starts another: the code is prefix-free.";

#[derive(Clone)]
pub struct ReadingOff {
    solution: Arc<Solution>,
    step: usize,
}

impl ReadingOff {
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

impl Walkthrough for ReadingOff {
    fn chapter(&self) -> Chapter {
        Chapter::Codes
    }

    fn step_count(&self) -> usize {
        self.solution.coded.len()
    }

    fn longest_stride_at(&self, step: usize) -> Stride {
        if step == self.last_step() {
            Stride::Merge
        } else {
            Stride::Operation
        }
    }

    fn position(&self) -> StepPosition {
        StepPosition::after(self.step)
    }

    fn seek(&mut self, to: StepPosition) {
        self.step = to.step;
    }

    fn stage(&self) -> Stage<'_> {
        let mut stage = Stage::finished(&self.solution);
        if !self.solution.is_given() {
            stage.words = WordsShown::ReadThrough(self.symbol());
        }
        stage.light(stage.forest.leaf(self.symbol()));
        stage
    }

    fn narrate(&self, stride: Stride, charset: Charset) -> Sentence {
        let namer = self.stage().namer(charset);
        let word = namer.forest.digits_so_far(self.symbol());
        let tag = namer
            .forest
            .leaf(self.symbol())
            .map_or_else(String::new, |leaf| namer.tag(leaf));
        let path = format!(
            "The path from the root to {tag} reads {}: its word.",
            brief_word(&word)
        );
        let weight = self.solution.alphabet.weight(self.symbol());
        let is_whole_chapter = stride == Stride::Merge && self.is_at_end();
        let told = if self.step_count() == 1 {
            format!("{path} Even a lone symbol needs one, or a text of it would have no length.")
        } else if self.solution.is_given() || self.step > 0 && !is_whole_chapter {
            let cost = cost(&self.solution, weight * word.len() as Weight);
            format!(
                "{path} It costs weight × length: {} × {} = {cost}.",
                namer.amount(weight),
                word.len()
            )
        } else if self.step == 0 {
            format!("{path} {PREFIX_FREE}")
        } else {
            format!("Each word is the path from the root to a leaf. {PREFIX_FREE}")
        };
        told.into()
    }

    fn status(&self) -> String {
        format!("word {}/{}", self.step + 1, self.step_count())
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        Some(Pseudocode::new(PSEUDO_CODE, Some(2)))
    }
}
