//! Telling whether a tree has changed, without comparing its nodes.

use std::sync::atomic::{AtomicU64, Ordering};

/// A stamp is equal only to its own copies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp(u64);

impl Stamp {
    pub fn new() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// Equal revisions are of the same nodes in the same shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Revision {
    pub(super) identity: Stamp,
    pub(super) last_rearranged: Stamp,
    pub(super) node_count: usize,
}

impl Revision {
    /// Says whether an id names the same node in both, whatever their shapes.
    pub fn has_same_nodes(self, other: Self) -> bool {
        self.identity == other.identity
    }
}
