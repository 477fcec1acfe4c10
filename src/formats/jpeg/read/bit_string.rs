//! Up to sixteen bits, as a number or as a word of a table.

use super::table_id::TableId;
use crate::huffman::{Word, bits_of};

#[derive(Clone, Copy, Debug, Default)]
pub struct BitString {
    pub value: u16,
    pub length: u8,
}

impl BitString {
    /// Returns the first `length` of 32 bits, where `length` is at most 16.
    #[inline]
    pub fn first(bits: u32, length: u8) -> Self {
        Self {
            value: bits.unbounded_shr(32 - u32::from(length)) as u16,
            length,
        }
    }

    pub fn digits(self) -> Word {
        bits_of(self.value.into(), self.length.into()).collect()
    }

    /// Returns the number that extra bits stand for. If they start with 0, it is negative, and they
    /// are its digits flipped.
    #[inline]
    pub fn signed(self) -> i32 {
        let (value, all_ones) = (i32::from(self.value), (1 << self.length) - 1);
        if value > all_ones / 2 {
            value
        } else {
            value - all_ones
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct CodeWord {
    pub bits: BitString,
    pub table: TableId,
    /// This is its place among the words of the table.
    pub index: u8,
    pub symbol: u8,
}
