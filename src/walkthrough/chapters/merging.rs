//! The loop of Huffman's algorithm. A step is one take, join or insert.

use std::sync::Arc;

use super::queue::{self, sentences};
use crate::huffman::{Build, Content, Cursor, NodeId, Operation, QueueKind, Solution, Ties};
use crate::layout::{Charset, Namer, list_of};
use crate::lesson::totals::{cost, digit_name};
use crate::walkthrough::{
    Chapter, MethodPane, Pseudocode, Stage, StepPosition, Stride, Walkthrough,
};

/// More trees than this are counted rather than named.
const MOST_NAMED: usize = 3;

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

    fn tell_take(&self, nth: usize, stride: Stride, namer: Namer) -> String {
        let build = self.build();
        let taken = build.taken_by(self.merge())[nth];
        let choice = match nth {
            0 => format!("Take the lightest tree, {}.", namer.tag(taken)),
            1.. => format!("Take the lightest that is left, {}.", namer.tag(taken)),
        };
        let detail = if stride == Stride::Comparison {
            self.tell_search(taken, namer)
        } else if build.tree[taken].content == Content::Dummy {
            format!(
                "It is no symbol. It fills up the first merge, so that the last has all {} trees \
                 and wastes no short word.",
                build.recipe.arity.get()
            )
        } else if self.merge() == 0 && nth == 0 {
            "What is merged first ends up deepest, with the longest word, so the rarest symbols \
             go first."
                .into()
        } else {
            self.tell_tie(nth, namer).unwrap_or_default()
        };
        format!("{choice} {detail}").trim_end().into()
    }

    /// Returns what it took the queue to give up a tree.
    fn tell_search(&self, taken: NodeId, namer: Namer) -> String {
        let waiting = self.cursor.queue().len();
        match (
            self.build().recipe.queue,
            self.cursor.sifted().zip(self.cursor.ended_at()),
        ) {
            (QueueKind::Heap, Some((filler, slot))) => format!(
                "The heap's last entry, {}, filled the gap at the top and came to rest in slot \
                 {slot}.",
                namer.tag(filler)
            ),
            (QueueKind::List, _) if waiting > 0 => {
                format!("Finding it meant scanning all {} entries.", waiting + 1)
            }
            (QueueKind::Heap | QueueKind::List, _) => "Nothing else is waiting.".into(),
            (QueueKind::TwoQueues, _) if self.build().tree.is_inner(taken) => {
                "It was at the front of the merged trees.".into()
            }
            (QueueKind::TwoQueues, _) => "It was at the front of the leaves.".into(),
        }
    }

    /// Says that waiting trees weigh as much as the one taken, and by which rule they were passed
    /// over.
    fn tell_tie(&self, nth: usize, namer: Namer) -> Option<String> {
        let build = self.build();
        // Trees are taken in order of weight, so the rivals are the next to go.
        let place = self.merge() * build.recipe.arity.get() + nth;
        let (&taken, upcoming) = build.taken[place..].split_first()?;
        let is_rival = |node: &&NodeId| {
            build.tree[**node].weight == build.tree[taken].weight
                && **node < build.merged(self.merge())
        };
        let rivals: Vec<_> = upcoming.iter().take_while(is_rival).take(2).collect();
        let rivals = match rivals[..] {
            [] => return None,
            [&rival] if namer.tag(rival) == namer.tag(taken) => "another".into(),
            [&rival] => namer.tag(rival),
            [..] => "several others".into(),
        };
        let rule = match build.recipe.convention.ties {
            Ties::MergedFirst if build.tree.is_inner(taken) => "the newest merged tree",
            Ties::Oldest | Ties::MergedFirst => "the oldest",
            Ties::Heap => "whichever is on top of the heap",
        };
        Some(format!(
            "It ties with {rivals}, and {rule} goes first. Any would do: the cost comes out the \
             same."
        ))
    }

    /// Returns the sum, and what it does to the cost. The first merge also says what the cost is.
    fn tell_join(&self, stride: Stride, namer: Namer) -> String {
        let taken = self.build().taken_by(self.merge());
        let weights: Vec<_> = taken.iter().map(|&node| namer.weight(node)).collect();
        let tags = list_of(taken.iter().map(|&node| namer.tag(node)), MOST_NAMED);
        let trees = match stride {
            _ if taken.len() > MOST_NAMED => format!("The {} lightest", taken.len()),
            Stride::Merge => format!("The lightest, {tags},"),
            Stride::Comparison | Stride::Operation => tags,
        };
        let weight = self.build().tree[self.build().merged(self.merge())].weight;
        let added = cost(&self.solution, weight);
        let digit = digit_name(self.build().recipe.arity);
        let consequence = if self.merge() == 0 {
            format!(
                "The cost, all the {digit}s given out so far, starts at {}.",
                namer.amount(weight)
            )
        } else {
            format!(
                "That adds {added}. The cost is now {}.",
                cost(&self.solution, self.cursor.cost())
            )
        };
        format!(
            "{trees} join: {} = {}. Each symbol below gains a {digit}. {consequence}",
            weights.join(" + "),
            namer.amount(weight)
        )
    }

    fn tell_insert(&self, stride: Stride, namer: Namer) -> String {
        let node = self.build().merged(self.merge());
        let tag = namer.tag(node);
        let waiting = self.cursor.queue().len();
        if waiting == 1 {
            return format!(
                "{tag} goes back, and it is the only tree left. That is the code tree."
            );
        }
        match self.build().recipe.queue {
            QueueKind::Heap if stride == Stride::Comparison => {
                sentences::rise(node, &self.cursor, namer)
            }
            QueueKind::Heap => format!(
                "The new tree {tag} goes back into the heap, to be merged like any other. \
                 {waiting} trees are left."
            ),
            QueueKind::List => format!(
                "{tag} goes on the end of the list, which takes no comparison. {waiting} trees are \
                 waiting."
            ),
            QueueKind::TwoQueues => format!(
                "{tag} goes to the back of the merged queue. No earlier merge was heavier, so that \
                 queue stays sorted."
            ),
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

    fn narrate(&self, stride: Stride, charset: Charset) -> String {
        let namer = self.stage().namer(charset);
        if let Some(event) = self.cursor.event() {
            return sentences::event(event, &self.cursor, namer);
        }
        match self.cursor.operation() {
            Some(Operation::Take { nth, .. }) => self.tell_take(nth, stride, namer),
            Some(Operation::Join { .. }) => self.tell_join(stride, namer),
            Some(Operation::Insert { .. }) if stride == Stride::Merge => {
                self.tell_join(stride, namer)
            }
            Some(Operation::Insert { .. }) => self.tell_insert(stride, namer),
            Some(Operation::Prepare(_)) | None => {
                unreachable!("a chapter is sought before it is told")
            }
        }
    }

    fn status(&self) -> String {
        format!("merge {}/{}", self.merge() + 1, self.build().merges())
    }

    fn step_after_merges(&self, merges: usize) -> Option<usize> {
        let step = merges
            .checked_mul(self.build().operations_per_merge())?
            .checked_sub(1)?;
        (step < self.step_count()).then_some(step)
    }
}
