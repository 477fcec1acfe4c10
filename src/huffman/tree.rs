//! The code tree, or several trees that are yet to be joined.
//!
//! Nodes live in an arena in the order they were made, and keep their ids however they are linked.
//! Nothing here recurses: the user controls the depth.

use std::iter::successors;
use std::num::NonZeroU32;
use std::ops::Index;

use super::revision::{Revision, Stamp};
use super::{Alphabet, Code, Digit, SymbolId, Weight, Word};
use crate::cancel::checkpoint;

/// A node's place in the arena. A smaller id is an older node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(NonZeroU32);

impl NodeId {
    pub fn new(index: usize) -> Self {
        Self(NonZeroU32::MIN.saturating_add(index as u32))
    }

    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Leaf(SymbolId),
    /// A weightless leaf that fills up a tree with more than two branches.
    Dummy,
    /// The weightless leaf of an adaptive code, which stands for every symbol not yet seen.
    Nyt,
    Inner,
}

/// A node is packed, since aligning the weight to 16 bytes would make a large tree a fifth larger.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(Rust, packed(8))]
pub struct Node {
    pub weight: Weight,
    pub content: Content,
    pub parent: Option<NodeId>,
    /// The mark on the edge from the parent. In a code that is not prefix-free, a symbol whose word
    /// ends at an inner node hangs below it by an edge without a digit.
    pub digit: Option<Digit>,
    first_child: Option<NodeId>,
    next_sibling: Option<NodeId>,
}

#[derive(Clone, Debug)]
pub struct Tree {
    nodes: Vec<Node>,
    leaves: Vec<Option<NodeId>>,
    symbol_count: usize,
    root: Option<NodeId>,
    identity: Stamp,
    last_rearranged: Stamp,
}

impl Index<NodeId> for Tree {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id.index()]
    }
}

impl Tree {
    pub fn new(alphabet: &Alphabet) -> Self {
        let nodes = Vec::with_capacity(2 * alphabet.len());
        Self {
            nodes,
            leaves: vec![None; alphabet.len()],
            symbol_count: 0,
            root: None,
            identity: Stamp::new(),
            last_rearranged: Stamp::new(),
        }
    }

    pub fn from_code(alphabet: &Alphabet, code: &Code) -> Self {
        let mut tree = Self::new(alphabet);
        for (symbol, word) in code.words() {
            tree.grow_path(symbol, alphabet.weight(symbol), word);
        }
        tree
    }

    /// Takes every node away, for them to be added again under the same ids.
    pub(super) fn clear(&mut self, symbol_count: usize) {
        self.nodes.clear();
        self.leaves = vec![None; symbol_count.max(self.leaves.len())];
        self.symbol_count = 0;
        self.root = None;
        self.last_rearranged = Stamp::new();
    }

    /// Adds a node with no parent. The first node added, or the last one joined, is the root.
    pub fn add(&mut self, content: Content, weight: Weight) -> NodeId {
        checkpoint();
        let id = NodeId::new(self.nodes.len());
        self.nodes.push(Node {
            weight,
            content,
            parent: None,
            digit: None,
            first_child: None,
            next_sibling: None,
        });
        if let Content::Leaf(symbol) = content {
            let earlier = self.leaves[symbol.index()].replace(id);
            self.symbol_count += usize::from(earlier.is_none());
        }
        self.root.get_or_insert(id);
        id
    }

    /// Puts a new node above the given trees, each on the edge with its digit.
    pub fn join(&mut self, branches: impl IntoIterator<Item = (Digit, NodeId)>) -> NodeId {
        let parent = self.add(Content::Inner, 0);
        for (digit, child) in branches {
            self.node_mut(parent).weight += self[child].weight;
            self.attach(parent, Some(digit), child);
        }
        self.root = Some(parent);
        parent
    }

    /// Undoes the last [`Self::join`].
    pub fn unjoin(&mut self) {
        let parent = NodeId::new(self.len() - 1);
        while let Some(child) = self[parent].first_child {
            self.detach(child);
        }
        self.nodes.pop();
        self.root = self.len().checked_sub(1).map(NodeId::new);
        self.last_rearranged = Stamp::new();
    }

    /// Adds a node below `parent`, whose own weight stays as it is.
    pub fn sprout(
        &mut self,
        parent: NodeId,
        digit: Option<Digit>,
        content: Content,
        weight: Weight,
    ) -> NodeId {
        let child = self.add(content, weight);
        self.attach(parent, digit, child);
        child
    }

    /// Adds a symbol at the end of the path that its word spells.
    pub fn grow_path(&mut self, symbol: SymbolId, weight: Weight, word: &Word) {
        let mut node = self.root.unwrap_or_else(|| self.add(Content::Inner, 0));
        let mut digits = word.digits().peekable();
        loop {
            // A word that runs through another symbol's leaf pushes that symbol down.
            if let content @ Content::Leaf(_) = self[node].content {
                self.node_mut(node).content = Content::Inner;
                self.sprout(node, None, content, self[node].weight);
            }
            self.node_mut(node).weight += weight;
            let digit = digits.next();
            node = match digit.and_then(|digit| self.child(node, digit)) {
                Some(child) => child,
                None if digits.peek().is_some() => self.sprout(node, digit, Content::Inner, 0),
                None => {
                    self.sprout(node, digit, Content::Leaf(symbol), weight);
                    return;
                }
            };
        }
    }

