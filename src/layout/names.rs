//! What a node is called, the same in every pane and sentence.

use std::iter::successors;

use super::{Charset, Referent, Sentence, shorten};
use crate::huffman::Symbol;
use crate::huffman::{Alphabet, Content, Forest, NodeId, Piece, SymbolId, Weight};

const LONGEST_LABEL: usize = 18;
/// In the name of a merged tree, each symbol is cut to this many cells.
const LONGEST_PART: usize = 6;
/// The symbols under a node are listed up to this many.
const MOST_MEMBERS: usize = 4;
const LONGEST_WEIGHT: usize = 10;

#[derive(Clone, Copy)]
pub struct Namer<'a> {
    pub forest: Forest<'a>,
    pub charset: Charset,
}

impl<'a> Namer<'a> {
    pub fn new(forest: Forest<'a>, charset: Charset) -> Self {
        Self { forest, charset }
    }

    pub fn symbol(self, symbol: SymbolId) -> String {
        label(self.forest.alphabet, symbol, self.charset)
    }

    /// A piece of a message may be no symbol of the alphabet.
    pub fn piece(self, piece: &Piece) -> String {
        match &piece.symbol {
            Ok(symbol) => self.symbol(*symbol),
            Err(unknown) => self.charset.label(unknown),
        }
    }

    /// A leaf is called by its symbol, and a merged tree by its first and last leaves: `p+r` with
    /// two, and `m…e` with more.
    pub fn name(self, node: NodeId) -> String {
        match self.forest.tree[node].content {
            Content::Leaf(symbol) => leaf_name(self.forest.alphabet, symbol, self.charset),
            Content::Dummy => "dummy".into(),
            Content::Nyt => "NYT".into(),
            Content::Inner => self.name_by_leaves(node),
        }
    }

    fn name_by_leaves(self, top: NodeId) -> String {
        let tree = self.forest.tree;
        let first = successors(Some(top), |&node| tree.children(node).next()).last();
        let last = successors(Some(top), |&node| tree.children(node).last()).last();
        match first.zip(last).filter(|&(first, _)| !tree.is_inner(first)) {
            None => "empty".into(),
            Some((first, last)) if first == last => {
                format!("({})", shorten(&self.name(first), LONGEST_PART))
            }
            Some((first, last)) => {
                let is_pair =
                    tree[first].parent == tree[last].parent && tree.children(top).count() <= 2;
                merged_name([first, last].map(|leaf| self.name(leaf)), is_pair)
            }
        }
    }

    /// Returns the first few symbols under a node: "c b", or "q i c k …".
    pub fn members(self, node: NodeId) -> String {
        let mut symbols = self.forest.tree.symbols_under(node);
        let mut labels: Vec<_> = symbols
            .by_ref()
            .take(MOST_MEMBERS)
            .map(|id| self.symbol(id))
            .collect();
        labels.extend(symbols.next().map(|_| "…".into()));
        labels.join(" ")
    }

    pub fn weight(self, node: NodeId) -> String {
        self.amount(self.forest.tree[node].weight)
    }

    pub fn amount(self, weight: Weight) -> String {
        brief(self.forest.alphabet, weight)
    }

    /// Returns the name with the weight: `e:9`, or `f+e:14`.
    pub fn tag(self, node: NodeId) -> String {
        [&self.name(node), ":", &self.weight(node)].concat()
    }

    /// Returns the node's tag, as a part of a sentence.
    pub fn mention(self, node: NodeId) -> Sentence {
        Sentence::naming(self.tag(node), Referent::Node(node))
    }

    pub fn mention_symbol(self, symbol: SymbolId) -> Sentence {
        mention_symbol(self.forest.alphabet, symbol, self.charset)
    }

    /// Returns "f:5 + e:9 = 14".
    pub fn sum(self, parts: &[NodeId], whole: NodeId) -> String {
        format!(
            "{} = {}",
            parts
                .iter()
                .map(|&part| self.tag(part))
                .collect::<Vec<_>>()
                .join(" + "),
            self.weight(whole)
        )
    }
}

fn label(alphabet: &Alphabet, symbol: SymbolId, charset: Charset) -> String {
    let label = charset.label(alphabet.symbol(symbol));
    // A document has no grid to keep, so it loses nothing.
    if charset == Charset::Document {
        label
    } else {
        shorten(&label, LONGEST_LABEL)
    }
}

/// A digit that is a symbol must not pass for a weight.
pub fn leaf_name(alphabet: &Alphabet, symbol: SymbolId, charset: Charset) -> String {
    match label(alphabet, symbol, charset) {
        label if label.bytes().all(|byte| byte.is_ascii_digit()) => format!("'{label}'"),
        label => label,
    }
}

/// Names a tree by its first and its last leaf, which are a pair if it has no others.
pub fn merged_name(ends: [String; 2], is_pair: bool) -> String {
    let [first, last] = ends.map(|name| shorten(&name, LONGEST_PART));
    if is_pair {
        format!("{first}+{last}")
    } else {
        format!("{}…{last}", first.trim_end_matches('…'))
    }
}

/// Returns a user's symbol or cell, fit to stand in a message.
pub fn quoted(symbol: impl Into<Symbol>) -> String {
    let start: String = symbol.into().name().chars().take(50).collect();
    format!("\"{}\"", shorten(&Charset::Terminal.safe(&start), 40))
}

/// A digit or a sign is put in quotes, so that it is not read as part of the sentence.
pub fn mention_symbol(alphabet: &Alphabet, symbol: SymbolId, charset: Charset) -> Sentence {
    let label = label(alphabet, symbol, charset);
    let is_word = label.contains(|character: char| character.is_alphabetic() || character == '␣');
    let label = if is_word { label } else { format!("'{label}'") };
    Sentence::naming(label, Referent::Symbol(symbol))
}

/// Returns a weight as it is if that is short, and otherwise rounded and marked with `~`.
pub fn brief(alphabet: &Alphabet, weight: Weight) -> String {
    let exact = alphabet.show_alike(weight);
    if exact.len() <= LONGEST_WEIGHT {
        return exact;
    }
    let mut terms = exact
        .split('/')
        .map(|term| term.parse().unwrap_or(f64::NAN));
    let value = terms.next().unwrap_or(f64::NAN) / terms.next().unwrap_or(1.0);
    if (0.001..1e4).contains(&value) {
        format!(
            "~{value:.places$}",
            places = (3.0 - value.log10().floor()) as usize
        )
    } else {
        format!("~{value:.2e}")
    }
}
