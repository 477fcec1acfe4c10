//! Van Leeuwen's two queues. Merged nodes are made in order of weight, so once the leaves are
//! sorted the lightest tree is always at the front of one queue or the other.

use std::collections::VecDeque;

use smallvec::{SmallVec, smallvec};

use super::{Entry, Purpose, QueueEvent, Referee, Seat};
use crate::huffman::{NodeId, Ties};

/// Most have one entry, which needs no allocation.
type EqualEntries = SmallVec<[Entry; 1]>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TwoQueues {
    leaves: VecDeque<Entry>,
    /// Runs that are each used from their end. Under [`Ties::MergedFirst`] equal weights share a
    /// run, which makes the newest go first; otherwise every run has one entry.
    merged: VecDeque<EqualEntries>,
    merged_count: usize,
    /// Every node before this one is a leaf.
    first_merged: NodeId,
    ties: Ties,
}

impl TwoQueues {
    pub fn new(leaves: Vec<Entry>, ties: Ties) -> Self {
        Self {
            first_merged: NodeId::new(leaves.len()),
            leaves: leaves.into(),
            merged: VecDeque::new(),
            merged_count: 0,
            ties,
        }
    }

    pub fn finished(&self, root: Entry) -> Self {
        Self {
            leaves: VecDeque::new(),
            merged: [smallvec![root]].into(),
            merged_count: 1,
            ..*self
        }
    }

    pub fn len(&self) -> usize {
        self.leaves.len() + self.merged_count
    }

    pub fn leaf_count(&self) -> usize {
        self.leaves.len()
    }

    pub fn entry(&self, slot: usize) -> Entry {
        match slot.checked_sub(self.leaves.len()) {
            None => self.leaves[slot],
            Some(nth) => *self
                .merged
                .iter()
                .flatten()
                .nth(nth)
                .expect("the slot is within the queues"),
        }
    }

    pub fn sort(&mut self, referee: &mut Referee) {
        referee.sort_leaves(self.leaves.make_contiguous());
    }

    pub fn take(&mut self, referee: &mut Referee) -> (Entry, usize) {
        let leaf = self.leaves.front().map(|&entry| Seat { slot: 0, entry });
        let merged = self.merged.front().map(|run| {
            let last = run.len() - 1;
            Seat {
                slot: self.leaves.len() + last,
                entry: run[last],
            }
        });
        let lightest = match (leaf, merged) {
            (Some(leaf), Some(merged)) if referee.beats(Purpose::Fronts, merged, leaf) => merged,
            _ => leaf.or(merged).expect("the queue is not empty"),
        };
        if Some(lightest) == leaf {
            self.leaves.pop_front();
        } else {
            self.merged[0].pop();
            self.merged.pop_front_if(|run| run.is_empty());
            self.merged_count -= 1;
        }
        referee.note(QueueEvent::Remove(lightest));
        (lightest.entry, lightest.slot)
    }

    pub fn insert(&mut self, entry: Entry, referee: &mut Referee) -> usize {
        let joins_run = |run: &&mut EqualEntries| {
            self.ties == Ties::MergedFirst && referee.order(entry, run[0]).is_lt()
        };
        match self.merged.back_mut().filter(joins_run) {
            Some(run) => run.push(entry),
            None => self.merged.push_back(smallvec![entry]),
        }
        self.merged_count += 1;
        self.len() - 1
    }

    pub fn unsort(&mut self) {
        self.leaves
            .make_contiguous()
            .sort_by_key(|entry| entry.node);
    }

    pub fn undo_take(&mut self, entry: Entry) {
        if entry.node < self.first_merged {
            return self.leaves.push_front(entry);
        }
        match self.merged.front_mut() {
            Some(run)
                if self.ties == Ties::MergedFirst && { run[0].weight } == { entry.weight } =>
            {
                run.push(entry)
            }
            _ => self.merged.push_front(smallvec![entry]),
        }
        self.merged_count += 1;
    }

    pub fn undo_insert(&mut self) {
        self.merged.back_mut().and_then(EqualEntries::pop);
        self.merged.pop_back_if(|run| run.is_empty());
        self.merged_count -= 1;
    }
}
