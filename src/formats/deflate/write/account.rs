//! Where the bits of a compressed file went.

use std::ops::AddAssign;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Account {
    pub input_bytes: u64,
    pub output_bytes: u64,
    pub payload_bits: u64,
    pub table_bits: u64,
    /// The array is indexed by [`BlockKind`](crate::formats::deflate::format::BlockKind).
    pub blocks: [u64; 3],
}

impl Account {
    /// Returns the bits of headers, end-of-block words, padding and the checksum.
    pub fn framing_bits(&self) -> u64 {
        8 * self.output_bytes - self.payload_bits - self.table_bits
    }
}

impl AddAssign for Account {
    fn add_assign(&mut self, other: Self) {
        self.input_bytes += other.input_bytes;
        self.output_bytes += other.output_bytes;
        self.payload_bits += other.payload_bits;
        self.table_bits += other.table_bits;
        self.blocks = std::array::from_fn(|kind| self.blocks[kind] + other.blocks[kind]);
    }
}
