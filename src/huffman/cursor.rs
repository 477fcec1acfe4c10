//! A place in a run of Huffman's algorithm: after some operations, or inside the last of them.

use std::sync::Arc;

use super::queue::QueueEvent;
use super::replay::{Replay, Snapshot};
use super::{Alphabet, Build, Forest, NodeId, Operation, QueueKind, Weight};

/// A clone shares the queue until one of the two moves.
#[derive(Clone, Debug)]
pub struct Cursor {
    build: Arc<Build>,
    replay: Arc<Replay>,
    /// The last event that has happened, while the operation is under way.
    event: Option<usize>,
}

impl Cursor {
    pub fn at_start(build: Arc<Build>) -> Self {
        Self {
            replay: Arc::new(Replay::new(&build)),
            build,
            event: None,
        }
    }

    /// Moves to just after this many operations.
    pub fn seek(&mut self, operations: usize) {
        if operations != self.done() {
            Arc::make_mut(&mut self.replay).seek(&self.build, operations);
        }
        self.event = None;
    }

    /// Moves into the last operation, just after one of its [`Self::inner_stops`].
    pub fn stop_at(&mut self, event: Option<usize>) {
        self.event = event;
    }

    pub fn build(&self) -> &Build {
        &self.build
    }

    /// Returns how many operations are done or under way.
    pub fn done(&self) -> usize {
        self.replay.done()
    }

    /// Returns `None` at the start.
    pub fn operation(&self) -> Option<Operation> {
        Some(self.build.operation(self.done().checked_sub(1)?))
    }

    pub fn ended_at(&self) -> Option<usize> {
        self.build.ended_at(self.done().checked_sub(1)?)
    }

    /// An event that is the whole operation, or its last word, is not shown twice.
    pub fn inner_stops(&self) -> usize {
        match self.replay.events() {
            [QueueEvent::Remove(_) | QueueEvent::Append(_)] => 0,
            [scan @ .., QueueEvent::Remove(_)] => scan.len(),
            events => events.len(),
        }
    }

    pub fn inner_stop(&self) -> Option<usize> {
        self.event
    }

    /// Returns those events of the last operation that have happened.
    pub fn events(&self) -> &[QueueEvent] {
        let all = self.replay.events();
        self.event.map_or(all, |last| &all[..=last])
    }

    /// Returns what has just happened, while an operation is under way.
    pub fn event(&self) -> Option<QueueEvent> {
        self.event.map(|event| self.replay.events()[event])
    }

    /// Returns how many merges have made their node.
    pub fn merges_joined(&self) -> usize {
        match self.operation() {
            None | Some(Operation::Prepare(_)) => 0,
            Some(Operation::Take { merge, .. }) => merge,
            Some(Operation::Join { merge } | Operation::Insert { merge }) => merge + 1,
        }
    }

    pub fn forest<'a>(&'a self, alphabet: &'a Alphabet) -> Forest<'a> {
        Forest {
            alphabet,
            tree: &self.build.tree,
            size: self.build.leaf_count + self.merges_joined(),
        }
    }

    pub fn cost(&self) -> Weight {
        self.build.cost_after(self.merges_joined())
    }

    /// Returns the trees that this merge has taken and not yet joined.
    pub fn taken(&self) -> &[NodeId] {
        let Some(Operation::Take { merge, nth }) = self.operation() else {
            return &[];
        };
        // A heap gives up its top at once, but a scan does not know its pick until it ends.
        let is_out = self.event.is_none() || matches!(self.events(), [QueueEvent::Remove(_), ..]);
        &self.build.taken_by(merge)[..nth + usize::from(is_out)]
    }

    /// Returns the node that this operation sifts through the heap, if it sifts one.
    pub fn sifted(&self) -> Option<NodeId> {
        let heap = self.replay.snapshot(None);
        let is_heap = self.build.recipe.queue == QueueKind::Heap;
        let slot = self
            .ended_at()
            .filter(|&slot| is_heap && slot < heap.len())?;
        Some(heap.entry(slot).node)
    }

    pub fn queue(&self) -> Snapshot<'_> {
        self.replay.snapshot(self.event)
    }

    pub fn comparisons(&self) -> u64 {
        self.build.comparisons_after(self.done()) - self.queue().pending_comparisons()
    }
}