    /// Exchanges two subtrees, neither of which may hold the other.
    pub fn swap(&mut self, a: NodeId, b: NodeId) {
        self.last_rearranged = Stamp::new();
        for (leaving, arriving) in [(a, b), (b, a)] {
            let leaving_weight = self[leaving].weight;
            let arriving_weight = self[arriving].weight;
            let mut above = self[leaving].parent;
            while let Some(id) = above {
                let node = self.node_mut(id);
                node.weight = node.weight + arriving_weight - leaving_weight;
                above = node.parent;
            }
        }
        if let (Some(seat_a), Some(seat_b)) = (self.detach(a), self.detach(b)) {
            self.attach(seat_a.0, seat_a.1, b);
            self.attach(seat_b.0, seat_b.1, a);
        }
    }

    /// Takes out a node with one child, which moves up into its place.
    pub fn bypass(&mut self, node: NodeId) {
        let Some(child) = self[node].first_child else {
            return;
        };
        self.last_rearranged = Stamp::new();
        self.detach(child);
        match self.detach(node) {
            Some((parent, digit)) => self.attach(parent, digit, child),
            None => self.root = Some(child),
        }
    }

    /// Keeps the children in the order of their digits.
    pub(super) fn attach(&mut self, parent: NodeId, digit: Option<Digit>, child: NodeId) {
        let before = self
            .children(parent)
            .take_while(|&sibling| self[sibling].digit <= digit)
            .last();
        let next_sibling = self.link_after(parent, before).replace(child);
        let node = self.node_mut(child);
        node.parent = Some(parent);
        node.digit = digit;
        node.next_sibling = next_sibling;
    }

    /// Returns the parent and the digit that the node had.
    fn detach(&mut self, child: NodeId) -> Option<(NodeId, Option<Digit>)> {
        let parent = self.node_mut(child).parent.take()?;
        let before = self
            .children(parent)
            .take_while(|&sibling| sibling != child)
            .last();
        *self.link_after(parent, before) = self.node_mut(child).next_sibling.take();
        Some((parent, self.node_mut(child).digit.take()))
    }

    fn link_after(&mut self, parent: NodeId, sibling: Option<NodeId>) -> &mut Option<NodeId> {
        match sibling {
            Some(sibling) => &mut self.node_mut(sibling).next_sibling,
            None => &mut self.node_mut(parent).first_child,
        }
    }

    fn node_mut(&mut self, id: NodeId) -> &mut Node {
        &mut self.nodes[id.index()]
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// Returns how many symbols have a leaf.
    pub fn symbol_count(&self) -> usize {
        self.symbol_count
    }

    pub fn root(&self) -> Option<NodeId> {
        self.root
    }

    /// Returns the top of every tree, the oldest first.
    pub fn roots(&self) -> impl Iterator<Item = NodeId> {
        let is_bypassed = |node| self.is_inner(node) && self[node].first_child.is_none();
        let nodes = (0..self.len()).map(NodeId::new);
        nodes.filter(move |&node| self[node].parent.is_none() && !is_bypassed(node))
    }

    pub fn revision(&self) -> Revision {
        Revision {
            identity: self.identity,
            last_rearranged: self.last_rearranged,
            node_count: self.len(),
        }
    }

    pub fn leaf(&self, symbol: SymbolId) -> Option<NodeId> {
        self.leaves[symbol.index()]
    }

    pub fn symbol(&self, node: NodeId) -> Option<SymbolId> {
        match self[node].content {
            Content::Leaf(symbol) => Some(symbol),
            Content::Dummy | Content::Nyt | Content::Inner => None,
        }
    }

    pub fn is_inner(&self, node: NodeId) -> bool {
        self[node].content == Content::Inner
    }

    pub fn children(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        successors(self[node].first_child, |&child| self[child].next_sibling)
    }

    pub fn child(&self, node: NodeId, digit: Digit) -> Option<NodeId> {
        self.children(node)
            .find(|&child| self[child].digit == Some(digit))
    }

    /// Returns the node itself, then its parent, and so on up to the root.
    pub fn upwards(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        successors(Some(node), |&node| self[node].parent)
    }

    pub fn depth(&self, node: NodeId) -> usize {
        self.upwards(node).count() - 1
    }

    /// Returns the digits from the root down to the node.
    pub fn word(&self, node: NodeId) -> Word {
        let digits: Word = self
            .upwards(node)
            .filter_map(|node| self[node].digit)
            .collect();
        digits.digits().rev().collect()
    }

    /// Returns the subtree under `top`, parents first and left to right, with each node's depth in
    /// it.
    pub fn preorder(&self, top: NodeId) -> impl Iterator<Item = (NodeId, usize)> {
        successors(Some((top, 0)), |&(node, depth)| {
            if let Some(child) = self[node].first_child {
                return Some((child, depth + 1));
            }
            self.upwards(node)
                .zip((1..=depth).rev())
                .find_map(|(node, depth)| Some((self[node].next_sibling?, depth)))
        })
    }

    /// Returns the whole tree in [`Self::preorder`].
    pub fn walk(&self) -> impl Iterator<Item = (NodeId, usize)> {
        self.root.into_iter().flat_map(|root| self.preorder(root))
    }

    /// Returns the symbols under a node, left to right.
    pub fn symbols_under(&self, top: NodeId) -> impl Iterator<Item = SymbolId> {
        self.preorder(top).filter_map(|(node, _)| self.symbol(node))
    }

    /// Reads every symbol's word off its path.
    pub fn code(&self) -> Code {
        let mut code = Code::empty(self.leaves.len());
        let mut path = Word::default();
        for (node, depth) in self.walk().skip(1) {
            checkpoint();
            path.truncate(depth - 1);
            if let Some(digit) = self[node].digit {
                path.push(digit);
            }
            if let Some(symbol) = self.symbol(node) {
                code.set(symbol, path.clone());
            }
        }
        code
    }
}
