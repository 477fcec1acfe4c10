//! Bits as they are written, in groups that each have a name.

use crate::huffman::Word;

/// Only the cells in view are ever asked for.
pub struct Tape<'a> {
    /// What has been written, in a few words.
    pub caption: String,
    pub length: usize,
    pub current: Option<usize>,
    pub cell: Box<dyn Fn(usize) -> TapeCell + 'a>,
}

pub struct TapeCell {
    pub label: String,
    /// A node's mark, or a code word.
    pub word: Word,
    /// The symbol written out, if it is.
    pub spelling: Word,
}
