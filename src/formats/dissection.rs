//! A compressed file as the explorer sees it, whatever its format: blocks, named codes and fields.

use std::io;
use std::ops::Range;
use std::sync::Arc;

use crate::huffman::{Solution, SymbolId};
use crate::layout::Charset;

pub trait Dissection: Send + Sync {
    /// Returns the file's members or entries, each with the number of blocks before it. The titles
    /// are not safe to show as they are.
    fn entries(&self) -> &[(String, usize)];

    fn block_count(&self) -> usize;

    fn block(&self, index: usize) -> BlockOutline;

    /// Returns the counts of all the blocks together.
    fn bit_counts(&self) -> BitCounts;

    /// Returns what is wrong with the file, in a sentence that gives its place. Nothing after it
    /// was read.
    fn fault(&self) -> Option<String>;

    /// Says whether the fault shows at the end of the last block.
    fn can_step_to_fault(&self) -> bool;

    /// Of a long block, only the part around the bookmark is opened.
    fn open(&self, index: usize, at: Bookmark) -> io::Result<Arc<dyn OpenBlock>>;
}

/// A bookmark says where a block is opened.
#[derive(Clone, Copy)]
pub enum Bookmark {
    Start,
    /// The block opens at the field that holds this byte of the file.
    Byte(u64),
    /// The block opens at its last field, where the fault shows.
    Fault,
}

/// Where the bits went.
pub struct BitCounts {
    pub parts: Vec<(&'static str, u64)>,
    /// These count the things that the bits stand for.
    pub counts: Vec<(&'static str, u64)>,
    pub bytes: u64,
}

impl BitCounts {
    pub fn bits(&self) -> u64 {
        self.parts.iter().map(|(_, bits)| bits).sum()
    }
}

/// Writes the rate with two decimals, or a dash if there are no bytes.
pub fn bits_per_byte(bits: u64, bytes: u64) -> String {
    if bytes == 0 {
        "-".into()
    } else {
        format!("{:.2}", bits as f64 / bytes as f64)
    }
}

pub struct BlockOutline {
    pub kind: String,
    pub about: &'static str,
    pub offset: u64,
    pub bit_counts: BitCounts,
    pub codes: Vec<CodeOutline>,
    /// This lists each length of the block's main code, with the number of words that have it.
    pub word_lengths: Vec<(usize, u16)>,
}

pub struct CodeOutline {
    pub name: String,
    pub bits: u64,
    /// What Huffman's code for the same counts takes.
    pub best: u64,
}

pub struct NamedCode {
    pub name: String,
    /// Its weights are the counts that the block really used.
    pub solution: Arc<Solution>,
    pub about: String,
}

pub struct FieldView {
    /// The field starts at this byte of the file, and this bit of it.
    pub place: (u64, u8),
    /// The field is a code word and then a number, either of which may be empty. Both count bits of
    /// [`OpenBlock::bytes`].
    pub word: Range<usize>,
    pub number: Range<usize>,
    /// The code that it is about, by its place among the codes, and the symbol.
    pub code: Option<(usize, Option<SymbolId>)>,
    /// The bytes of [`OpenBlock::output`] that it yields, and those that they are copies of.
    pub yields: Range<usize>,
    pub copies: Range<usize>,
}

pub trait OpenBlock: Send + Sync {
    /// The main code comes first.
    fn codes(&self) -> &[NamedCode];

    fn field_count(&self) -> usize;

    fn field(&self, nth: usize) -> FieldView;

    /// Says whether a long stride stops at it.
    fn is_landmark(&self, nth: usize) -> bool;

    fn tell(&self, nth: usize, charset: Charset) -> String;

    /// Returns what is wrong, if that shows at the last field.
    fn fault(&self) -> Option<&str>;

    fn bytes(&self) -> &[u8];

    /// It may start with what came before the block.
    fn output(&self) -> &[u8];

    /// Returns the bits that a byte of the output took, or `None` for one that came before the
    /// block.
    fn cost(&self, byte: usize) -> Option<f64>;
}
