//! What one wrong bit does to a message, and where decoding falls back into step.

use std::ops::Range;

use crate::huffman::decode::{DecodedWord, Meaning, decode};
use crate::huffman::{Digit, SymbolId, Tree};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Corruption {
    /// The changed digits' readings that the original did not have.
    pub digits: Range<usize>,
    pub lost: Vec<SymbolId>,
    pub instead: Vec<SymbolId>,
    pub is_back_in_step: bool,
}

impl Corruption {
    /// Returns `None` if nothing has changed.
    pub fn between(tree: &Tree, original: &[Digit], changed: &[Digit]) -> Option<Self> {
        if original == changed {
            return None;
        }
        let old: Vec<_> = decode(tree, original).collect();
        let new: Vec<_> = decode(tree, changed).collect();
        let is_same = |(old, new): &(&DecodedWord, &DecodedWord)| {
            original[old.digits.clone()] == changed[new.digits.clone()]
        };
        let before = old.iter().zip(&new).take_while(is_same).count();
        let after = old[before..]
            .iter()
            .rev()
            .zip(new[before..].iter().rev())
            .take_while(is_same)
            .count();
        let symbols = |readings: &[DecodedWord]| {
            let symbol = |decoded_word: &DecodedWord| {
                if let Meaning::Symbol(symbol) = decoded_word.meaning {
                    Some(symbol)
                } else {
                    None
                }
            };
            readings[before..readings.len() - after]
                .iter()
                .filter_map(symbol)
                .collect()
        };
        let start_of = |index: usize| {
            new.get(index)
                .map_or(changed.len(), |decoded_word| decoded_word.digits.start)
        };
        Some(Self {
            digits: start_of(before)..start_of(new.len() - after),
            lost: symbols(&old),
            instead: symbols(&new),
            is_back_in_step: after > 0,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::huffman::Recipe;
    use crate::huffman::tests::solve;

    #[test]
    fn one_flipped_bit_damages_a_stretch_and_then_decoding_recovers() {
        // a b e a c = 0 101 1101 0 100. With its second bit flipped: 0 0 0 111 0 101 0 0.
        // With its third flipped: 0 111 1101 0 100.
        let solution = solve(&[45, 13, 12, 16, 9, 5], Recipe::default());
        let id = SymbolId::new;
        let original = [0, 1, 0, 1, 1, 1, 0, 1, 0, 1, 0, 0];
        let flipped = |at: usize| {
            let mut changed = original;
            changed[at] ^= 1;
            Corruption::between(solution.tree(), &original, &changed).unwrap()
        };
        assert_eq!(
            flipped(2),
            Corruption {
                digits: 1..4,
                lost: vec![id(1)],
                instead: vec![id(3)],
                is_back_in_step: true
            }
        );
        assert_eq!(
            (flipped(1).digits, flipped(1).is_back_in_step),
            (1..12, false)
        );
    }
}
