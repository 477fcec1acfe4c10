//! Why a prefix-free code is worse than ours, or how an optimal one differs from it.

use std::collections::BTreeSet;

use crate::huffman::{Convention, NodeId, Solution, SymbolId, Tree, Weight};
use crate::lesson::Swap;

/// A merge, counted from 1, that passed over a lighter tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WrongMerge {
    pub number: usize,
    pub joined: [NodeId; 2],
    pub lightest: [NodeId; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// All that occurs below this node is under one of its branches.
    OneChild(NodeId),
    /// `x` is the heavier and the deeper.
    HeavyBelowLight(Swap),
    Merge(WrongMerge),
    /// Ours gives this leaf's symbol a shorter word, of this length.
    Length(NodeId, usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Difference {
    /// These conventions give this very code, and there is at least one.
    Convention(Vec<Convention>),
    /// This leaf has a word although it weighs nothing, so our tree lacks it.
    Unused(NodeId),
    /// It is our tree, with 0 and 1 swapped at these nodes.
    Mirrored(Vec<NodeId>),
    /// A run of the algorithm that made this node, which ours lacks.
    Tie(NodeId),
    NotHuffman(WrongMerge),
    /// The words differ, under a limit or more digits, where nothing closer is said.
    Words,
}

impl Cause {
    /// `is_plain` is whether ours is plain binary Huffman coding.
    pub fn find(answer: &Solution, ours: &Solution, is_plain: bool) -> Self {
        let tree = answer.tree();
        let too_long = || {
            let loss = |&id: &SymbolId| {
                answer.alphabet.weight(id)
                    * answer.code.length(id).saturating_sub(ours.code.length(id)) as Weight
            };
            let symbol = answer.alphabet.used().max_by_key(loss)?;
            Some(Self::Length(tree.leaf(symbol)?, ours.code.length(symbol)))
        };
        let has_one_child = |&node: &NodeId| {
            tree.children(node)
                .filter(|&child| tree[child].weight > 0)
                .count()
                == 1
        };
        let one_child = tree
            .walk()
            .map(|(node, _)| node)
            .filter(has_one_child)
            .max_by_key(|&node| (tree[node].weight, node));
        one_child
            .map(Self::OneChild)
            .or_else(|| heavy_below_light(tree).map(Self::HeavyBelowLight))
            .or_else(|| is_plain.then(|| first_wrong_merge(tree))?.map(Self::Merge))
            .or_else(too_long)
            .expect("a worse code has a longer word")
    }
}

impl Difference {
    pub fn find(theirs: &Tree, ours: &Tree) -> Self {
        let is_unused = |&node: &NodeId| theirs.symbol(node).is_some() && theirs[node].weight == 0;
        if let Some(leaf) = theirs.walk().map(|(node, _)| node).find(is_unused) {
            return Self::Unused(leaf);
        }
        if let Some(merge) = first_wrong_merge(theirs) {
            return Self::NotHuffman(merge);
        }
        let mut twins = vec![None; theirs.len()];
        let mut mirrored = Vec::new();
        let parents_first: Vec<_> = theirs.walk().collect();
        for &(node, _) in parents_first.iter().rev() {
            let twin = |child: NodeId| twins[child.index()].map(|twin: NodeId| &ours[twin]);
            let parents: BTreeSet<_> = theirs
                .children(node)
                .map(|child| twin(child).and_then(|twin| twin.parent))
                .collect();
            if parents.len() > 1 {
                return Self::Tie(node);
            }
            if theirs
                .children(node)
                .any(|child| twin(child).is_some_and(|twin| twin.digit != theirs[child].digit))
            {
                mirrored.push(node);
            }
            twins[node.index()] = theirs
                .symbol(node)
                .map_or(parents.first().copied().flatten(), |symbol| {
                    ours.leaf(symbol)
                });
        }
        Self::Mirrored(mirrored)
    }
}

/// Each leaf is tried against the lightest leaf above it, and the swap that gains most is kept.
fn heavy_below_light(tree: &Tree) -> Option<Swap> {
    let mut leaves: Vec<_> = tree
        .walk()
        .filter(|&(node, _)| !tree.is_inner(node))
        .map(|(node, depth)| (depth, tree[node].weight, node))
        .collect();
    leaves.sort_unstable();
    let mut lightest = *leaves.first()?;
    let mut best = None;
    for level in leaves.chunk_by(|a, b| a.0 == b.0) {
        let (depth, weight, heaviest) = level[level.len() - 1];
        let gain = weight.saturating_sub(lightest.1) * (depth - lightest.0) as u128;
        best = best.max((gain > 0).then_some((gain, heaviest, lightest.2)));
        lightest = std::cmp::min_by_key(lightest, level[0], |leaf| leaf.1);
    }
    best.and_then(|(_, heavy, light)| Swap::new(tree, heavy, light))
}

/// Rebuilds the tree from its leaves, always by the lightest merge that it allows. If that one does
/// not take the two lightest trees, none does.
fn first_wrong_merge(tree: &Tree) -> Option<WrongMerge> {
    let keyed = |node: NodeId| (tree[node].weight, node);
    let pair = |nodes: &mut dyn Iterator<Item = NodeId>| Some([nodes.next()?, nodes.next()?]);
    let mut waiting: BTreeSet<_> = tree
        .walk()
        .filter(|&(node, _)| !tree.is_inner(node))
        .map(|(node, _)| keyed(node))
        .collect();
    let ready_parent = |node: NodeId, waiting: &BTreeSet<_>| {
        tree[node]
            .parent
            .filter(|&parent| {
                tree.children(parent)
                    .all(|child| waiting.contains(&keyed(child)))
            })
            .map(keyed)
    };
    let mut ready: BTreeSet<_> = waiting
        .iter()
        .filter_map(|&(_, node)| ready_parent(node, &waiting))
        .collect();
    for number in 1.. {
        let (weight, parent) = ready.pop_first()?;
        let joined = pair(&mut tree.children(parent))?;
        let lightest = pair(&mut waiting.iter().map(|&(_, node)| node))?;
        if weight > tree[lightest[0]].weight + tree[lightest[1]].weight {
            return Some(WrongMerge {
                number,
                joined,
                lightest,
            });
        }
        for &child in joined.iter() {
            waiting.remove(&keyed(child));
        }
        waiting.insert((weight, parent));
        ready.extend(ready_parent(parent, &waiting));
    }
    None
}
