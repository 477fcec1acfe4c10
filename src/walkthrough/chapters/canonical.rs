//! Canonical words.

use super::dealing::{Dealer, DealingRule};
use crate::huffman::SymbolId;
use crate::layout::{Namer, Sentence, brief_word, count_of, sentence, shorten};
use crate::walkthrough::{Chapter, Pseudocode};

const PSEUDO_CODE: &[&str] = &[
    "sort by length, then by symbol",
    "code ← all zeros",
    "for each further symbol",
    "  code ← code + 1, then pad with 0s",
];

/// This many cells are left of three lines, after the rest of the sentence.
const ROOM_FOR_LENGTHS: usize = 56;

pub struct Canonical;

impl DealingRule for Canonical {
    fn chapter(&self) -> Chapter {
        Chapter::Canonical
    }

    fn headings(&self) -> (&'static str, &'static str) {
        ("By length", "length")
    }

    fn figure(&self, dealer: &Dealer, nth: usize) -> String {
        dealer
            .solution
            .code
            .length(dealer.dealing.order[nth])
            .to_string()
    }

    fn tell(&self, dealer: &Dealer, namer: Namer) -> Sentence {
        match dealer.latest() {
            None => tell_lengths(dealer, namer).into(),
            Some(symbol) => tell_word(dealer, symbol, namer),
        }
    }

    fn pseudocode(&self, dealer: &Dealer) -> Pseudocode {
        let line = match dealer.dealt {
            0 => 0,
            1 => 1,
            2.. => 3,
        };
        Pseudocode::new(PSEUDO_CODE, Some(line))
    }
}

fn tell_lengths(dealer: &Dealer, namer: Namer) -> String {
    let solution = &dealer.solution;
    let first_symbols = dealer.dealing.order.iter().take(ROOM_FOR_LENGTHS);
    let lengths: Vec<_> = first_symbols
        .map(|&symbol| format!("{} {}", namer.symbol(symbol), solution.code.length(symbol)))
        .collect();
    let opening = match solution.limiting {
        Some(_) => "The coins have given the lengths, and only those are kept.".into(),
        None if solution.is_given() => format!(
            "Only lengths are given. Their Kraft sum, {}, is no more than 1, so a code has them.",
            shorten(&solution.figures.kraft.to_string(), 20)
        ),
        None => "The tree is thrown away, and only the lengths are kept.".into(),
    };
    let lengths = shorten(&lengths.join(", "), ROOM_FOR_LENGTHS);
    format!("{opening} Sorted by length, then by symbol: {lengths}.")
}

fn tell_word(dealer: &Dealer, symbol: SymbolId, namer: Namer) -> Sentence {
    let name = namer.mention_symbol(symbol);
    let word = dealer.word(symbol);
    let Some(before) = dealer.dealt.checked_sub(2) else {
        return sentence!(
            "{} comes first, with length {}, so its code is all zeros: {}.",
            name,
            word.len(),
            &word
        );
    };
    let previous = dealer.word(dealer.dealing.order[before]);
    let mut next = word.clone();
    next.truncate(previous.len());
    let counting = sentence!("{} + 1 = {}", brief_word(&previous), &next);
    match word.len() - previous.len() {
        0 => sentence!(
            "{} has length {} too, so just count up: {}.",
            name,
            word.len(),
            counting
        ),
        shift => sentence!(
            "{} has length {}. Count up, {}, and shift in {}: {}.",
            name,
            word.len(),
            counting,
            count_of(shift, "zero"),
            &word
        ),
    }
}
