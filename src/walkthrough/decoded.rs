//! Digits with the symbols that they stand for.

use crate::huffman::decode::{DecodedWord, Meaning, decode_message};
use crate::huffman::{Digit, Solution};

pub struct DecodedMessage {
    pub digits: Vec<Digit>,
    /// Each word that was read comes with where it ends in `text`.
    pub words: Vec<(DecodedWord, usize)>,
    pub text: Vec<u8>,
}

impl DecodedMessage {
    /// The solution's code must be prefix-free.
    pub fn new(solution: &Solution, digits: Vec<Digit>) -> Self {
        let mut words = Vec::new();
        let mut text = Vec::new();
        for word in decode_message(solution.forest(), &digits) {
            if let Meaning::Symbol(symbol) = word.meaning {
                solution.alphabet.append(&mut text, symbol);
            }
            words.push((word, text.len()));
        }
        Self {
            digits,
            words,
            text,
        }
    }

    /// Returns the place of the word that the last of so many digits belongs to.
    pub fn place_after(&self, digits: usize) -> Option<usize> {
        self.words
            .partition_point(|(word, _)| word.digits.start < digits)
            .checked_sub(1)
    }

    pub fn word_after(&self, digits: usize) -> Option<&DecodedWord> {
        Some(&self.words[self.place_after(digits)?].0)
    }

    /// Says whether a word ends after so many digits, or none has begun.
    pub fn is_cut_after(&self, digits: usize) -> bool {
        self.word_after(digits)
            .is_none_or(|word| word.digits.end == digits)
    }
}
