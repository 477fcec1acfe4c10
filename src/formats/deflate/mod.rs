//! DEFLATE (RFC 1951) and the files that hold it: a Huffman-only gzip writer, and a block reader.

mod dissected;
pub(super) mod format;
mod gunzip;
mod read;
#[cfg(test)]
mod tests;
pub mod write;

pub use dissected::Deflate;
pub use gunzip::{Trailing, gunzip};
