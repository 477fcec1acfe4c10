//! The queue of a recorded build, at any operation and at any event inside it.

use super::queue::{Entry, Queue, QueueEvent, Referee};
use super::{Build, Operation};
use crate::cancel::checkpoint;

#[derive(Clone, Debug)]
pub struct Replay {
    /// The queue after `done` whole operations.
    queue: Queue,
    referee: Referee,
    done: usize,
    /// The events of the last operation done.
    events: Vec<QueueEvent>,
}

impl Replay {
    pub fn new(build: &Build) -> Self {
        let (queue, referee) = build.fresh_queue();
        Self {
            queue,
            referee,
            done: 0,
            events: Vec::new(),
        }
    }

    /// Moves to the state after `target` operations. Going forward runs the real queue again.
    pub fn seek(&mut self, build: &Build, target: usize) {
        // The last operation is always run afresh, for its events.
        let before = target.saturating_sub(1);
        if before < self.done / 2 {
            *self = Self::new(build);
        } else if let Some(root) = build
            .tree
            .root()
            .filter(|_| before > self.done.midpoint(build.operation_count()))
        {
            self.queue = self.queue.finished(build.entry(root));
            self.done = build.operation_count();
        }
        while self.done > before {
            checkpoint();
            self.undo(build);
        }
        while self.done < before {
            checkpoint();
            self.redo(build);
        }
        self.referee.log = Some(Vec::new());
        if self.done < target {
            self.redo(build);
        }
        self.events = self.referee.log.take().unwrap_or_default();
    }

    fn redo(&mut self, build: &Build) {
        // The build has already recorded all that these return.
        match build.operation(self.done) {
            Operation::Prepare(nth) => {
                self.queue.prepare(nth, &mut self.referee);
            }
            Operation::Take { .. } => {
                self.queue.take(&mut self.referee);
            }
            Operation::Join { .. } => {}
            Operation::Insert { merge } => {
                let entry = build.entry(build.merged(merge));
                self.queue.insert(entry, &mut self.referee);
            }
        }
        self.done += 1;
    }

    fn undo(&mut self, build: &Build) {
        self.done -= 1;
        match (build.operation(self.done), build.ended_at(self.done)) {
            (Operation::Prepare(nth), slot) => self.queue.undo_prepare(nth, slot),
            (Operation::Take { merge, nth }, Some(slot)) => {
                let taken = build.entry(build.taken_by(merge)[nth]);
                self.queue.undo_take(taken, slot);
            }
            (Operation::Insert { .. }, Some(slot)) => self.queue.undo_insert(slot),
            (Operation::Join { .. }, _) | (_, None) => {}
        }
    }

    pub fn done(&self) -> usize {
        self.done
    }

    pub fn events(&self) -> &[QueueEvent] {
        &self.events
    }

    /// Returns the queue just after the given event of the last operation, or else after all of it.
    pub fn snapshot(&self, event: Option<usize>) -> Snapshot<'_> {
        Snapshot {
            queue: &self.queue,
            pending: event.map_or(&[], |event| &self.events[event + 1..]),
        }
    }
}

/// A queue seen through the events that are yet to happen to it, so that nothing is copied.
#[derive(Clone, Copy)]
pub struct Snapshot<'a> {
    queue: &'a Queue,
    pending: &'a [QueueEvent],
}

impl Snapshot<'_> {
    /// The heap removes first and every queue appends first, so this is a scan's last event.
    fn pending_removal(self) -> Option<super::queue::Seat> {
        match self.pending.last() {
            Some(&QueueEvent::Remove(seat)) => Some(seat),
            _ => None,
        }
    }

    pub fn len(self) -> usize {
        self.queue.len() + usize::from(self.pending_removal().is_some())
    }

    pub fn entry(self, slot: usize) -> Entry {
        if let Some(removed) = self.pending_removal() {
            return if slot == removed.slot {
                removed.entry
            } else {
                self.queue.entry(slot - usize::from(slot > removed.slot))
            };
        }
        self.queue
            .entry(self.pending.iter().fold(slot, |slot, event| match event {
                QueueEvent::Swap { child, parent } if slot == child.slot => parent.slot,
                QueueEvent::Swap { child, parent } if slot == parent.slot => child.slot,
                _ => slot,
            }))
    }

    pub fn entries(self) -> impl Iterator<Item = Entry> {
        (0..self.len()).map(move |slot| self.entry(slot))
    }

    /// Returns the slot at which the queue of merged nodes begins, if there are two queues.
    pub fn second_queue(self, build: &Build) -> Option<usize> {
        let Queue::TwoQueues(queues) = self.queue else {
            return None;
        };
        let leaf_is_leaving = self
            .pending_removal()
            .is_some_and(|seat| seat.entry.node.index() < build.leaf_count);
        Some(queues.leaf_count() + usize::from(leaf_is_leaving))
    }

    pub fn pending_comparisons(self) -> u64 {
        self.pending
            .iter()
            .filter(|event| matches!(event, QueueEvent::Compare { .. }))
            .count() as u64
    }
}
