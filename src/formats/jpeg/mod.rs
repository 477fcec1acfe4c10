//! The Huffman codes of a JPEG file, by ITU-T T.81. The picture itself is never worked out.

mod dissected;
mod read;
#[cfg(test)]
pub mod tests;

pub use self::dissected::Jpeg;
