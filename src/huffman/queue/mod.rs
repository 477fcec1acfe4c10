//! Three priority queues that hand out the same nodes in the same order, at different costs.
//!
//! Every operation reports its comparisons and swaps to a [`Referee`], and returns the slot where it
//! ended. That slot is all it takes to undo the operation, so a build needs no snapshots.

mod heap;
mod list;
mod two_queues;

use std::cmp::Ordering;

use self::heap::Heap;
use self::list::List;
use self::two_queues::TwoQueues;
use super::{NodeId, QueueKind, Ties, Weight};

/// A tree waiting in a queue. Packed, because a large heap's speed is that of its cache misses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(Rust, packed(4))]
pub struct Entry {
    pub weight: Weight,
    pub node: NodeId,
}

/// An entry and where it sat when something happened to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Seat {
    pub slot: usize,
    pub entry: Entry,
}

/// What a comparison is meant to find out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// Heap: is the right child lighter than the left?
    LighterChild,
    /// Heap: is the lighter child lighter than its parent?
    Sink,
    /// Heap: is the new entry lighter than its parent?
    Rise,
    /// List: is this entry lighter than the lightest so far?
    Scan,
    /// Two queues: is the next merged node lighter than the next leaf?
    Fronts,
}

/// The smallest thing that happens in a queue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Compare {
        purpose: Purpose,
        challenger: Seat,
        holder: Seat,
        challenger_wins: bool,
    },
    /// The seats are those before the swap.
    Swap {
        child: Seat,
        parent: Seat,
    },
    Remove(Seat),
    Append(Seat),
}

/// Decides which of two entries goes first, counts the decisions, and can keep a log.
#[derive(Clone, Debug)]
pub struct Referee {
    ties: Ties,
    leaf_count: usize,
    pub comparisons: u64,
    pub log: Option<Vec<Event>>,
}

impl Referee {
    pub fn new(ties: Ties, leaf_count: usize) -> Self {
        Self {
            ties,
            leaf_count,
            comparisons: 0,
            log: None,
        }
    }

    fn order(&mut self, a: Entry, b: Entry) -> Ordering {
        self.comparisons += 1;
        Ord::cmp(&{ a.weight }, &{ b.weight }).then_with(|| match self.ties {
            Ties::Heap => Ordering::Equal,
            Ties::MergedFirst if a.node.max(b.node).index() >= self.leaf_count => {
                b.node.cmp(&a.node)
            }
            Ties::Oldest | Ties::MergedFirst => a.node.cmp(&b.node),
        })
    }

    /// Whether the challenger goes strictly before the holder.
    #[inline]
    fn beats(&mut self, purpose: Purpose, challenger: Seat, holder: Seat) -> bool {
        let challenger_wins = self.order(challenger.entry, holder.entry).is_lt();
        self.note(Event::Compare {
            purpose,
            challenger,
            holder,
            challenger_wins,
        });
        challenger_wins
    }

    #[inline]
    fn note(&mut self, event: Event) {
        if let Some(log) = &mut self.log {
            log.push(event);
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Queue {
    Heap(Heap),
    List(List),
    TwoQueues(TwoQueues),
}

impl Queue {
    /// A queue that still needs its [`Self::preparations`].
    pub fn new(kind: QueueKind, ties: Ties, leaves: Vec<Entry>) -> Self {
        match kind {
            QueueKind::Heap => Self::Heap(Heap::new(leaves, ties)),
            QueueKind::List => Self::List(List::new(leaves)),
            QueueKind::TwoQueues => Self::TwoQueues(TwoQueues::new(leaves, ties)),
        }
    }

    /// A queue of the same kind as it is when the build has ended, holding only the root.
    pub fn finished(&self, root: Entry) -> Self {
        match self {
            Self::Heap(heap) => Self::Heap(heap.finished(root)),
            Self::List(_) => Self::List(List::new(vec![root])),
            Self::TwoQueues(queues) => Self::TwoQueues(queues.finished(root)),
        }
    }

    /// How many operations a new queue takes to get ready for the first merge.
    pub fn preparations(&self) -> usize {
        match self {
            Self::Heap(heap) => heap.preparations(),
            Self::List(_) => 0,
            Self::TwoQueues(queues) => usize::from(queues.len() > 1),
        }
    }

    pub fn prepare(&mut self, nth: usize, referee: &mut Referee) -> usize {
        match self {
            Self::Heap(heap) => heap.prepare(nth, referee),
            Self::List(_) => 0,
            Self::TwoQueues(queues) => queues.sort(referee),
        }
    }

    pub fn undo_prepare(&mut self, nth: usize, ended_at: usize) {
        match self {
            Self::Heap(heap) => heap.undo_prepare(nth, ended_at),
            Self::List(_) => {}
            Self::TwoQueues(queues) => queues.unsort(),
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
            Self::TwoQueues(queues) => queues.undo_take(entry, ended_at),
        }
    }

    pub fn insert(&mut self, entry: Entry, referee: &mut Referee) -> usize {
        referee.note(Event::Append(Seat {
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
