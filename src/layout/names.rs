//! What a node is called, the same in every pane and sentence.

use super::{Charset, shorten, width};
use crate::huffman::{Alphabet, Content, Forest, NodeId, SymbolId, Weight, Word};

const LONGEST_LABEL: usize = 18;
const LONGEST_MERGED_NAME: usize = 7;
const LONGEST_WEIGHT: usize = 10;
const LONGEST_WORD: usize = 32;

#[derive(Clone, Copy)]
pub struct Namer<'a> {
    pub forest: Forest<'a>,
    pub charset: Charset,
}

impl Namer<'_> {
    pub fn symbol(self, symbol: SymbolId) -> String {
        let label = self.charset.label(self.forest.alphabet.symbol(symbol));
        // A document has no grid to keep, so it loses nothing.
        if self.charset == Charset::Document {
            label
        } else {
            shorten(&label, LONGEST_LABEL)
        }
    }

    /// A leaf's symbol, or the first few symbols under a merged node.
    pub fn name(self, node: NodeId) -> String {
        let tree = self.forest.tree;
        match tree[node].content {
            Content::Leaf(symbol) => self.symbol(symbol),
            Content::Dummy => "dummy".into(),
            Content::Inner => {
                let labels: Vec<_> = tree
                    .symbols_under(node)
                    .take(LONGEST_MERGED_NAME + 1)
                    .map(|id| self.symbol(id))
                    .collect();
                let are_letters = labels.iter().all(|label| label.chars().count() == 1);
                let room = if are_letters {
                    LONGEST_MERGED_NAME
                } else {
                    LONGEST_MERGED_NAME + 4
                };
                shorten(&labels.join(if are_letters { "" } else { "+" }), room)
            }
        }
    }

    pub fn weight(self, node: NodeId) -> String {
        self.amount(self.forest.tree[node].weight)
    }

    pub fn amount(self, weight: Weight) -> String {
        brief(self.forest.alphabet, weight)
    }

    /// `name:weight`.
    pub fn tag(self, node: NodeId) -> String {
        format!("{}:{}", self.name(node), self.weight(node))
    }

    /// "f:5 + e:9 = 14".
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

    /// The tag in at most `room` cells. The name gives way first.
    pub fn tag_within(self, node: NodeId, room: usize) -> String {
        let name = self.name(node);
        let weight = self.weight(node);
        match room.checked_sub(width(&weight) + 1) {
            Some(spare) if spare >= width(&name).min(2) => {
                format!("{}:{weight}", shorten(&name, spare))
            }
            _ => shorten(&weight, room),
        }
    }
}

/// A weight as it is if that is short, and otherwise rounded and marked with `~`.
pub fn brief(alphabet: &Alphabet, weight: Weight) -> String {
    let exact = alphabet.show(weight);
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

/// A code word, cut short if it would swamp a sentence.
pub fn brief_word(word: &Word) -> String {
    shorten(word.as_str(), LONGEST_WORD)
}
