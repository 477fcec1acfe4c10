//! Getting the queue ready. Step 0 is the start, and each later step is one sift, insert or sort.

use std::sync::Arc;

use super::queue::{self, sentences};
use crate::huffman::{Cursor, NodeId, QueueKind, Solution, Ties};
use crate::layout::{Charset, Namer, count_of};
use crate::walkthrough::{Listing, Position, Stage, Stride, Walkthrough, Working};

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

    fn tell_start(&self) -> String {
        let build = self.cursor.build();
        let symbols = self.solution.coded.len();
        let arity = build.recipe.arity.get();
        if symbols == 1 {
            return "With one symbol there is nothing to merge. It still needs one digit, or a \
                    message of it would have no length."
                .into();
        }
        if build.dummy_count > 0 {
            return format!(
                "Each merge joins {arity} trees, and {symbols} symbols would leave the last merge \
                 short, wasting a short word. So we add {} of weight 0, to waste only the longest.",
                count_of(build.dummy_count, "dummy symbol"),
            );
        }
        let queue = match build.recipe.queue {
            QueueKind::Heap => {
                "First they are put in order as a min-heap, which keeps the lightest on top."
            }
            QueueKind::List => "They wait in an unsorted list.",
            QueueKind::TwoQueues => {
                "They wait in one queue, and merged trees will wait in a second."
            }
        };
        let taken = if arity == 2 {
            "two".into()
        } else {
            arity.to_string()
        };
        format!(
            "Each of the {symbols} symbols starts as a tree of its own. The {taken} lightest are \
             merged, again and again, until one tree is left. {queue}"
        )
    }

    fn tell_ready(&self) -> String {
        let comparisons = count_of(self.cursor.comparisons(), "comparison");
        match self.cursor.build().recipe.queue {
            QueueKind::Heap => format!(
                "The heap is ready, after {comparisons}: no entry is lighter than its parent."
            ),
            QueueKind::List | QueueKind::TwoQueues => format!(
                "The leaves are sorted once, in {comparisons}. From here on, the lightest tree is \
                 at the front of one queue or the other."
            ),
        }
    }

    fn tell_sift(&self, namer: Namer) -> String {
        let build = self.cursor.build();
        let nth = self.cursor.done() - 1;
        let (Some(node), Some(ended_at)) = (self.cursor.sifted(), self.cursor.ended_at()) else {
            return self.tell_ready();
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
        format!(
            "The heap is built from the bottom up, and this was the turn of {}, in slot {slot}. \
             {outcome}",
            namer.tag(node)
        )
    }
}

impl Walkthrough for Ordering {
    fn step_count(&self) -> usize {
        1 + self.cursor.build().preparations
    }

    fn longest_stride_at(&self, step: usize) -> Stride {
        if step == 0 {
            Stride::Merge
        } else {
            Stride::Operation
        }
    }

    fn part_count(&self) -> usize {
        self.cursor.inner_stops()
    }

    fn position(&self) -> Position {
        Position {
            step: self.cursor.done(),
            part: self.cursor.inner_stop(),
        }
    }

    fn seek(&mut self, to: Position) {
        self.cursor.seek(to.step);
        self.cursor.stop_at(to.part);
    }

    fn stage(&self) -> Stage<'_> {
        queue::stage(&self.solution, &self.cursor)
    }

    fn working(&self, _charset: Charset) -> Working<'_> {
        Working::Queue(&self.cursor)
    }

    fn listing(&self) -> Option<Listing> {
        Some(queue::listing(&self.cursor))
    }

    fn narrate(&self, stride: Stride, charset: Charset) -> String {
        let namer = self.stage().namer(charset);
        if let Some(event) = self.cursor.event() {
            sentences::event(event, &self.cursor, namer)
        } else if self.cursor.done() == 0 {
            self.tell_start()
        } else if stride == Stride::Merge && self.is_at_end() {
            self.tell_ready()
        } else {
            self.tell_sift(namer)
        }
    }

    fn step_after_merges(&self, merges: usize) -> Option<usize> {
        (merges == 0).then(|| self.last_step())
    }
}
