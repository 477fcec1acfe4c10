//! Random exercises. A seed must give the same exercise in every release, so nothing here may
//! change.

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};
use std::ops::RangeInclusive;

use crate::huffman::{Alphabet, Build, Recipe};

pub const SYMBOLS: RangeInclusive<usize> = 2..=200;

/// Five digits are few enough to copy from a sheet of paper.
const SEEDS: u64 = 100_000;
/// The weights go up to the square of the number of symbols, so that ties are rare, or to this.
const LEAST_RANGE: usize = 20;

pub fn new_seed() -> u64 {
    RandomState::new().hash_one(()) % SEEDS
}

/// Steele, Lea and Flood's SplitMix64. It is written out because a library may change its stream.
#[derive(Clone, Debug)]
pub struct Rng(pub u64);

impl Rng {
    pub fn next_u64(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.next_u64() % bound as u64) as usize
    }

    /// Returns weights of which no two, merged or not, are ever equal, so that there is one right
    /// tree.
    pub fn exercise(&mut self, symbols: usize) -> Alphabet {
        let heaviest = (symbols * symbols).max(LEAST_RANGE);
        loop {
            let weights: Vec<_> = (0..symbols)
                .map(|_| 1 + self.below(heaviest) as u64)
                .collect();
            let alphabet = Alphabet::lettered(&weights);
            let tree = Build::run(&alphabet, Recipe::default()).tree;
            let mut seen = HashSet::new();
            if tree.walk().all(|(node, _)| seen.insert(tree[node].weight)) {
                return alphabet;
            }
        }
    }
}

/// Returns the exercises of a sheet, in order.
pub fn sheet(seed: u64, symbols: usize) -> impl Iterator<Item = Alphabet> {
    let mut rng = Rng(seed);
    std::iter::repeat_with(move || rng.exercise(symbols))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_generator_gives_the_published_stream() {
        let mut rng = Rng(1_234_567);
        assert_eq!(
            [rng.next_u64(), rng.next_u64()],
            [6_457_827_717_110_365_317, 3_203_168_211_198_807_973]
        );
    }

    #[test]
    fn no_step_of_an_exercise_has_a_tie() {
        for symbols in [2, 3, 6, 26, 200] {
            let alphabet = Rng(symbols as u64).exercise(symbols);
            let mut waiting: Vec<_> = alphabet.ids().map(|id| alphabet.weight(id)).collect();
            assert_eq!(waiting.len(), symbols);
            while waiting.len() > 1 {
                waiting.sort_unstable();
                assert!(waiting.windows(2).all(|pair| pair[0] < pair[1]));
                let merged = waiting.drain(..2).sum();
                waiting.push(merged);
            }
        }
    }
}
