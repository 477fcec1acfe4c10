//! The order in which the trees of a forest are drawn.

use std::cmp::Reverse;

use crate::huffman::{Alphabet, Forest, NodeId, Origin};
use crate::layout::{ForestLayout, TreeLayout};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lineup<'a> {
    /// Every node is where it will be once all exist.
    FinalPlaces,
    /// The trees stand in the order of their first symbols, which gives no hint of what is merged
    /// next.
    InputOrder,
    HeaviestFirst,
    /// The lightest tree stands first, after a tree that is out of the queue.
    Lightest {
        in_hand: Option<NodeId>,
        /// These trees are yet to be taken, in this order. Some do not exist yet.
        upcoming: &'a [NodeId],
    },
}

impl Lineup<'_> {
    /// A text's symbols are listed heaviest first, and a table of weights keeps its own order.
    pub fn as_in_table(alphabet: &Alphabet) -> Self {
        match alphabet.origin {
            Origin::Counted(_) => Self::HeaviestFirst,
            Origin::Listed => Self::InputOrder,
        }
    }

    /// Returns the roots of the forest from left to right.
    pub fn roots(self, forest: Forest) -> Vec<NodeId> {
        match self {
            Self::InputOrder => {
                let mut roots = forest.roots();
                roots.sort_by_cached_key(|&root| forest.tree.symbols_under(root).min());
                roots
            }
            Self::HeaviestFirst => {
                let mut roots = Self::InputOrder.roots(forest);
                roots.sort_by_key(|&root| Reverse(forest.tree[root].weight));
                roots
            }
            Self::Lightest { in_hand, upcoming } if !forest.is_whole() => {
                let is_waiting = |&node: &NodeId| forest.contains(node) && Some(node) != in_hand;
                in_hand
                    .into_iter()
                    .chain(upcoming.iter().copied().filter(is_waiting))
                    .collect()
            }
            Self::FinalPlaces | Self::Lightest { .. } => forest.roots(),
        }
    }

    /// `room` is the number of cells across that the trees may spread over.
    pub fn lay_out(self, layout: &TreeLayout, forest: Forest, room: usize) -> ForestLayout {
        match self {
            Self::FinalPlaces => ForestLayout::in_final_places(layout),
            Self::Lightest { .. } if forest.is_whole() => ForestLayout::in_final_places(layout),
            Self::InputOrder | Self::HeaviestFirst | Self::Lightest { .. } => {
                ForestLayout::lined_up(layout, &self.roots(forest), room)
            }
        }
    }
}
