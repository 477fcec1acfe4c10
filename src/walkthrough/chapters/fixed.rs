//! The fixed-length code.

use super::dealing::{Dealer, DealingRule};
use crate::layout::{Namer, Sentence, count_of, sentence};
use crate::walkthrough::{Chapter, Pseudocode};

const PSEUDO_CODE: &[&str] = &[
    "length ← ⌈log₂ n⌉",
    "number the symbols from 0",
    "for each symbol",
    "  code ← its number, in binary",
];

pub struct FixedLength;

impl DealingRule for FixedLength {
    fn chapter(&self) -> Chapter {
        Chapter::Codes
    }

    fn headings(&self) -> (&'static str, &'static str) {
        ("Numbering", "number")
    }

    fn figure(&self, _dealer: &Dealer, nth: usize) -> String {
        nth.to_string()
    }

    fn tell(&self, dealer: &Dealer, namer: Namer) -> Sentence {
        match dealer.latest() {
            None => sentence!(
                "A fixed-length code ignores the weights. To tell {} apart, every code has {}.",
                count_of(dealer.dealing.order.len(), "symbol"),
                count_of(dealer.solution.figures.fixed_length, "bit"),
            ),
            Some(symbol) => sentence!(
                "{} is symbol number {}, which in binary is {}.",
                namer.mention_symbol(symbol),
                dealer.dealt - 1,
                &dealer.word(symbol),
            ),
        }
    }

    fn pseudocode(&self, dealer: &Dealer) -> Pseudocode {
        Pseudocode::new(PSEUDO_CODE, dealer.latest().map(|_| 3))
    }
}
