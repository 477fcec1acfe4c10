//! What is known of a block once it has been read.

use std::sync::Arc;

use super::Trace;
use crate::deflate::format::LONGEST_WORD;
use crate::deflate::{BlockKind, CodeKind};
use crate::huffman::methods::canonical_code;
use crate::huffman::{Alphabet, Convention, Origin, Solution, SymbolId};

/// One of a block's codes: its lengths as declared, and how often each symbol was really read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Usage {
    pub lengths: Vec<u8>,
    pub counts: Vec<u64>,
}

/// How well a code suits the counts that it met. Extra bits are left out, for no code changes them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fit {
    pub bits: u64,
    /// What Huffman's code for those counts takes.
    pub best: u64,
    pub words_of_length: [u16; LONGEST_WORD + 1],
}

impl Fit {
    pub fn excess(self) -> u64 {
        self.bits - self.best
    }
}

#[derive(Clone, Debug)]
pub struct Block {
    pub kind: BlockKind,
    /// Of the byte in the file in which it starts.
    pub offset: u64,
    pub header_bits: u64,
    pub data_bits: u64,
    /// The bytes that it yields.
    pub bytes: u64,
    /// `false` if damage cut it short.
    pub is_whole: bool,
    pub(super) usages: [Usage; 3],
    pub trace: Option<Trace>,
}

impl Block {
    pub fn usage(&self, code_kind: CodeKind) -> &Usage {
        &self.usages[code_kind as usize]
    }
}

impl Usage {
    fn coded(&self) -> impl Iterator<Item = usize> {
        (0..self.lengths.len()).filter(|&symbol| self.lengths[symbol] > 0)
    }

    /// A symbol's place in [`Self::solution`].
    pub fn id(&self, symbol: usize) -> SymbolId {
        SymbolId::new(self.coded().take_while(|&other| other < symbol).count())
    }

    /// `None` for a code that was never used.
    pub fn fit(&self, code_kind: CodeKind) -> Option<Fit> {
        let bits = self
            .coded()
            .map(|symbol| self.counts[symbol] * u64::from(self.lengths[symbol]))
            .sum();
        (bits > 0).then(|| {
            let mut words_of_length = [0; LONGEST_WORD + 1];
            for symbol in self.coded() {
                words_of_length[usize::from(self.lengths[symbol])] += 1;
            }
            let best = Solution::huffman(Arc::new(self.alphabet(code_kind)), Convention::default())
                .figures
                .total as u64;
            Fit {
                bits,
                best,
                words_of_length,
            }
        })
    }

    fn alphabet(&self, code_kind: CodeKind) -> Alphabet {
        Alphabet::counted(
            self.coded()
                .map(|symbol| (code_kind.symbol(symbol), self.counts[symbol])),
            Origin::Listed,
        )
    }

    /// The file's code, with the real counts as its weights.
    pub fn solution(&self, code_kind: CodeKind) -> Solution {
        let code = canonical_code(
            &self
                .coded()
                .map(|symbol| self.lengths[symbol])
                .collect::<Vec<_>>(),
        );
        Solution::given(
            Arc::new(self.alphabet(code_kind)),
            &code,
            Convention::default(),
        )
    }
}
