//! What exchanging two subtrees does to the total.

use crate::huffman::{NodeId, Tree, Weight};
use crate::layout::Namer;

/// The depths are those before the swap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Swap {
    pub x: NodeId,
    pub y: NodeId,
    depth_x: usize,
    depth_y: usize,
}

impl Swap {
    /// Returns `None` if one of the nodes holds the other.
    pub fn new(tree: &Tree, x: NodeId, y: NodeId) -> Option<Self> {
        let are_nested =
            tree.upwards(x).any(|node| node == y) || tree.upwards(y).any(|node| node == x);
        (!are_nested).then(|| Self {
            x,
            y,
            depth_x: tree.depth(x),
            depth_y: tree.depth(y),
        })
    }

    pub fn change(self, tree: &Tree) -> i128 {
        (tree[self.x].weight as i128 - tree[self.y].weight as i128)
            * (self.depth_y as i128 - self.depth_x as i128)
    }

    pub fn total_after(self, tree: &Tree, total: Weight) -> Weight {
        total.saturating_add_signed(self.change(tree))
    }

    /// Returns "(5 − 45) × (3 − 2) = −40".
    pub fn arithmetic(self, namer: Namer) -> String {
        let change = self.change(namer.forest.tree);
        let sign = match change {
            ..0 => "−",
            0 => "",
            1.. => "+",
        };
        let x = namer.weight(self.x);
        let y = namer.weight(self.y);
        format!(
            "({x} − {y}) × ({} − {}) = {sign}{}",
            self.depth_y,
            self.depth_x,
            namer.amount(change.unsigned_abs())
        )
    }
}
