//! Counting a text into the table. A step is one symbol of the text's start, and the goal, which
//! follows, has all the rest.

use std::sync::Arc;

use super::leaves::Leaves;
use crate::huffman::{Sample, Solution, Symbol};
use crate::layout::{Charset, Sentence, sentence};
use crate::walkthrough::{
    Chapter, MethodPane, Pseudocode, Role, Stage, StepPosition, Stride, Walkthrough,
};
use crate::wording::totals::unit_name;

#[derive(Clone)]
pub struct Counting {
    solution: Arc<Solution>,
    sample: Arc<Sample>,
    leaves: Leaves,
    step: usize,
}

impl Counting {
    /// The sample must have a symbol.
    pub fn new(solution: &Arc<Solution>, sample: Sample) -> Self {
        Self {
            solution: solution.clone(),
            leaves: leaves_after(0, &sample, solution),
            sample: Arc::new(sample),
            step: 0,
        }
    }
}

fn leaves_after(step: usize, sample: &Sample, solution: &Solution) -> Leaves {
    Leaves::counted(
        &solution.alphabet,
        sample.symbols[..=step].iter().map(|&(symbol, _)| symbol),
    )
}

impl Walkthrough for Counting {
    fn chapter(&self) -> Chapter {
        Chapter::Count
    }

    fn step_count(&self) -> usize {
        self.sample.symbols.len()
    }

    fn longest_stride_at(&self, step: usize) -> Stride {
        if step == 0 {
            Stride::Merge
        } else {
            Stride::Comparison
        }
    }

    fn position(&self) -> StepPosition {
        StepPosition::after(self.step)
    }

    fn seek(&mut self, to: StepPosition) {
        self.step = to.step;
        self.leaves = leaves_after(to.step, &self.sample, &self.solution);
    }

    fn stage(&self) -> Stage<'_> {
        let mut stage = self.leaves.stage(&self.solution);
        let (symbol, bytes) = &self.sample.symbols[self.step];
        stage.counted = Some(bytes.clone());
        stage.mark(stage.forest.leaf(*symbol), Role::New);
        stage
    }

    fn method_pane(&self, _charset: Charset) -> MethodPane<'_> {
        self.leaves.method_pane(&self.solution)
    }

    fn narrate(&self, _stride: Stride, charset: Charset) -> Sentence {
        let symbol = self.sample.symbols[self.step].0;
        let namer = self.stage().namer(charset);
        let (unit, name) = (
            unit_name(&self.solution.alphabet),
            namer.mention_symbol(symbol),
        );
        match namer.forest.alphabet.weight(symbol) {
            _ if *self.solution.alphabet.symbol(symbol) == Symbol::End => {
                "EOF marks the end of the text, so it is counted once, like any symbol.".into()
            }
            _ if self.step == 0 => sentence!(
                "First count how often each {} occurs. The text starts with {}, so that has a count of 1.",
                unit,
                name
            ),
            1 => sentence!(
                "The next {} is {}, which is new. It gets a row and a leaf, with a count of 1.",
                unit,
                name
            ),
            count => sentence!(
                "The next {} is {} again, so its count goes up to {}.",
                unit,
                name,
                namer.amount(count)
            ),
        }
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        None
    }

    fn status(&self) -> String {
        format!(
            "count {} of {}",
            self.step + 1,
            self.solution.alphabet.sum()
        )
    }
}
