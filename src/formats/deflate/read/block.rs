//! What is known of a block once it has been read.

use std::ops::AddAssign;
use std::sync::Arc;

use strum::VariantArray;

use crate::formats::deflate::format::{BlockKind, CodeKind, END_OF_BLOCK};
use crate::formats::place::Place;
use crate::huffman::methods::canonical_code;
use crate::huffman::{Alphabet, Code, Convention, Solution, least_cost};

/// One of a block's codes: its lengths as declared, and how often each symbol was really read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Usage {
    pub lengths: Vec<u8>,
    pub counts: Vec<u64>,
}

/// How well a code suits the counts that it met. Extra bits are left out, for no code changes them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Fit {
    pub bits: u64,
    /// What Huffman's code for those counts takes.
    pub best: u64,
}

/// Where the bits went. The parts add up to all the bits of a whole block.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Spending {
    pub header_bits: u64,
    /// Stored bytes count as literals too.
    pub literal_bits: u64,
    pub length_bits: u64,
    pub distance_bits: u64,
    /// These are the extra bits of lengths and distances.
    pub extra_bits: u64,
    /// These are the bits of the end-of-block word.
    pub end_bits: u64,
    pub literals: u64,
    pub matches: u64,
    pub bytes: u64,
    /// The array is indexed by [`CodeKind`].
    pub fits: [Fit; 3],
}

#[derive(Clone, Debug, Default)]
pub struct Block {
    /// This is `None` if the fault lies in the block's type.
    pub kind: Option<BlockKind>,
    pub place: Place,
    pub header_bits: u64,
    pub data_bits: u64,
    /// The bytes that it yields.
    pub bytes: u64,
    /// This is `false` if damage cut the block short.
    pub is_whole: bool,
    pub(super) usages: [Usage; 3],
}

impl Block {
    pub fn usage(&self, code_kind: CodeKind) -> &Usage {
        &self.usages[code_kind as usize]
    }

    pub(super) fn usage_mut(&mut self, code_kind: CodeKind) -> &mut Usage {
        &mut self.usages[code_kind as usize]
    }

    /// Returns one of the codes, with the real counts as its weights, and the number of each of its
    /// symbols. Lengths that leave no room for the code give words that clash.
    pub fn solution(&self, code_kind: CodeKind) -> (Solution, Vec<usize>) {
        let Usage { lengths, counts } = self.usage(code_kind);
        // A fixed code has a word for every symbol, and most of them would only be in the way.
        let is_shown = |symbol: usize| self.kind != Some(BlockKind::Fixed) || counts[symbol] > 0;
        let whole = canonical_code(lengths);
        let shown = whole
            .words()
            .map(|(id, word)| (id.index(), word.clone()))
            .filter(|&(symbol, _)| is_shown(symbol));
        let (symbols, code): (Vec<_>, Code) = shown.unzip();
        let counts = symbols
            .iter()
            .map(|&symbol| (code_kind.symbol(symbol), counts[symbol]));
        let alphabet = Arc::new(Alphabet::of_labels(counts));
        (
            Solution::given(alphabet, &code, Convention::default()),
            symbols,
        )
    }

    pub fn spending(&self) -> Spending {
        let mut spending = Spending {
            header_bits: self.header_bits,
            bytes: self.bytes,
            ..Spending::default()
        };
        if self.kind == Some(BlockKind::Stored) {
            spending.literal_bits = 8 * self.bytes;
        }
        for &code_kind in CodeKind::VARIANTS {
            let usage = self.usage(code_kind);
            let mut counts = Vec::new();
            for (symbol, &count) in usage
                .counts
                .iter()
                .enumerate()
                .filter(|&(_, &count)| count > 0)
            {
                let bits = count * u64::from(usage.lengths[symbol]);
                spending.add_words(code_kind, symbol, count, bits);
                counts.push(count);
            }
            spending.fits[code_kind as usize].best = least_cost(counts);
        }
        spending
    }
}

impl Spending {
    fn add_words(&mut self, code_kind: CodeKind, symbol: usize, count: u64, bits: u64) {
        self.fits[code_kind as usize].bits += bits;
        match (code_kind, symbol) {
            (CodeKind::CodeLength, _) => return,
            (CodeKind::Literal, ..END_OF_BLOCK) => {
                self.literal_bits += bits;
                self.literals += count;
            }
            (CodeKind::Literal, END_OF_BLOCK) => self.end_bits += bits,
            (CodeKind::Literal, _) => self.length_bits += bits,
            (CodeKind::Distance, _) => {
                self.distance_bits += bits;
                self.matches += count;
            }
        }
        self.extra_bits += count * u64::from(code_kind.extra_bits(symbol));
    }

    /// Returns what the three codes take beyond Huffman's for the same counts.
    pub fn slack(&self) -> u64 {
        self.fits.iter().map(|fit| fit.bits - fit.best).sum()
    }
}

impl AddAssign for Spending {
    fn add_assign(&mut self, other: Self) {
        self.header_bits += other.header_bits;
        self.literal_bits += other.literal_bits;
        self.length_bits += other.length_bits;
        self.distance_bits += other.distance_bits;
        self.extra_bits += other.extra_bits;
        self.end_bits += other.end_bits;
        self.literals += other.literals;
        self.matches += other.matches;
        self.bytes += other.bytes;
        for (fit, other) in self.fits.iter_mut().zip(other.fits) {
            fit.bits += other.bits;
            fit.best += other.best;
        }
    }
}

impl Usage {
    /// Starts with nothing read yet.
    pub(super) fn of(lengths: Vec<u8>) -> Self {
        Self {
            counts: vec![0; lengths.len()],
            lengths,
        }
    }
}
