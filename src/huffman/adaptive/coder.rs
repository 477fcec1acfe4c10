//! The tree of an adaptive code, and the two rules that keep it a Huffman tree.
//!
//! Nodes are known by their rank: 0 for the root, and the last for NYT, "not yet transmitted". A
//! book's numbers run the other way. Weights never rise with the rank, and ranks 2k + 1 and 2k + 2
//! are siblings with the bits 1 and 0. That is the sibling property.
//!
//! A leaf's symbol is kept apart from its rank, in a slot. Under Vitter's rule the slots count only
//! the leaves, so that a node can slide past thousands of them without moving any symbol.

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
    Leaf,
    /// Its children are this pair of ranks.
    Inner {
        pair: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct RankedNode {
    weight: u64,
    kind: NodeKind,
}

/// Symbols must be numbered in the order that they are first seen.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Coder {
    rule: Rule,
    /// The list is indexed by rank.
    nodes: Vec<RankedNode>,
    /// This is the rank of each pair's parent. Under Vitter's rule these stay in order.
    parents: Vec<usize>,
    /// This is the symbol in each slot. Under FGK, inner nodes have slots too, with none.
    symbols: Vec<Option<SymbolId>>,
    /// This is the slot of each symbol.
    slots: Vec<usize>,
}

pub const ROOT: usize = 0;

impl Coder {
    pub fn new(rule: Rule) -> Self {
        let nyt = RankedNode {
            weight: 0,
            kind: NodeKind::Nyt,
        };
        Self {
            rule,
            nodes: vec![nyt],
            parents: Vec::new(),
            symbols: Vec::new(),
            slots: Vec::new(),
        }
    }

    /// Counts one more of a symbol. `observe` is told of each change.
    pub fn update(&mut self, symbol: SymbolId, observe: &mut impl FnMut(Change)) {
        checkpoint();
        let is_new = symbol.index() >= self.symbol_count();
        if is_new {
            self.make(Change::Split, observe);
        }
        let leaf = self.rank_of_slot(self.slots[symbol.index()]);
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

    /// Returns the end of the run of such nodes that lies right ahead, or else the rank itself.
    fn last_ahead(&self, rank: usize, is_such: impl Fn(&RankedNode) -> bool) -> usize {
        let ahead = &self.nodes[..rank];
        // The nodes ahead are in order, so none that is such stands before the run.
        if ahead.last().is_some_and(&is_such) {
            ahead.partition_point(|other| !is_such(other))
        } else {
            rank
        }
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
            Change::Slide { from, to } => self.slide(from, to),
            Change::AddOne(rank) => self.nodes[rank].weight += 1,
        }
    }

    pub fn undo(&mut self, change: Change) {
        match change {
            Change::Split => {
                self.nodes.truncate(self.nodes.len() - 2);
                self.parents.pop();
                self.slots.pop();
                let nyt = self.nyt();
                self.nodes[nyt].kind = NodeKind::Nyt;
                self.symbols.truncate(self.slot_of(nyt));
            }
            Change::Swap { from, to } => self.swap(from, to),
            Change::Slide { from, to } => self.slide(to, from),
            Change::AddOne(rank) => self.nodes[rank].weight -= 1,
        }
    }

    fn split(&mut self) {
        let parent = self.nyt();
        self.nodes[parent].kind = NodeKind::Inner {
            pair: self.parents.len(),
        };
        self.parents.push(parent);
        self.nodes
            .extend([NodeKind::Leaf, NodeKind::Nyt].map(|kind| RankedNode { weight: 0, kind }));
        let slot = self.slot_of(parent + 1);
        self.symbols.resize(slot, None);
        self.symbols.push(Some(SymbolId::new(self.slots.len())));
        self.slots.push(slot);
    }

    fn swap(&mut self, a: usize, b: usize) {
        let slots = [a, b].map(|rank| self.slot_of(rank));
        self.symbols.swap(slots[0], slots[1]);
        for slot in slots {
            if let Some(symbol) = self.symbols[slot] {
                self.slots[symbol.index()] = slot;
            }
        }
        self.nodes.swap(a, b);
        self.note_parents([a, b]);
    }

    /// Moves a node past others that are all of the other kind, and all of one weight.
    fn slide(&mut self, from: usize, to: usize) {
        if self.nodes[from].is_inner() {
            // Without their symbols the leaves are alike, so only the farthest need move.
            self.nodes.swap(from, to);
            self.note_parents([to]);
        } else if to < from {
            self.nodes[to..=from].rotate_right(1);
            self.note_parents(to..=from);
        } else {
            self.nodes[from..=to].rotate_left(1);
            self.note_parents(from..=to);
        }
    }

    /// Records that any inner nodes among these ranks have come to be there.
    fn note_parents(&mut self, ranks: impl IntoIterator<Item = usize>) {
        for rank in ranks {
            if let NodeKind::Inner { pair } = self.nodes[rank].kind {
                self.parents[pair] = rank;
            }
        }
    }

    fn slot_of(&self, rank: usize) -> usize {
        match self.rule {
            Rule::Fgk => rank,
            Rule::Vitter => rank - self.parents.partition_point(|&parent| parent < rank),
        }
    }

    fn rank_of_slot(&self, slot: usize) -> usize {
        if self.rule == Rule::Fgk {
            return slot;
        }
        // An inner node is ahead of the leaf if no more leaves are ahead of it than of the leaf.
        let (mut inner_ahead, mut most) = (0, self.parents.len());
        while inner_ahead < most {
            let pair = inner_ahead.midpoint(most);
            if self.parents[pair] - pair <= slot {
                inner_ahead = pair + 1;
            } else {
                most = pair;
            }
        }
        slot + inner_ahead
    }

    pub fn nyt(&self) -> usize {
        self.nodes.len() - 1
    }

    pub fn leaf(&self, symbol: SymbolId) -> Option<usize> {
        Some(self.rank_of_slot(*self.slots.get(symbol.index())?))
    }

    pub fn symbol_count(&self) -> usize {
        self.slots.len()
    }

    /// A node keeps its id wherever it moves. The ids count the nodes in the order of their making.
    pub fn id(&self, rank: usize) -> NodeId {
        NodeId::new(match (self.nodes[rank].kind, self.content(rank)) {
            (NodeKind::Inner { pair }, _) => 2 * pair,
            (_, Content::Leaf(symbol)) => 2 * symbol.index() + 1,
            _ => self.nyt(),
        })
    }

    pub fn weight(&self, rank: usize) -> u64 {
        self.nodes[rank].weight
    }

    pub fn content(&self, rank: usize) -> Content {
        match self.nodes[rank].kind {
            NodeKind::Nyt => Content::Nyt,
            NodeKind::Leaf => self.symbols[self.slot_of(rank)].map_or(Content::Nyt, Content::Leaf),
            NodeKind::Inner { .. } => Content::Inner,
        }
    }

    pub fn parent(&self, rank: usize) -> Option<usize> {
        Some(self.parents[rank.checked_sub(1)? / 2])
    }

    pub fn child(&self, rank: usize, bit: Digit) -> Option<usize> {
        match self.nodes[rank].kind {
            NodeKind::Inner { pair } => Some(2 * pair + 2 - usize::from(bit)),
            NodeKind::Nyt | NodeKind::Leaf => None,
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
        ranks.sort_by_cached_key(|&rank| self.id(rank));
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
