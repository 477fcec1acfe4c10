//! Reading bits from a stream in any notation, a few at a time or a window of bytes at once.

use std::io::{self, Read};

use super::notation::{Notation, Parser};
use crate::formats::place::BitOrder;
use crate::huffman::{Digit, Word};

pub struct BitReader<'a> {
    parser: Parser<'a>,
    /// Each of these bytes has its first bit highest.
    bytes: Vec<u8>,
    /// So many bits came before those bytes.
    base: u64,
    position: u64,
    /// The stream has so many bits. That is known once its end has been parsed.
    length: Option<u64>,
    /// So many bits at the end of the stream are not to be read for now.
    pub held_back: u64,
}

impl<'a> BitReader<'a> {
    pub fn new(input: &'a mut dyn Read, notation: Notation, order: BitOrder) -> Self {
        let parser = Parser::new(input, notation, order);
        Self {
            parser,
            bytes: Vec::new(),
            base: 0,
            position: 0,
            length: None,
            held_back: 0,
        }
    }

    /// Returns how many bits have been read.
    pub fn position(&self) -> u64 {
        self.position
    }

    /// Returns how many bits are at hand. That is fewer than are wanted only if no more are left.
    pub fn look_ahead(&mut self, wanted: u64) -> io::Result<u64> {
        while self.at_hand() < wanted && self.length.is_none() {
            let used = (self.position - self.base) / 8;
            self.bytes.drain(..used as usize);
            self.base += 8 * used;
            self.length = self.parser.read_into(&mut self.bytes)?;
        }
        Ok(self.at_hand())
    }

    fn at_hand(&self) -> u64 {
        let end = self
            .length
            .unwrap_or(self.base + 8 * self.bytes.len() as u64);
        end.saturating_sub(self.position + self.held_back)
    }

    /// Returns bits that are at hand or held back, after skipping some, and without reading them.
    pub fn peek(&self, skipped: u64, count: u64) -> Word {
        let first = (self.position - self.base + skipped) as usize;
        let bit = |at: usize| Some(self.bytes.get(at / 8)? >> (7 - at % 8) & 1);
        (first..first + count as usize).map_while(bit).collect()
    }

    /// Reads so many bits, or as many as are left.
    pub fn take(&mut self, count: u64) -> io::Result<Word> {
        let count = self.look_ahead(count)?.min(count);
        let bits = self.peek(0, count);
        self.position += count;
        Ok(bits)
    }

    pub fn bit(&mut self) -> io::Result<Option<Digit>> {
        Ok(self.take(1)?.pop())
    }

    /// Returns the whole bytes that are at hand, and how many bits of the first have been read.
    pub fn window(&self) -> (&[u8], usize) {
        let start = (self.position - self.base) as usize;
        (
            &self.bytes[start / 8..(start + self.at_hand() as usize) / 8],
            start % 8,
        )
    }

    /// The bits must lie within the window.
    pub fn advance(&mut self, bits: usize) {
        self.position += bits as u64;
    }
}

/// A number starts from the same end as a byte does.
pub fn number_of(bits: &Word, order: BitOrder) -> u64 {
    match order {
        BitOrder::HighFirst => bits.value(),
        BitOrder::LowFirst => Word::from_iter(bits.digits().rev()).value(),
    }
}
