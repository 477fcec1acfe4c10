//! Packing bits into bytes, and sending those on in a notation.

use std::io::{self, Write};

use super::notation::Notation;
use crate::formats::place::BitOrder;
use crate::huffman::{Digit, Word};

/// So many bits can be added at once.
pub const LONGEST_RUN: u32 = 32;

pub struct BitWriter<'a> {
    out: &'a mut dyn Write,
    notation: Notation,
    order: BitOrder,
    /// These bytes wait to be sent. Each has its first bit highest.
    bytes: Vec<u8>,
    bytes_sent: u64,
    /// The lowest `pending_length` bits follow those bytes.
    pending: u64,
    pending_length: u32,
}

impl<'a> BitWriter<'a> {
    pub fn new(out: &'a mut dyn Write, notation: Notation, order: BitOrder) -> Self {
        Self {
            out,
            notation,
            order,
            bytes: Vec::new(),
            bytes_sent: 0,
            pending: 0,
            pending_length: 0,
        }
    }

    /// Returns how many bits have been written.
    pub fn position(&self) -> u64 {
        8 * (self.bytes_sent + self.bytes.len() as u64) + u64::from(self.pending_length)
    }

    /// Adds the lowest `length` bits of a number, the highest of them first.
    #[inline]
    pub fn run(&mut self, bits: u32, length: u32) {
        self.pending = self.pending << length | u64::from(bits);
        self.pending_length += length;
        if self.pending_length >= LONGEST_RUN {
            self.pending_length -= LONGEST_RUN;
            let first = (self.pending >> self.pending_length) as u32;
            self.bytes.extend_from_slice(&first.to_be_bytes());
        }
    }

    pub fn bit(&mut self, bit: Digit) {
        self.run(bit.into(), 1);
    }

    pub fn word(&mut self, word: &Word) {
        word.digits().for_each(|bit| self.bit(bit));
    }

    /// A number starts from the same end as a byte does.
    pub fn number(&mut self, number: u64, width: u32) {
        for nth in 0..width {
            let place = match self.order {
                BitOrder::HighFirst => width - 1 - nth,
                BitOrder::LowFirst => nth,
            };
            self.bit((number >> place & 1) as Digit);
        }
    }

    /// Sends the bytes that are waiting, so that memory does not grow.
    pub fn send(&mut self) -> io::Result<()> {
        self.out
            .write_all(&self.notation.spell(&self.bytes, self.order))?;
        self.bytes_sent += self.bytes.len() as u64;
        self.bytes.clear();
        Ok(())
    }

    /// Only 0s and 1s can end inside a byte. In another notation, zeros fill it up.
    pub fn finish(mut self) -> io::Result<()> {
        self.send()?;
        let length = self.pending_length as usize;
        let last = self
            .pending
            .unbounded_shl(u64::BITS - self.pending_length)
            .to_be_bytes();
        let mut spelt = self.notation.spell(&last[..length.div_ceil(8)], self.order);
        if self.notation == Notation::Text {
            spelt.truncate(length);
        }
        self.out.write_all(&spelt)
    }
}
