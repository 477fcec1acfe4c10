//! Shannon's code.

use super::dealing::{Dealer, DealingRule};
use crate::huffman::{SymbolId, ideal_length};
use crate::layout::{Namer, Sentence, brief_word, count_of, sentence};
use crate::walkthrough::{Chapter, Pseudocode};
use crate::wording::totals::rounded;

const PSEUDO_CODE: &[&str] = &[
    "sort the symbols, heaviest first",
    "for each symbol, of probability p",
    "  F ← the probability before it",
    "  code ← ⌈−log₂ p⌉ bits of F",
];

pub struct Shannon;

impl DealingRule for Shannon {
    fn chapter(&self) -> Chapter {
        Chapter::Codes
    }

    fn headings(&self) -> (&'static str, &'static str) {
        ("Heaviest first", "−log₂ p")
    }

    fn figure(&self, dealer: &Dealer, nth: usize) -> String {
        format!(
            "{:.2}",
            ideal_length(probability(dealer, dealer.dealing.order[nth]))
        )
    }

    fn tell(&self, dealer: &Dealer, namer: Namer) -> Sentence {
        let Some(symbol) = dealer.latest() else {
            return "Shannon's code settles each length first: a symbol of probability p gets \
                    ⌈−log₂ p⌉ bits. The heaviest goes first."
                .into();
        };
        let word = dealer.word(symbol);
        sentence!(
            "{} has p = {}, and −log₂ p = {} rounds up to {}. The probability before it is \
             0.{}… in binary, so its code is {}.",
            namer.mention_symbol(symbol),
            rounded(probability(dealer, symbol), 4),
            rounded(ideal_length(probability(dealer, symbol)), 2),
            count_of(word.len(), "bit"),
            brief_word(&word),
            &word,
        )
    }

    fn pseudocode(&self, dealer: &Dealer) -> Pseudocode {
        Pseudocode::new(PSEUDO_CODE, dealer.latest().map(|_| 3))
    }
}

fn probability(dealer: &Dealer, symbol: SymbolId) -> f64 {
    let alphabet = &dealer.solution.alphabet;
    alphabet.share(alphabet.weight(symbol))
}
