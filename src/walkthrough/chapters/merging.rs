//! The loop of Huffman's algorithm. A step is one take, join or insert.

use std::sync::Arc;

use super::queue::{self, sentences};
use crate::huffman::{Build, Cursor, NodeId, Operation, QueueKind, Solution, Ties};
use crate::layout::{Charset, Namer, list_of};
use crate::lesson::totals::{cost, digit_name};
use crate::walkthrough::{Listing, Position, Stage, Stride, Walkthrough, Working};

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

    fn tell_merge(&self, namer: Namer) -> String {
        let taken = self.build().taken_by(self.merge());
        let sum = namer.sum(taken, self.build().merged(self.merge()));
        let cost = cost(&self.solution, self.cursor.cost());
        // Only a tie with a tree that is left waiting changes the result.
        let tie = self.tell_tie(taken.len() - 1, namer).unwrap_or_default();
        format!("Merge {sum}. The cost so far is {cost}. {tie}")
            .trim_end()
            .into()
    }

    fn tell_take(&self, nth: usize, namer: Namer) -> String {
        let taken = self.build().taken_by(self.merge())[nth];
        let choice = match nth {
            0 => format!(
                "The greedy choice: take the lightest tree, {}.",
                namer.tag(taken)
            ),
            1.. => format!("Take the lightest that is left, {}.", namer.tag(taken)),
        };
        let detail = self.tell_tie(nth, namer);
        format!(
            "{choice} {}",
            detail.unwrap_or_else(|| self.tell_search(taken, namer))
        )
    }

    /// What it took the queue to give up a tree.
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

    /// Names the waiting trees that weigh as much as the one taken, and the rule that passed them
    /// over.
    fn tell_tie(&self, nth: usize, namer: Namer) -> Option<String> {
        let build = self.build();
        // Trees are taken in order of weight, so the rivals are the next to go.
        let place = self.merge() * build.recipe.arity.get() + nth;
        let (&taken, upcoming) = build.taken[place..].split_first()?;
        let weight = build.tree[taken].weight;
        let equal = upcoming
            .iter()
            .take_while(|&&node| build.tree[node].weight == weight && weight > 0);
        let waiting = equal
            .take(MOST_NAMED + 1)
            .filter(|&&node| node < build.merged(self.merge()));
        let mut rivals: Vec<_> = waiting.map(|&node| namer.tag(node)).collect();
        if rivals.is_empty() {
            return None;
        }
        if rivals.len() > MOST_NAMED {
            rivals.truncate(MOST_NAMED - 1);
            rivals.push("more".into());
        }
        let rule = match build.recipe.convention.ties {
            Ties::MergedFirst if build.tree.is_inner(taken) => "the newest merged tree goes first",
            Ties::Oldest | Ties::MergedFirst => "the older goes first",
            Ties::Heap => "whichever is on top of the heap goes first",
        };
        Some(format!(
            "{} ties with {}, and {rule}. Either way the total is the same.",
            namer.tag(taken),
            list_of(rivals, MOST_NAMED)
        ))
    }

    fn tell_join(&self, namer: Namer) -> String {
        let taken = self.build().taken_by(self.merge());
        let weights: Vec<_> = taken.iter().map(|&node| namer.weight(node)).collect();
        let trees = if taken.len() > MOST_NAMED {
            format!("The {} trees", taken.len())
        } else {
            list_of(taken.iter().map(|&node| namer.tag(node)), MOST_NAMED)
        };
        format!(
            "{trees} join under a new node: {} = {sum}. Every symbol below it gets one {} longer, \
             so the cost rises by {sum} to {}.",
            weights.join(" + "),
            digit_name(self.build().recipe.arity),
            cost(&self.solution, self.cursor.cost()),
            sum = namer.weight(self.build().merged(self.merge())),
        )
    }

    fn tell_insert(&self, namer: Namer) -> String {
        let node = self.build().merged(self.merge());
        let tag = namer.tag(node);
        let waiting = self.cursor.queue().len();
        if waiting == 1 {
            return format!(
                "{tag} goes back, and it is the only tree left. That is the code tree."
            );
        }
        match self.build().recipe.queue {
            QueueKind::Heap => sentences::rise(node, &self.cursor, namer),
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

    fn position(&self) -> Position {
        Position {
            step: self
                .cursor
                .done()
                .saturating_sub(self.build().preparations + 1),
            part: self.cursor.inner_stop(),
        }
    }

    fn seek(&mut self, to: Position) {
        self.cursor.seek(self.build().preparations + to.step + 1);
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
            return sentences::event(event, &self.cursor, namer);
        }
        match self.cursor.operation() {
            Some(Operation::Take { nth, .. }) => self.tell_take(nth, namer),
            Some(Operation::Join { .. }) => self.tell_join(namer),
            Some(Operation::Insert { .. }) if stride == Stride::Merge => self.tell_merge(namer),
            Some(Operation::Insert { .. }) => self.tell_insert(namer),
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
