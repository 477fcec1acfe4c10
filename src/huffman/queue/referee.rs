//! What the queues hold, and the one rule that puts it in order.

use std::cmp::Ordering;

use crate::huffman::exact::MAX_WEIGHT_SUM;
use crate::huffman::{NodeId, Ties, Weight};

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
pub enum QueueEvent {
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
    pub log: Option<Vec<QueueEvent>>,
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

    pub(super) fn order(&mut self, a: Entry, b: Entry) -> Ordering {
        self.comparisons += 1;
        Ord::cmp(&{ a.weight }, &{ b.weight }).then_with(|| match self.ties {
            Ties::Heap => Ordering::Equal,
            Ties::MergedFirst if a.node.max(b.node).index() >= self.leaf_count => {
                b.node.cmp(&a.node)
            }
            Ties::Oldest | Ties::MergedFirst => a.node.cmp(&b.node),
        })
    }

    /// Sorts by weight and then by age, as [`Self::order`] has leaves. One key holds both, which
    /// spares the sort a branch that cannot be predicted.
    pub(super) fn sort_leaves(&mut self, leaves: &mut [Entry]) {
        const AGE_BITS: u32 = MAX_WEIGHT_SUM.leading_zeros();
        let key = |leaf: &Entry| leaf.weight << AGE_BITS | leaf.node.index() as Weight;
        let mut comparisons = 0;
        leaves.sort_by(|a, b| {
            comparisons += 1;
            key(a).cmp(&key(b))
        });
        self.comparisons += comparisons;
    }

    /// Says whether the challenger goes strictly before the holder.
    #[inline]
    pub(super) fn beats(&mut self, purpose: Purpose, challenger: Seat, holder: Seat) -> bool {
        let challenger_wins = self.order(challenger.entry, holder.entry).is_lt();
        self.note(QueueEvent::Compare {
            purpose,
            challenger,
            holder,
            challenger_wins,
        });
        challenger_wins
    }

    #[inline]
    pub(super) fn note(&mut self, event: QueueEvent) {
        if let Some(log) = &mut self.log {
            log.push(event);
        }
    }
}
