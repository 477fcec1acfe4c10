//! Who is told of each stream, block and field as it is read.

use super::block::Block;
use super::field::Field;

/// A title or a notice may hold a name from the file, and so is not safe to show as it is.
pub trait StreamListener {
    /// A gzip member, zip entry or other DEFLATE stream begins.
    fn stream(&mut self, _title: String) {}

    /// A notice tells of something odd that is no fault.
    fn notice(&mut self, _notice: String) {}

    /// A block begins, after this output. Returns whether its fields and its output are wanted,
    /// and then those of a check that follows it. That is many times slower.
    fn begin_block(&mut self, _history: &[u8]) -> bool {
        false
    }

    fn field(&mut self, _field: Field) {}

    /// Takes what the last field yielded.
    fn output(&mut self, _bytes: &[u8]) {}

    /// A block has ended, or damage has cut it short.
    fn block(&mut self, block: Block);

    /// Says whether to read no further. It is asked between blocks, and between fields that are
    /// wanted.
    fn has_enough(&self) -> bool {
        false
    }
}
