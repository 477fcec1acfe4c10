//! DEFLATE (RFC 1951) and the files that hold it: a Huffman-only gzip writer, and a block reader.

pub mod dissected;
pub(super) mod format;
mod gunzip;
pub mod read;
#[cfg(test)]
mod tests;
pub mod write;

pub use format::{BlockKind, CodeKind, END_OF_BLOCK};
pub use gunzip::{Trailing, gunzip};
