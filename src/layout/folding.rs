//! Showing the top of a forest that is too large for its room.
//!
//! The paths to the commonest symbols are opened one after another, for as long as the drawing fits.
//! Every other subtree is a fold, which counts its symbols. Only what is drawn is laid out, so the
//! cost does not depend on the size of the tree.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use super::{Folds, GridSize, Namer, Stretch, TreeLayout, TreeStyle};
use crate::cancel::checkpoint;
use crate::huffman::{NodeId, Tree, Weight};

/// No leaf or fold takes fewer cells than a character and a blank.
pub const NARROWEST_TIP: usize = 2;
/// A tree of ordinary text has about this many more levels than an even one with as many tips.
const LEVELS_BEYOND_EVEN: usize = 2;
const MOST_STRETCH_ALONG: usize = 2;

/// What lies under each node of a tree.
pub struct Subtrees {
    symbols: Vec<u32>,
    heaviest_leaves: Vec<NodeId>,
}

impl Subtrees {
    pub fn of(tree: &Tree) -> Self {
        let nodes = || (0..tree.len()).map(NodeId::new);
        let mut subtrees = Self {
            symbols: nodes()
                .map(|node| tree.symbol(node).is_some().into())
                .collect(),
            heaviest_leaves: nodes().collect(),
        };
        let parents_first = tree.roots().flat_map(|root| tree.preorder(root));
        for node in Vec::from_iter(parents_first.map(|(node, _)| node))
            .into_iter()
            .rev()
        {
            checkpoint();
            if let Some(child) = tree
                .children(node)
                .max_by_key(|&child| subtrees.rank(tree, child))
            {
                subtrees.heaviest_leaves[node.index()] = subtrees.heaviest_leaves[child.index()];
                subtrees.symbols[node.index()] = tree
                    .children(node)
                    .map(|child| subtrees.symbols[child.index()])
                    .sum();
            }
        }
        subtrees
    }

    pub fn symbols_under(&self, node: NodeId) -> usize {
        self.symbols[node.index()] as usize
    }

    /// A subtree ranks by its heaviest leaf, and the older of two such leaves ranks higher.
    fn rank(&self, tree: &Tree, node: NodeId) -> (Weight, Reverse<NodeId>) {
        let leaf = self.heaviest_leaves[node.index()];
        (tree[leaf].weight, Reverse(leaf))
    }
}

#[derive(Clone, Copy)]
pub struct Folding<'a> {
    pub namer: Namer<'a>,
    pub subtrees: &'a Subtrees,
    pub style: TreeStyle,
    /// These trees stand side by side.
    pub roots: &'a [NodeId],
    /// These nodes and the paths to them are open, whether they fit or not.
    pub unfolded: &'a [NodeId],
    /// The user has folded these nodes, and they stay so.
    pub folded: &'a BTreeSet<NodeId>,
}

impl Folding<'_> {
    /// Opens as much as fits the room.
    pub fn layout_for(self, room: GridSize) -> TreeLayout {
        let forest = self.namer.forest;
        let stretch = self.stretch_for(room);
        let paths = self.unfolded.iter().flat_map(|&node| forest.upwards(node));
        let always_open: BTreeSet<_> = paths.filter(|node| !self.folded.contains(node)).collect();
        let with = |further: &[NodeId]| {
            let open = always_open.iter().chain(further).copied().collect();
            TreeLayout::new(
                self.namer,
                self.roots,
                self.folds(&open),
                self.style,
                stretch,
            )
        };
        let fits =
            |layout: &TreeLayout| layout.breadth_of(self.roots.iter().copied()) <= room.width;

        let mut best = with(&[]);
        if !fits(&best) {
            return best;
        }
        let levels = (0..)
            .take_while(|&levels| best.size(0, levels).height <= room.height)
            .last();
        let order = self.opening_order(
            &always_open,
            levels.unwrap_or(0),
            room.width / NARROWEST_TIP,
        );
        let mut untried = 1..order.len() + 1;
        while !untried.is_empty() {
            let count = untried.start.midpoint(untried.end);
            let layout = with(&order[..count]);
            if fits(&layout) {
                best = layout;
                untried.start = count + 1;
            } else {
                untried.end = count;
            }
        }
        best
    }

    /// The room alone decides how far apart the levels are, so that no step moves them.
    fn stretch_for(self, room: GridSize) -> Stretch {
        let levels = (room.width / NARROWEST_TIP).max(1).ilog2() as usize + LEVELS_BEYOND_EVEN;
        let rows_a_level = room.height.saturating_sub(2) / levels;
        let least = if self.style.is_flat() { 1 } else { 2 };
        Stretch {
            across: 0,
            along: rows_a_level.saturating_sub(least).min(MOST_STRETCH_ALONG),
        }
    }

    /// Returns up to `most` further nodes to open, each after its parent.
    fn opening_order(self, open: &BTreeSet<NodeId>, levels: usize, most: usize) -> Vec<NodeId> {
        let tree = self.namer.forest.tree;
        let entry = |node, level| (self.subtrees.rank(tree, node), node, level);
        let mut waiting = BinaryHeap::from_iter(self.roots.iter().map(|&root| entry(root, 0)));
        let mut order = Vec::new();
        while let Some((_, node, level)) = waiting.pop().filter(|_| order.len() < most) {
            if level < levels && tree.is_inner(node) && !self.folded.contains(&node) {
                order.extend((!open.contains(&node)).then_some(node));
                waiting.extend(tree.children(node).map(|child| entry(child, level + 1)));
            }
        }
        order
    }

    fn folds(self, open: &BTreeSet<NodeId>) -> Folds {
        let tree = self.namer.forest.tree;
        let children = open.iter().flat_map(|&node| tree.children(node));
        let reached = self.roots.iter().copied().chain(children);
        reached
            .filter(|node| tree.is_inner(*node) && !open.contains(node))
            .map(|node| (node, self.subtrees.symbols_under(node)))
            .collect()
    }
}
