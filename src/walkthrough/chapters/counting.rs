//! Counting a text into the table. A step is one symbol of the text's start, and the last step is
//! also all the rest.

use std::sync::Arc;

use super::leaves::Leaves;
use crate::huffman::{Sample, Solution, Symbol};
use crate::layout::{Charset, Sentence, sentence};
use crate::lesson::totals::{symbols, unit_name};
use crate::walkthrough::{
    Chapter, MethodPane, Pseudocode, Role, Stage, StepPosition, Stride, Walkthrough,
};

const PSEUDO_CODE: &[&str] = &[
    "for each symbol of the text",
    "  if it is new",
    "    give it a row and a leaf",
    "  add 1 to its weight",
];

#[derive(Clone)]
pub struct Counting {
    solution: Arc<Solution>,
    sample: Arc<Sample>,
    /// These are the leaves at the last step.
    all: Leaves,
    /// These are the leaves at this step.
    leaves: Leaves,
    step: usize,
}

impl Counting {
    pub fn new(solution: &Arc<Solution>, sample: Sample, all: Leaves) -> Self {
        let mut counting = Self {
            solution: solution.clone(),
            sample: Arc::new(sample),
            leaves: all.clone(),
            all,
            step: 0,
        };
        counting.seek(StepPosition::after(0));
        counting
    }

    /// Says whether this step's symbol has not been seen before. Returns `None` at the step for the
    /// rest.
    fn is_new(&self) -> Option<bool> {
        let (symbol, _) = self.sample.symbols.get(self.step)?;
        Some(
            self.sample.symbols[..self.step]
                .iter()
                .all(|(earlier, _)| earlier != symbol),
        )
    }

    fn tell_all(&self) -> String {
        let alphabet = &self.solution.alphabet;
        format!(
            "The text is counted: {}. A symbol's count is its weight. Each becomes a leaf, and \
             waits its turn to be merged.",
            symbols(alphabet)
        )
    }
}

impl Walkthrough for Counting {
    fn chapter(&self) -> Chapter {
        Chapter::Count
    }

    fn step_count(&self) -> usize {
        self.sample.symbols.len() + usize::from(!self.sample.is_whole)
    }

    fn first_stop(&self) -> usize {
        self.last_step()
    }

    fn longest_stride_at(&self, step: usize) -> Stride {
        if step == self.last_step() {
            Stride::Operation
        } else {
            Stride::Comparison
        }
    }

    fn position(&self) -> StepPosition {
        StepPosition::after(self.step)
    }

    fn seek(&mut self, to: StepPosition) {
        self.step = to.step;
        self.leaves = if self.is_at_end() {
            self.all.clone()
        } else {
            let so_far = self.sample.symbols[..=self.step]
                .iter()
                .map(|&(symbol, _)| symbol);
            Leaves::counted(&self.solution.alphabet, so_far)
        };
    }

    fn stage(&self) -> Stage<'_> {
        let mut stage = self.leaves.stage(&self.solution);
        if self.is_at_end() {
            stage.counted = Some(self.sample.len()..self.sample.len());
        } else {
            let (symbol, bytes) = &self.sample.symbols[self.step];
            stage.counted = Some(bytes.clone());
            stage.mark(stage.forest.leaf(*symbol), Role::New);
        }
        stage
    }

    fn method_pane(&self, _charset: Charset) -> MethodPane<'_> {
        self.leaves.method_pane(&self.solution)
    }

    fn narrate(&self, stride: Stride, charset: Charset) -> Sentence {
        let is_whole_step = self.is_at_end() && stride > Stride::Comparison;
        let Some(is_new) = self.is_new().filter(|_| !is_whole_step) else {
            return self.tell_all().into();
        };
        let symbol = self.sample.symbols[self.step].0;
        let namer = self.stage().namer(charset);
        if *self.solution.alphabet.symbol(symbol) == Symbol::End {
            return "EOF marks the end of the text, so it is counted once, like any symbol.".into();
        }
        let seen = sentence!(
            "The next {} is {}",
            unit_name(&self.solution.alphabet),
            namer.mention_symbol(symbol)
        );
        if is_new {
            sentence!(
                "{}, which is new. It gets a row and a leaf, with a count of 1.",
                seen
            )
        } else {
            sentence!(
                "{} again, so its count goes up to {}.",
                seen,
                namer.amount(namer.forest.alphabet.weight(symbol))
            )
        }
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        let line = if self.is_new() == Some(true) { 2 } else { 3 };
        Some(Pseudocode::new(
            PSEUDO_CODE,
            (!self.is_at_end()).then_some(line),
        ))
    }

    fn status(&self) -> String {
        format!(
            "count {}/{}",
            self.stage().forest.alphabet.sum(),
            self.solution.alphabet.sum()
        )
    }
}
