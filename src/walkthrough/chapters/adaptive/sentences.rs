//! The steps of an adaptive code, in words and in pseudo-code.

use super::transcript::{SenderStep, Transcript};
use crate::huffman::adaptive::{Change, Coder, Sent};
use crate::huffman::{Content, Rule};
use crate::layout::{
    Charset, Referent, Sentence, brief, brief_word, count_of, leaf_name, mention_symbol,
    merged_name, sentence,
};
use crate::walkthrough::pseudocode::Pseudocode;

const FGK: &[&str] = &[
    "send the symbol's code, or NYT's",
    "if new, spell it and split NYT",
    "from its leaf up to the root:",
    "  swap with the highest equal node",
    "  add one",
];
const VITTER: &[&str] = &[
    "send the symbol's code, or NYT's",
    "if new, spell it and split NYT",
    "swap with the highest equal leaf",
    "from there up to the root:",
    "  slide past the next block",
    "  add one",
];

pub fn pseudocode(rule: Rule, operation: Option<SenderStep>) -> Pseudocode {
    let lines = if rule == Rule::Fgk { FGK } else { VITTER };
    let line = |operation: SenderStep| match operation.change() {
        None => 0,
        Some(Change::Split) => 1,
        Some(Change::Swap { .. }) if rule == Rule::Vitter => 2,
        Some(Change::Swap { .. } | Change::Slide { .. }) => lines.len() - 2,
        Some(Change::AddOne(_)) => lines.len() - 1,
    };
    Pseudocode::new(lines, operation.map(line))
}

/// It names nodes from the coder, since making a `Tree` for each sentence would take too long.
pub struct Teller<'a> {
    pub coder: &'a Coder,
    pub transcript: &'a Transcript,
    pub charset: Charset,
}

impl Teller<'_> {
    fn mention(&self, rank: usize) -> Sentence {
        let weight = brief(&self.transcript.alphabet, self.coder.weight(rank).into());
        Sentence::naming(
            format!("{}:{weight}", self.name(rank)),
            Referent::Node(self.coder.id(rank)),
        )
    }

    fn name(&self, rank: usize) -> String {
        let outermost = |bit| {
            std::iter::successors(Some(rank), |&above| self.coder.child(above, bit))
                .last()
                .unwrap_or(rank)
        };
        match self.coder.content(rank) {
            Content::Leaf(symbol) => leaf_name(&self.transcript.alphabet, symbol, self.charset),
            Content::Inner => {
                let [first, last] = [0, 1].map(outermost);
                let is_pair = self.coder.parent(first) == self.coder.parent(last);
                merged_name([self.name(first), self.name(last)], is_pair)
            }
            Content::Nyt | Content::Dummy => "NYT".into(),
        }
    }

    fn number(&self, rank: usize) -> usize {
        self.transcript.number(rank)
    }

    fn is_inner(&self, rank: usize) -> bool {
        self.coder.content(rank) == Content::Inner
    }

    pub fn opening(&self) -> Sentence {
        "Sender and receiver start with this tree, and update it alike after each symbol. NYT, \"not yet transmitted\", stands for all unseen symbols.".into()
    }

    fn sending(&self, nth: usize) -> Sentence {
        let Sent {
            symbol,
            word,
            spelling,
        } = &self.transcript.sent[nth];
        let name = mention_symbol(&self.transcript.alphabet, *symbol, self.charset);
        match (word.is_empty(), spelling.is_empty()) {
            (_, true) => sentence!("{} has a code by now: send {}.", name, word),
            (true, false) => sentence!(
                "{} is new, and NYT's code is empty: just spell it, {}.",
                name,
                brief_word(spelling)
            ),
            (false, false) => sentence!(
                "{} is new: send NYT's code, {}, and spell it, {}.",
                name,
                word,
                brief_word(spelling)
            ),
        }
    }

    pub fn send(&self, nth: usize) -> Sentence {
        sentence!(
            "{} Only then does the tree change, so that the receiver can follow.",
            self.sending(nth)
        )
    }

    pub fn whole_symbol(&self, nth: usize) -> Sentence {
        let Transcript {
            operations, sent, ..
        } = self.transcript;
        let own = &operations
            [self.transcript.operations_for(nth)..self.transcript.operations_for(nth + 1)];
        let is_move = |operation: &&SenderStep| {
            matches!(
                operation.change(),
                Some(Change::Swap { .. } | Change::Slide { .. })
            )
        };
        let moves = match own.iter().filter(is_move).count() {
            0 => "No node has to move".into(),
            moves => format!("Counting it takes {}", count_of(moves, "move")),
        };
        let word = self
            .coder
            .leaf(sent[nth].symbol)
            .map(|leaf| self.coder.word(leaf))
            .unwrap_or_default();
        sentence!(
            "{} {}, and its code is now {}.",
            self.sending(nth),
            moves,
            &word
        )
    }

    pub fn change(&self, change: Change) -> Sentence {
        match change {
            Change::Split => {
                let nyt = self.coder.nyt();
                sentence!(
                    "NYT splits into itself and a leaf for the new symbol, {}. They take the two lowest numbers, {} and {}.",
                    self.mention(nyt - 1),
                    self.number(nyt),
                    self.number(nyt - 1)
                )
            }
            Change::Swap { from, to } => sentence!(
                "{}, no. {}, swaps with {}, no. {}, the highest {} of its weight. Otherwise adding one would make it heavier than a higher number.",
                self.mention(to),
                self.number(from),
                self.mention(from),
                self.number(to),
                if self.transcript.rule == Rule::Fgk {
                    "node"
                } else {
                    "leaf"
                }
            ),
            Change::Slide { from, to } => {
                let (passed, weight) = if self.is_inner(to) {
                    ("the leaves", "the weight that it is about to have")
                } else {
                    ("the inner nodes", "its weight")
                };
                sentence!(
                    "{} slides from no. {} to no. {}, past {} of {}. Of equal weights, leaves must have the lower numbers.",
                    self.mention(to),
                    self.number(from),
                    self.number(to),
                    passed,
                    weight
                )
            }
            Change::AddOne(0) => sentence!(
                "Add one to the root: {} counts all the symbols so far.",
                self.mention(0)
            ),
            Change::AddOne(rank) => sentence!(
                "Add one to no. {}, which makes it {}. By number, the weights must stay in order: that is the sibling property.",
                self.number(rank),
                self.mention(rank)
            ),
        }
    }

    pub fn look(&self, rank: usize, other: usize) -> Sentence {
        let gap = self
            .coder
            .weight(other)
            .saturating_sub(self.coder.weight(rank));
        let finding = match (
            self.transcript.rule,
            self.is_inner(rank),
            self.is_inner(other),
            gap,
        ) {
            (_, _, _, 0) if self.coder.parent(rank) == Some(other) => {
                "That is its own parent, which it cannot pass."
            }
            (Rule::Fgk, _, _, 0) | (Rule::Vitter, false, false, 0) => {
                "It weighs the same, so they may swap."
            }
            (Rule::Vitter, false, true, 0) => {
                "It is an inner node of the same weight, which a leaf slides past."
            }
            (Rule::Vitter, true, false, 1) => {
                "It is a leaf that weighs one more, which an inner node slides past."
            }
            _ => "It stays ahead, so the search ends.",
        };
        sentence!(
            "Before {} at no. {} gains one, look at {} at no. {}. {}",
            self.mention(rank),
            self.number(rank),
            self.mention(other),
            self.number(other),
            finding
        )
    }
}
