//! The steps of an adaptive code, in words and in pseudo-code.

use super::transcript::{SenderStep, Transcript};
use crate::huffman::adaptive::{Change, Coder, Sent};
use crate::huffman::{Content, Rule};
use crate::layout::{Namer, brief_word, count_of, shorten};
use crate::walkthrough::pseudocode::Pseudocode;

const FGK: &[&str] = &[
    "send the symbol's word, or NYT's",
    "if new, spell it and split NYT",
    "from its leaf up to the root:",
    "  swap with the highest equal node",
    "  add one",
];
const VITTER: &[&str] = &[
    "send the symbol's word, or NYT's",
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

/// Its tree is the one on show.
pub struct Teller<'a> {
    pub coder: &'a Coder,
    pub transcript: &'a Transcript,
    pub namer: Namer<'a>,
}

impl Teller<'_> {
    fn tag(&self, rank: usize) -> String {
        self.namer.tag(self.coder.id(rank))
    }

    fn number(&self, rank: usize) -> usize {
        self.transcript.number(rank)
    }

    fn is_inner(&self, rank: usize) -> bool {
        self.coder.content(rank) == Content::Inner
    }

    pub fn opening(&self) -> String {
        "Sender and receiver start with this tree, and update it alike after each symbol. NYT, \"not yet transmitted\", stands for all unseen symbols.".into()
    }

    fn sending(&self, nth: usize) -> String {
        let Sent {
            symbol,
            word,
            spelling,
        } = &self.transcript.sent[nth];
        let name = shorten(
            &self
                .namer
                .charset
                .label(self.transcript.alphabet.symbol(*symbol)),
            18,
        );
        match (brief_word(word), brief_word(spelling)) {
            (word, spelling) if spelling.is_empty() => {
                format!("{name} has a word by now: send {word}.")
            }
            (word, spelling) if word.is_empty() => {
                format!("{name} is new, and NYT's word is empty: just spell it, {spelling}.")
            }
            (word, spelling) => {
                format!("{name} is new: send NYT's word, {word}, and spell it, {spelling}.")
            }
        }
    }

    pub fn send(&self, nth: usize) -> String {
        self.sending(nth) + " Only then does the tree change, so that the receiver can follow."
    }

    pub fn whole_symbol(&self, nth: usize) -> String {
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
        format!(
            "{} {moves}, and its word is now {}.",
            self.sending(nth),
            brief_word(&word)
        )
    }

    pub fn change(&self, change: Change) -> String {
        match change {
            Change::Split => {
                let nyt = self.coder.nyt();
                format!(
                    "NYT splits into itself and a leaf for the new symbol, {}. They take the two lowest numbers, {} and {}.",
                    self.tag(nyt - 1),
                    self.number(nyt),
                    self.number(nyt - 1)
                )
            }
            Change::Swap { from, to } => format!(
                "{}, no. {}, swaps with {}, no. {}, the highest {} of its weight. Otherwise adding one would make it heavier than a higher number.",
                self.tag(to),
                self.number(from),
                self.tag(from),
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
                format!(
                    "{} slides from no. {} to no. {}, past {passed} of {weight}. Of equal weights, leaves must have the lower numbers.",
                    self.tag(to),
                    self.number(from),
                    self.number(to)
                )
            }
            Change::AddOne(0) => format!(
                "Add one to the root: {} counts all the symbols so far.",
                self.tag(0)
            ),
            Change::AddOne(rank) => format!(
                "Add one to no. {}, which makes it {}. By number, the weights must stay in order: that is the sibling property.",
                self.number(rank),
                self.tag(rank)
            ),
        }
    }

    pub fn look(&self, rank: usize, other: usize) -> String {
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
        format!(
            "Before {} at no. {} gains one, look at {} at no. {}. {finding}",
            self.tag(rank),
            self.number(rank),
            self.tag(other),
            self.number(other)
        )
    }
}
