//! Who is told of each stream and block as it is read.

use std::ops::ControlFlow;

use super::Block;

pub trait Listener {
    /// A gzip member, zip entry or other DEFLATE stream begins. Its title may hold a name from the
    /// file, and so is not safe to show as it is.
    fn stream(&mut self, _title: String) {}

    /// Whether to trace the block that comes next.
    fn wants_trace(&self) -> bool {
        false
    }

    fn block(&mut self, block: Block) -> ControlFlow<()>;
}
