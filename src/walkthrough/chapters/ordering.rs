//! Getting the queue ready. A step is one sift, insert or sort, and one operation does them all.

use std::sync::Arc;

use super::queue::{self, sentences};
use crate::huffman::{Cursor, NodeId, Origin, QueueKind, Solution, Ties};
use crate::layout::{Charset, Namer, Sentence, sentence};
use crate::walkthrough::{
    Chapter, MethodPane, Pseudocode, Stage, StepPosition, Stride, Walkthrough,
};

#[derive(Clone)]
pub struct Ordering {
    solution: Arc<Solution>,
    cursor: Cursor,
}

impl Ordering {
    pub fn new(solution: &Arc<Solution>, cursor: Cursor) -> Self {
        Self {
            solution: solution.clone(),
            cursor,
        }
    }

    fn tell_ready(&self, namer: Namer) -> Sentence {
        let lightest = namer.mention(self.cursor.queue().entry(0).node);
        let weight = match self.solution.alphabet.origin {
            Origin::Counted(_) => ", whose weight is its count",
            Origin::Listed => "",
        };
        match self.cursor.build().recipe.queue {
            QueueKind::Heap => sentence!(
                "Each symbol starts as a tree of one leaf{}. The trees wait in a min-heap, \
                 which always has the lightest in front: now {}.",
                weight,
                lightest
            ),
            QueueKind::List | QueueKind::TwoQueues => sentence!(
                "The leaves are sorted once, from {} up. Merged trees will wait in a second \
                 queue, so the lightest is always at one of two fronts.",
                lightest
            ),
        }
    }

    fn tell_sift(&self, namer: Namer) -> Sentence {
        let build = self.cursor.build();
        let nth = self.cursor.done() - 1;
        let (Some(node), Some(ended_at)) = (self.cursor.sifted(), self.cursor.ended_at()) else {
            return self.tell_ready(namer);
        };
        if build.recipe.convention.ties == Ties::Heap {
            return sentences::rise(NodeId::new(nth), &self.cursor, namer);
        }
        let slot = build.preparations - 1 - nth;
        let outcome = if slot == ended_at {
            "Nothing below it goes first, so it stays.".into()
        } else {
            format!("It has sunk to slot {ended_at}.")
        };
        sentence!(
            "The heap is put in order from its end, and this was the turn of {}, in slot {}. {}",
            namer.mention(node),
            slot,
            outcome
        )
    }
}

impl Walkthrough for Ordering {
    fn chapter(&self) -> Chapter {
        match self.cursor.build().recipe.queue {
            QueueKind::Heap => Chapter::Heap,
            QueueKind::List | QueueKind::TwoQueues => Chapter::Sort,
        }
    }

    fn step_count(&self) -> usize {
        self.cursor.build().preparations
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

    fn part_count(&self) -> usize {
        self.cursor.inner_stops()
    }

    fn position(&self) -> StepPosition {
        StepPosition {
            step: self.cursor.done().saturating_sub(1),
            part: self.cursor.inner_stop(),
        }
    }

    fn seek(&mut self, to: StepPosition) {
        self.cursor.seek(to.step + 1);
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
            sentences::event(event, &self.cursor, namer)
        } else if stride > Stride::Comparison && self.is_at_end() {
            self.tell_ready(namer)
        } else {
            self.tell_sift(namer)
        }
    }

    fn status(&self) -> String {
        "ordering".into()
    }

    fn step_after_merges(&self, merges: usize) -> Option<usize> {
        (merges == 0).then(|| self.last_step())
    }
}
