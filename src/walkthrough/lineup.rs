//! The order in which the trees of a forest are drawn.

use crate::huffman::{Forest, NodeId};
use crate::layout::{ForestLayout, TreeLayout};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lineup<'a> {
    /// Every node is where it will be once all exist.
    FinalPlaces,
    /// By their first symbols, which gives no hint of what is merged next.
    InputOrder,
    /// Lightest first, after a tree that is out of the queue.
    Lightest {
        in_hand: Option<NodeId>,
        /// All that are yet to be taken, in their order. Some do not exist yet.
        upcoming: &'a [NodeId],
    },
}

impl Lineup<'_> {
    /// `room` is the number of cells across that the trees may spread over.
    pub fn lay_out(self, layout: &TreeLayout, forest: Forest, room: usize) -> ForestLayout {
        let roots = match self {
            Self::InputOrder => {
                let mut roots = forest.roots();
                roots.sort_by_cached_key(|&root| forest.tree.symbols_under(root).min());
                roots
            }
            Self::Lightest { in_hand, upcoming } if !forest.is_whole() => {
                let waiting = upcoming
                    .iter()
                    .copied()
                    .filter(|&node| forest.contains(node) && Some(node) != in_hand);
                in_hand.into_iter().chain(waiting).collect()
            }
            Self::FinalPlaces | Self::Lightest { .. } => {
                return ForestLayout::in_final_places(layout);
            }
        };
        ForestLayout::lined_up(layout, &roots, room)
    }
}
