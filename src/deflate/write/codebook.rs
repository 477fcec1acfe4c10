//! A length-limited canonical code, in the form that the bit writer wants.

use crate::deflate::format::LONGEST_WORD;
use crate::huffman::methods::package_merge;

const MOST_SYMBOLS: usize = 288;

pub struct Codebook {
    pub lengths: [u8; MOST_SYMBOLS],
    /// Reversed, because a word goes out high bit first into bytes that fill low bit first.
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
        for (key, length) in used.iter().zip(package_merge::lengths(&weights, limit, |_, _| {})) {
            lengths[*key as u32 as usize] = length;
        }
        Self::from_lengths(lengths)
    }

    /// RFC 1951, 3.2.2.
    pub fn from_lengths(lengths: [u8; MOST_SYMBOLS]) -> Self {
        let mut of_length = [0u32; LONGEST_WORD + 1];
        lengths.iter().for_each(|&length| of_length[usize::from(length)] += 1);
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
        counts.iter().zip(self.lengths).map(|(&count, length)| u64::from(count) * u64::from(length)).sum()
    }
}
