//! The loop of Huffman's algorithm. A step is one take, join or insert.

mod teller;

use std::sync::Arc;

use self::teller::Teller;
use super::queue::{self, sentences};
use crate::huffman::{Build, Cursor, Operation, Solution};
use crate::layout::{Charset, Namer, Sentence};
use crate::walkthrough::{
    Chapter, MethodPane, Pseudocode, Stage, StepPosition, Stride, Walkthrough,
};

#[derive(Clone)]
pub struct Merging {
    solution: Arc<Solution>,
    cursor: Cursor,
}

impl Merging {
    /// The cursor is only moved to its first step when that is sought.
    pub fn new(solution: &Arc<Solution>, cursor: Cursor) -> Self {
        Self {
            solution: solution.clone(),
            cursor,
        }
    }

    fn build(&self) -> &Build {
        self.cursor.build()
    }

    fn merge(&self) -> usize {
        self.position().step / self.build().operations_per_merge()
    }

    fn teller<'a>(&'a self, namer: Namer<'a>) -> Teller<'a> {
        Teller {
            solution: &self.solution,
            cursor: &self.cursor,
            merge: self.merge(),
            namer,
        }
    }
}

impl Walkthrough for Merging {
    fn chapter(&self) -> Chapter {
        Chapter::Merge
    }

    fn step_count(&self) -> usize {
        self.build().operation_count() - self.build().preparations
    }

    fn longest_stride_at(&self, step: usize) -> Stride {
        if (step + 1).is_multiple_of(self.build().operations_per_merge()) {
            Stride::Merge
        } else {
            Stride::Operation
        }
    }

    fn part_count(&self) -> usize {
        self.cursor.inner_stops()
    }

    fn position(&self) -> StepPosition {
        StepPosition {
            step: self
                .cursor
                .done()
                .saturating_sub(self.build().preparations + 1),
            part: self.cursor.inner_stop(),
        }
    }

    fn seek(&mut self, to: StepPosition) {
        self.cursor.seek(self.build().preparations + to.step + 1);
        self.cursor.stop_at(to.part);
    }

    fn stage(&self) -> Stage<'_> {
        queue::stage(&self.solution, &self.cursor)
    }

    fn method_pane(&self, _charset: Charset) -> MethodPane<'_> {
        MethodPane::Queue(&self.cursor)
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        Some(queue::pseudocode(&self.cursor))
    }

    fn narrate(&self, stride: Stride, charset: Charset) -> Sentence {
        let namer = self.stage().namer(charset);
        if let Some(event) = self.cursor.event() {
            return sentences::event(event, &self.cursor, namer);
        }
        let teller = self.teller(namer);
        match self.cursor.operation() {
            Some(Operation::Take { nth, .. }) => teller.take(nth, stride),
            Some(Operation::Join { .. }) => teller.join(stride),
            Some(Operation::Insert { .. }) if stride == Stride::Merge => teller.join(stride),
            Some(Operation::Insert { .. }) => teller.insert(stride),
            Some(Operation::Prepare(_)) | None => {
                unreachable!("a chapter is sought before it is told")
            }
        }
    }

    fn status(&self) -> String {
        format!("merge {} of {}", self.merge() + 1, self.build().merges())
    }

    fn step_after_merges(&self, merges: usize) -> Option<usize> {
        let step = merges
            .checked_mul(self.build().operations_per_merge())?
            .checked_sub(1)?;
        (step < self.step_count()).then_some(step)
    }
}
