//! A length-limited canonical code, in the form that the bit writer wants.

use crate::formats::deflate::format::LONGEST_WORD;
use crate::huffman::methods::package_merge;

const MOST_SYMBOLS: usize = 288;

pub struct Codebook {
    pub lengths: [u8; MOST_SYMBOLS],
    /// The words are reversed, because a word goes out high bit first into bytes that fill low bit
    /// first.
    pub words: [u64; MOST_SYMBOLS],
}

impl Codebook {
    /// At least two symbols must occur.
    pub fn for_counts(counts: &[u32], limit: usize) -> Self {
        let mut used: Vec<_> = counts
            .iter()
            .zip(0u32..)
            .filter(|&(&count, _)| count > 0)
            .map(|(&count, symbol)| u64::from(count) << 32 | u64::from(symbol))
            .collect();
        used.sort_unstable();
        let weights: Vec<_> = used.iter().map(|key| (key >> 32) as u32).collect();
        let mut lengths = [0; MOST_SYMBOLS];
        let unlimited =
            Some(huffman_lengths(&weights)).filter(|lengths| usize::from(lengths[0]) <= limit);
        for (key, length) in used
            .iter()
            .zip(unlimited.unwrap_or_else(|| package_merge::lengths(&weights, limit, |_, _| {})))
        {
            lengths[*key as u32 as usize] = length;
        }
        Self::from_lengths(lengths)
    }

    /// The words are dealt as in RFC 1951, 3.2.2.
    pub fn from_lengths(lengths: [u8; MOST_SYMBOLS]) -> Self {
        let mut of_length = [0u32; LONGEST_WORD + 1];
        for &length in lengths.iter() {
            of_length[usize::from(length)] += 1;
        }
        let mut next = [0u32; LONGEST_WORD + 1];
        for length in 2..=LONGEST_WORD {
            next[length] = (next[length - 1] + of_length[length - 1]) << 1;
        }
        let words = lengths.map(|length| {
            let word = &mut next[usize::from(length)];
            *word += 1;
            u64::from((*word - 1).reverse_bits()) >> (32 - length)
        });
        Self { lengths, words }
    }

    pub fn cost(&self, counts: &[u32]) -> u64 {
        counts
            .iter()
            .zip(self.lengths)
            .map(|(&count, length)| u64::from(count) * u64::from(length))
            .sum()
    }
}

/// Runs Huffman's algorithm with two queues and nothing recorded, for at least two weights in
/// ascending order. It is many times quicker than package-merge, and most blocks keep to the limit
/// unasked.
fn huffman_lengths(weights: &[u32]) -> Vec<u8> {
    let leaves = weights.len();
    let nodes = 2 * weights.len() - 1;
    let mut weight = [u32::MAX; 2 * MOST_SYMBOLS];
    let mut parent = [0; 2 * MOST_SYMBOLS];
    weight[..leaves].copy_from_slice(weights);
    let mut next_leaf = 0;
    let mut next_merged = leaves;
    for node in leaves..nodes {
        let mut sum = 0;
        for _ in 0..2 {
            let is_leaf = next_leaf < leaves && weight[next_leaf] <= weight[next_merged];
            let front = if is_leaf {
                &mut next_leaf
            } else {
                &mut next_merged
            };
            sum += weight[*front];
            parent[*front] = node;
            *front += 1;
        }
        weight[node] = sum;
    }
    let mut depths = vec![0; nodes];
    for node in (0..nodes - 1).rev() {
        depths[node] = depths[parent[node]] + 1;
    }
    depths.truncate(leaves);
    depths
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::tests::{brute_force, seeded, weights};

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_codebook_is_optimal_within_its_limit(mut weights in weights(7), limit in 3..8u32) {
            weights.push(1);
            let counts: Vec<_> = weights.iter().map(|&weight| weight as u32).collect();
            let cost = Codebook::for_counts(&counts, limit as usize).cost(&counts);
            prop_assert_eq!(u128::from(cost), brute_force(&weights, 2, limit));
        }
    }
}
