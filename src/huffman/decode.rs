//! Decoding: each digit walks one edge, and each leaf emits its symbol.

use std::ops::Range;

use super::forest::Forest;
use super::{Content, Digit, NodeId, SymbolId, Tree};

/// What a run of digits comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Symbol(SymbolId),
    /// The digits ran out at this inner node.
    Waiting(NodeId),
    /// The last digit of the run has no edge, or only a dummy at the end of it.
    DeadEnd,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecodedWord {
    pub digits: Range<usize>,
    pub meaning: Meaning,
}

/// Every digit lands in exactly one reading. After a dead end the walk starts again at the root.
pub fn decode(tree: &Tree, digits: &[Digit]) -> impl Iterator<Item = DecodedWord> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let mut node = tree.root();
        let mut end = start;
        digits.get(start)?;
        let meaning = loop {
            node = node.and_then(|node| tree.child(node, digits[end]));
            end += 1;
            match node.map(|node| (node, tree[node].content)) {
                None | Some((_, Content::Dummy | Content::Nyt)) => break Meaning::DeadEnd,
                Some((_, Content::Leaf(symbol))) => break Meaning::Symbol(symbol),
                Some((node, Content::Inner)) if end == digits.len() => {
                    break Meaning::Waiting(node);
                }
                Some(_) => {}
            }
        };
        Some(DecodedWord {
            digits: std::mem::replace(&mut start, end)..end,
            meaning,
        })
    })
}

/// Returns the node that a path from the root leads to, or the last one before it leaves the tree.
pub fn follow(tree: &Tree, digits: &[Digit]) -> Option<NodeId> {
    let walk = digits.iter().try_fold(tree.root()?, |node, &digit| {
        tree.child(node, digit).ok_or(node)
    });
    Some(walk.unwrap_or_else(|last| last))
}

/// Does as [`decode`] does, but stops at the end of the message if the alphabet has a symbol for
/// that.
pub fn decode_message(forest: Forest, digits: &[Digit]) -> impl Iterator<Item = DecodedWord> {
    let end = forest.alphabet.end().map(Meaning::Symbol);
    let mut is_over = false;
    decode(forest.tree, digits).take_while(move |decoded_word| {
        !std::mem::replace(&mut is_over, Some(decoded_word.meaning) == end)
    })
}
