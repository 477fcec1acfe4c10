//! Shannon–Fano coding: heaviest first, cut where the halves are closest, and cut the halves again.

use std::ops::Range;

use crate::huffman::{Alphabet, Arity, Content, FirstBit, NodeId, Tree, Weight};

#[derive(Debug)]
pub struct Splitting {
    pub tree: Tree,
    /// The groups in the order that they are cut. Each cut adds the next two nodes to the tree.
    pub cuts: Vec<NodeId>,
}

impl Splitting {
    pub fn run(alphabet: &Alphabet, first_bit: FirstBit) -> Self {
        let symbols = alphabet.heaviest_first();
        let mut before: Vec<Weight> = vec![0];
        for (index, &symbol) in symbols.iter().enumerate() {
            before.push(before[index] + alphabet.weight(symbol));
        }
        let content = |group: &Range<usize>| match group.len() {
            1 => Content::Leaf(symbols[group.start]),
            _ => Content::Inner,
        };

        let mut tree = Tree::new(alphabet);
        let mut cuts = Vec::new();
        let mut pending = Vec::new();
        match symbols[..] {
            [] => {}
            [lone] => tree.grow_path(lone, alphabet.sum(), &[0].into_iter().collect()),
            _ => pending.push((tree.add(Content::Inner, alphabet.sum()), 0..symbols.len())),
        }
        while let Some((node, group)) = pending.pop() {
            cuts.push(node);
            let cut = closest_cut(&before, &group);
            let halves = [(0, group.start..cut), (1, cut..group.end)].map(|(nth, half)| {
                let digit = first_bit.digit(nth, Arity::BINARY);
                (
                    tree.sprout(
                        node,
                        Some(digit),
                        content(&half),
                        before[half.end] - before[half.start],
                    ),
                    half,
                )
            });
            pending.extend(halves.into_iter().rev().filter(|(_, half)| half.len() > 1));
        }
        Self { tree, cuts }
    }
}

/// `before[i]` is the weight of the first `i` symbols. Of two equally good cuts, the earlier wins.
fn closest_cut(before: &[Weight], group: &Range<usize>) -> usize {
    let both_ends = before[group.start] + before[group.end];
    let gap = |cut: usize| (2 * before[cut]).abs_diff(both_ends);
    let first_past_middle = before.partition_point(|&weight| 2 * weight < both_ends);
    let candidates = [first_past_middle - 1, first_past_middle]
        .map(|cut| cut.clamp(group.start + 1, group.end - 1));
    if gap(candidates[0]) <= gap(candidates[1]) {
        candidates[0]
    } else {
        candidates[1]
    }
}
