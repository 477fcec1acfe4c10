//! The trees that exist at one moment, with the symbols that they are for.

use super::{Alphabet, NodeId, SymbolId, Tree, Word};

/// All the nodes of an arena, or only its oldest, which is how a construction is rewound without
/// copying. Merging makes the leaves first, so its forest grows together; the other methods make
/// the root first, so their one tree grows down.
#[derive(Clone, Copy)]
pub struct Forest<'a> {
    pub alphabet: &'a Alphabet,
    pub tree: &'a Tree,
    /// How many nodes exist so far.
    pub size: usize,
}

impl<'a> Forest<'a> {
    pub fn whole(alphabet: &'a Alphabet, tree: &'a Tree) -> Self {
        Self {
            alphabet,
            tree,
            size: tree.len(),
        }
    }

    /// Says whether every node exists.
    pub fn is_whole(self) -> bool {
        self.size == self.tree.len()
    }

    /// Says whether every node exists, and one tree holds all the weight.
    pub fn is_finished(self) -> bool {
        self.is_whole()
            && self
                .tree
                .root()
                .is_none_or(|root| { self.tree[root].weight } == self.alphabet.sum())
    }

    pub fn contains(self, node: NodeId) -> bool {
        node.index() < self.size
    }

    pub fn parent(self, node: NodeId) -> Option<NodeId> {
        self.tree[node]
            .parent
            .filter(|&parent| self.contains(parent))
    }

    pub fn children(self, node: NodeId) -> impl Iterator<Item = NodeId> + use<'a> {
        self.tree
            .children(node)
            .filter(move |&child| self.contains(child))
    }

    /// Returns the node itself, then its ancestors so far.
    pub fn upwards(self, node: NodeId) -> impl Iterator<Item = NodeId> + use<'a> {
        std::iter::successors(Some(node), move |&node| self.parent(node))
    }

    /// Returns the symbol's leaf, once it exists.
    pub fn leaf(self, symbol: SymbolId) -> Option<NodeId> {
        self.tree.leaf(symbol).filter(|&leaf| self.contains(leaf))
    }

    /// Returns the roots, in the left-to-right order that they have once every node exists.
    pub fn roots(self) -> Vec<NodeId> {
        let mut roots = Vec::new();
        let mut pending: Vec<_> = self.tree.roots().collect();
        pending.reverse();
        while let Some(node) = pending.pop() {
            if self.contains(node) {
                roots.push(node);
            } else {
                let first = pending.len();
                pending.extend(self.tree.children(node));
                pending[first..].reverse();
            }
        }
        roots
    }

    /// Returns the digits of a symbol's word that are settled so far.
    pub fn digits_so_far(self, symbol: SymbolId) -> Word {
        let path = self
            .tree
            .leaf(symbol)
            .into_iter()
            .flat_map(|leaf| self.tree.upwards(leaf));
        let settled = path.filter(|&node| self.contains(node) && self.parent(node).is_some());
        let digits: Word = settled.filter_map(|node| self.tree[node].digit).collect();
        digits.digits().rev().collect()
    }

    /// Returns a node's weight in the units of the source.
    pub fn weight(self, node: NodeId) -> String {
        self.alphabet.show(self.tree[node].weight)
    }
}
