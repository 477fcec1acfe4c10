//! Decoding a canonical code from its lengths alone, with no tree.

use std::io::Read;

use super::Fault;
use super::bits::BitReader;
use crate::deflate::CodeKind;
use crate::deflate::format::LONGEST_WORD;

pub struct CanonicalDecoder {
    pub code_kind: CodeKind,
    of_length: [usize; LONGEST_WORD + 1],
    /// In the order of their words.
    symbols: Vec<usize>,
}

impl CanonicalDecoder {
    pub fn new(code_kind: CodeKind, lengths: &[u8]) -> Result<Self, Fault> {
        let mut symbols: Vec<_> = (0..lengths.len())
            .filter(|&symbol| lengths[symbol] > 0)
            .collect();
        symbols.sort_by_key(|&symbol| lengths[symbol]);
        let mut of_length = [0; LONGEST_WORD + 1];
        for &symbol in symbols.iter() {
            of_length[usize::from(lengths[symbol])] += 1;
        }

        let unused = of_length[1..]
            .iter()
            .try_fold(1usize, |free, &count| (2 * free).checked_sub(count))
            .ok_or(Fault::Overfull(code_kind))?;
        // A block with no matches needs no distance words, and one with a single distance needs
        // one.
        let may_be_incomplete = code_kind != CodeKind::CodeLength && symbols.len() == of_length[1];
        if unused > 0 && !may_be_incomplete {
            Err(Fault::Incomplete(code_kind))
        } else {
            Ok(Self {
                code_kind,
                of_length,
                symbols,
            })
        }
    }

    /// At each level of the tree the leaves come first, so a node is known by how many lie to its
    /// left.
    #[inline]
    pub fn read(&self, input: &mut BitReader<impl Read>) -> Result<usize, Fault> {
        let mut to_the_left = 0;
        let mut leaves_above = 0;
        for &leaves in &self.of_length[1..] {
            to_the_left = 2 * to_the_left + input.bit()?;
            if to_the_left < leaves {
                return Ok(self.symbols[leaves_above + to_the_left]);
            }
            to_the_left -= leaves;
            leaves_above += leaves;
        }
        Err(Fault::NoSuchWord(self.code_kind))
    }
}
