//! The tree of an adaptive code, and the two rules that keep it a Huffman tree.
//!
//! Nodes are known by their rank: 0 for the root, and the last for NYT, "not yet transmitted". A
//! book's numbers run the other way. Weights never rise with the rank, and ranks 2k + 1 and 2k + 2
//! are siblings with the bits 1 and 0. That is the sibling property.

use smallvec::SmallVec;

use crate::cancel::checkpoint;
use crate::huffman::recipe::Rule;
use crate::huffman::symbol::SymbolId;
use crate::huffman::tree::{Content, NodeId, Tree};
use crate::huffman::word::{Digit, Word};

/// Each can be undone from the tree that it leaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// NYT becomes the parent of itself and of a new symbol's leaf.
    Split,
    /// Two subtrees trade ranks. `to` is the nearer to the root.
    Swap {
        from: usize,
        to: usize,
    },
    /// A subtree moves towards the root, and those that it passes each move back one.
    Slide {
        from: usize,
        to: usize,
    },
    AddOne(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum NodeKind {
    Nyt,
    Leaf(SymbolId),
    /// Its children are this pair of ranks.
    Inner {
        pair: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct RankedNode {
    /// It keeps this wherever it moves.
    id: NodeId,
    weight: u64,
    kind: NodeKind,
}

/// Symbols must be numbered in the order that they are first seen.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Coder {
    rule: Rule,
    /// The list is indexed by rank.
    nodes: Vec<RankedNode>,
    /// The rank of each pair's parent.
    parents: Vec<usize>,
    /// The rank of each symbol's leaf.
    leaves: Vec<usize>,
}

pub const ROOT: usize = 0;

impl Coder {
    pub fn new(rule: Rule) -> Self {
        let nyt = RankedNode {
            id: NodeId::new(0),
            weight: 0,
            kind: NodeKind::Nyt,
        };
        Self {
            rule,
            nodes: vec![nyt],
            parents: Vec::new(),
            leaves: Vec::new(),
        }
    }

    /// Counts one more of a symbol. `observe` is told of each change.
    pub fn update(&mut self, symbol: SymbolId, observe: &mut impl FnMut(Change)) {
        checkpoint();
        let is_new = self.leaf(symbol).is_none();
        if is_new {
            self.make(Change::Split, observe);
        }
        let leaf = self.leaves[symbol.index()];
        match self.rule {
            Rule::Fgk => self.swap_upwards(leaf, observe),
            Rule::Vitter => self.slide_upwards(leaf, observe),
        }
    }

    fn swap_upwards(&mut self, leaf: usize, observe: &mut impl FnMut(Change)) {
        let mut next = Some(leaf);
        while let Some(mut rank) = next {
            let weight = self.weight(rank);
            let leader = self.last_ahead(rank, |other| other.weight == weight);
            // Only NYT's sibling weighs as much as its parent, which is then right ahead of it.
            if leader != rank && Some(leader) != self.parent(rank) {
                self.make(
                    Change::Swap {
                        from: rank,
                        to: leader,
                    },
                    observe,
                );
                rank = leader;
            }
            self.make(Change::AddOne(rank), observe);
            next = self.parent(rank);
        }
    }

    fn slide_upwards(&mut self, leaf: usize, observe: &mut impl FnMut(Change)) {
        let weight = self.weight(leaf);
        let leader = self.last_ahead(leaf, |other| other.weight == weight && !other.is_inner());
        if leader != leaf {
            self.make(
                Change::Swap {
                    from: leaf,
                    to: leader,
                },
                observe,
            );
        }
        // NYT's sibling would slide past its own parent, so it waits until last.
        let waits = leader + 1 == self.nyt();
        let mut next = if waits {
            self.parent(leader)
        } else {
            Some(leader)
        };
        while let Some(rank) = next {
            next = self.slide_and_add_one(rank, observe);
        }
        if waits {
            self.slide_and_add_one(leader, observe);
        }
    }

    /// Returns the node whose subtree has gained the one.
    fn slide_and_add_one(
        &mut self,
        from: usize,
        observe: &mut impl FnMut(Change),
    ) -> Option<usize> {
        let node = self.nodes[from];
        let to = self.last_ahead(from, |other| match node.is_inner() {
            true => !other.is_inner() && other.weight == node.weight + 1,
            false => other.is_inner() && other.weight == node.weight,
        });
        if to != from {
            self.make(Change::Slide { from, to }, observe);
        }
        self.make(Change::AddOne(to), observe);
        // An inner node leaves a heavier leaf in its old place.
        self.parent(if node.is_inner() { from } else { to })
    }

    /// The end of the run of such nodes that lies right ahead, or else the rank itself.
    fn last_ahead(&self, rank: usize, is_such: impl Fn(&RankedNode) -> bool) -> usize {
        rank - self.nodes[..rank]
            .iter()
            .rev()
            .take_while(|other| is_such(other))
            .count()
    }

    #[inline]
    fn make(&mut self, change: Change, observe: &mut impl FnMut(Change)) {
        self.apply(change);
        observe(change);
    }

    #[inline]
    pub fn apply(&mut self, change: Change) {
        match change {
            Change::Split => self.split(),
            Change::Swap { from, to } => self.swap(from, to),
            Change::Slide { from, to } => {
                self.nodes[to..=from].rotate_right(1);
                self.note_ranks(to..=from);
            }
            Change::AddOne(rank) => self.nodes[rank].weight += 1,
        }
    }

    pub fn undo(&mut self, change: Change) {
        match change {
            Change::Split => {
                self.nodes.truncate(self.nodes.len() - 2);
                self.parents.pop();
                self.leaves.pop();
                let nyt = self.nyt();
                self.nodes[nyt].kind = NodeKind::Nyt;
            }
            Change::Swap { from, to } => self.swap(from, to),
            Change::Slide { from, to } => {
                self.nodes[to..=from].rotate_left(1);
                self.note_ranks(to..=from);
            }
            Change::AddOne(rank) => self.nodes[rank].weight -= 1,
        }
    }

    fn split(&mut self) {
        let parent = self.nyt();
        self.nodes[parent].kind = NodeKind::Inner {
            pair: self.parents.len(),
        };
        self.parents.push(parent);
        for kind in [
            NodeKind::Leaf(SymbolId::new(self.leaves.len())),
            NodeKind::Nyt,
        ] {
            self.nodes.push(RankedNode {
                id: NodeId::new(self.nodes.len()),
                weight: 0,
                kind,
            });
        }
        self.leaves.push(parent + 1);
    }

    fn swap(&mut self, a: usize, b: usize) {
        self.nodes.swap(a, b);
        self.note_ranks([a, b]);
    }

    /// Records that the nodes of these ranks have come to be there.
    fn note_ranks(&mut self, ranks: impl IntoIterator<Item = usize>) {
        for rank in ranks {
            match self.nodes[rank].kind {
                NodeKind::Nyt => {}
                NodeKind::Leaf(symbol) => self.leaves[symbol.index()] = rank,
                NodeKind::Inner { pair } => self.parents[pair] = rank,
            }
        }
    }

    pub fn nyt(&self) -> usize {
        self.nodes.len() - 1
    }

    pub fn leaf(&self, symbol: SymbolId) -> Option<usize> {
        self.leaves.get(symbol.index()).copied()
    }

    pub fn symbol_count(&self) -> usize {
        self.leaves.len()
    }

    pub fn id(&self, rank: usize) -> NodeId {
        self.nodes[rank].id
    }

    pub fn weight(&self, rank: usize) -> u64 {
        self.nodes[rank].weight
    }

    pub fn content(&self, rank: usize) -> Content {
        match self.nodes[rank].kind {
            NodeKind::Nyt => Content::Nyt,
            NodeKind::Leaf(symbol) => Content::Leaf(symbol),
            NodeKind::Inner { .. } => Content::Inner,
        }
    }

    pub fn parent(&self, rank: usize) -> Option<usize> {
        Some(self.parents[rank.checked_sub(1)? / 2])
    }

    pub fn child(&self, rank: usize, bit: Digit) -> Option<usize> {
        match self.nodes[rank].kind {
            NodeKind::Inner { pair } => Some(2 * pair + 2 - usize::from(bit)),
            NodeKind::Nyt | NodeKind::Leaf(_) => None,
        }
    }

    pub fn word(&self, rank: usize) -> Word {
        let upwards = std::iter::successors(Some(rank), |&rank| self.parent(rank));
        let bits: SmallVec<[Digit; 32]> = upwards
            .take_while(|&rank| rank != ROOT)
            .map(bit_of)
            .collect();
        bits.into_iter().rev().collect()
    }

    /// Makes a tree the same as this one. Each node has the id that it had the last time.
    pub fn copy_into(&self, tree: &mut Tree) {
        let mut ranks = Vec::from_iter(0..self.nodes.len());
        ranks.sort_unstable_by_key(|&rank| self.id(rank));
        tree.clear(self.symbol_count());
        for rank in ranks {
            tree.add(self.content(rank), self.weight(rank).into());
        }
        for rank in 0..self.nodes.len() {
            if let Some(parent) = self.parent(rank) {
                tree.attach(self.id(parent), Some(bit_of(rank)), self.id(rank));
            }
        }
    }
}

fn bit_of(rank: usize) -> Digit {
    (rank % 2) as Digit
}

impl RankedNode {
    fn is_inner(&self) -> bool {
        matches!(self.kind, NodeKind::Inner { .. })
    }
}
