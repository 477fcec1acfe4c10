//! A dynamic block's code table: the lengths, run-length coded, and then Huffman coded themselves.

use super::bits::BitWriter;
use super::codebook::Codebook;
use crate::formats::deflate::format::{CODE_LENGTH_ORDER, CodeKind, END_OF_BLOCK};

const LONGEST_LENGTH_WORD: usize = 7;

/// No match needs them, but some old readers want a complete distance code.
const DISTANCE_LENGTHS: [u8; 2] = [1, 1];

pub struct CodeTable {
    /// These are code-length symbols, each with the value of its extra bits.
    symbols: Vec<(usize, usize)>,
    codebook: Codebook,
    /// How many of the codebook's own lengths are written.
    listed: usize,
}

fn extra_bits(symbol: usize) -> u32 {
    CodeKind::CodeLength
        .span(symbol)
        .map_or(0, |span| span.extra_bits)
}

impl CodeTable {
    pub fn new(literals: &Codebook) -> Self {
        let lengths = [&literals.lengths[..=END_OF_BLOCK], &DISTANCE_LENGTHS].concat();
        let mut symbols = Vec::with_capacity(lengths.len());
        for run in lengths.chunk_by(|a, b| a == b) {
            let length = usize::from(run[0]);
            let mut left = run.len();
            while left > 0 {
                let (symbol, least, most) = match left {
                    11.. if length == 0 => (18, 11, 138),
                    3.. if length == 0 => (17, 3, 10),
                    3.. if left < run.len() => (16, 3, 6),
                    _ => (length, 1, 1),
                };
                symbols.push((symbol, left.min(most) - least));
                left -= left.min(most);
            }
        }
        let mut counts = [0; CODE_LENGTH_ORDER.len()];
        for &(symbol, _) in symbols.iter() {
            counts[symbol] += 1;
        }
        let codebook = Codebook::for_counts(&counts, LONGEST_LENGTH_WORD);
        let listed = CODE_LENGTH_ORDER
            .iter()
            .rposition(|&symbol| counts[symbol] > 0)
            .map_or(4, |last| (last + 1).max(4));
        Self {
            symbols,
            codebook,
            listed,
        }
    }

    pub fn bits(&self) -> u64 {
        let words: u32 = self
            .symbols
            .iter()
            .map(|&(symbol, _)| u32::from(self.codebook.lengths[symbol]) + extra_bits(symbol))
            .sum();
        5 + 5 + 4 + 3 * self.listed as u64 + u64::from(words)
    }

    pub fn write(&self, writer: &mut BitWriter) {
        writer.put(0, 5); // HLIT: no length symbols
        writer.put(DISTANCE_LENGTHS.len() - 1, 5);
        writer.put(self.listed - 4, 4);
        for &symbol in &CODE_LENGTH_ORDER[..self.listed] {
            writer.put(self.codebook.lengths[symbol].into(), 3);
        }
        for &(symbol, extra) in &self.symbols {
            writer.put_symbol(&self.codebook, symbol);
            writer.put(extra, extra_bits(symbol));
        }
    }
}
