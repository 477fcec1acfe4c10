//! Three priority queues that hand out the same nodes in the same order, at different costs.
//!
//! Every operation reports its comparisons and swaps to a [`Referee`], and returns the slot where
//! it ended. That slot is all it takes to undo the operation, so a build needs no snapshots.

mod heap;
mod list;
mod referee;
mod two_queues;

use self::heap::Heap;
use self::list::List;
pub use self::referee::{Entry, Purpose, QueueEvent, Referee, Seat};
use self::two_queues::TwoQueues;
use super::{QueueKind, Ties};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Queue {
    Heap(Heap),
    List(List),
    TwoQueues(TwoQueues),
}

impl Queue {
    /// Returns a queue that still needs its [`Self::preparations`].
    pub fn new(kind: QueueKind, ties: Ties, leaves: Vec<Entry>) -> Self {
        match kind {
            QueueKind::Heap => Self::Heap(Heap::new(leaves, ties)),
            QueueKind::List => Self::List(List::new(leaves)),
            QueueKind::TwoQueues => Self::TwoQueues(TwoQueues::new(leaves, ties)),
        }
    }

    /// Returns a queue of the same kind as it is when the build has ended, holding only the root.
    pub fn finished(&self, root: Entry) -> Self {
        match self {
            Self::Heap(heap) => Self::Heap(heap.finished(root)),
            Self::List(_) => Self::List(List::new(vec![root])),
            Self::TwoQueues(queues) => Self::TwoQueues(queues.finished(root)),
        }
    }

    /// Returns how many operations a new queue takes to get ready for the first merge.
    pub fn preparations(&self) -> usize {
        match self {
            Self::Heap(heap) => heap.preparations(),
            Self::List(_) => 0,
            Self::TwoQueues(queues) => usize::from(queues.len() > 1),
        }
    }

    /// Returns the slot where an entry came to rest, unless all the entries were moved.
    pub fn prepare(&mut self, nth: usize, referee: &mut Referee) -> Option<usize> {
        match self {
            Self::Heap(heap) => return Some(heap.prepare(nth, referee)),
            Self::List(_) => {}
            Self::TwoQueues(queues) => queues.sort(referee),
        }
        None
    }

    pub fn undo_prepare(&mut self, nth: usize, ended_at: Option<usize>) {
        match (self, ended_at) {
            (Self::Heap(heap), Some(slot)) => heap.undo_prepare(nth, slot),
            (Self::Heap(_), None) | (Self::List(_), _) => {}
            (Self::TwoQueues(queues), _) => queues.unsort(),
        }
    }

    /// Removes the lightest entry. The queue must not be empty.
    pub fn take(&mut self, referee: &mut Referee) -> (Entry, usize) {
        match self {
            Self::Heap(heap) => heap.take(referee),
            Self::List(list) => list.take(referee),
            Self::TwoQueues(queues) => queues.take(referee),
        }
    }

    pub fn undo_take(&mut self, entry: Entry, ended_at: usize) {
        match self {
            Self::Heap(heap) => heap.undo_take(entry, ended_at),
            Self::List(list) => list.undo_take(entry, ended_at),
            Self::TwoQueues(queues) => queues.undo_take(entry),
        }
    }

    pub fn insert(&mut self, entry: Entry, referee: &mut Referee) -> usize {
        referee.note(QueueEvent::Append(Seat {
            slot: self.len(),
            entry,
        }));
        match self {
            Self::Heap(heap) => heap.insert(entry, referee),
            Self::List(list) => list.insert(entry),
            Self::TwoQueues(queues) => queues.insert(entry, referee),
        }
    }

    pub fn undo_insert(&mut self, ended_at: usize) {
        match self {
            Self::Heap(heap) => heap.undo_insert(ended_at),
            Self::List(list) => list.undo_insert(),
            Self::TwoQueues(queues) => queues.undo_insert(),
        }
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Heap(heap) => heap.entries().len(),
            Self::List(list) => list.entries().len(),
            Self::TwoQueues(queues) => queues.len(),
        }
    }

    /// Two queues number their slots through the leaves and then through the merged nodes.
    pub fn entry(&self, slot: usize) -> Entry {
        match self {
            Self::Heap(heap) => heap.entries()[slot],
            Self::List(list) => list.entries()[slot],
            Self::TwoQueues(queues) => queues.entry(slot),
        }
    }
}
