//! Canonical words.

use super::dealing::{Dealer, DealingRule};
use crate::huffman::SymbolId;
use crate::layout::{Namer, brief_word, count_of, shorten};
use crate::walkthrough::Chapter;
use crate::walkthrough::Pseudocode;

const PSEUDO_CODE: &[&str] = &[
    "sort by length, then by symbol",
    "word ← all zeros",
    "for each further symbol",
    "  word ← word + 1, then pad with 0s",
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

    fn tell(&self, dealer: &Dealer, namer: Namer) -> String {
        match dealer.latest() {
            None => tell_lengths(dealer, namer),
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

fn tell_word(dealer: &Dealer, symbol: SymbolId, namer: Namer) -> String {
    let name = namer.symbol(symbol);
    let mut word = dealer.word(symbol);
    let length = word.len();
    let shown = brief_word(&word);
    let Some(before) = dealer.dealt.checked_sub(2) else {
        return format!(
            "{name} comes first, with length {length}, so its word is all zeros: {shown}."
        );
    };
    let previous = dealer.word(dealer.dealing.order[before]);
    word.truncate(previous.len());
    let counting = format!("{} + 1 = {}", brief_word(&previous), brief_word(&word));
    match length - previous.len() {
        0 => format!("{name} has length {length} too, so just count up: {counting}."),
        shift => format!(
            "{name} has length {length}. Count up, {counting}, and shift in {}: {shown}.",
            count_of(shift, "zero")
        ),
    }
}
