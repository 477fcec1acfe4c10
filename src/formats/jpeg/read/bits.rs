//! The bytes of segments, and the bits of the coded data between them.
//!
//! Bits are read from the high end of a byte. A byte FF of the data is followed by a stuffed 00, so
//! that it is no marker.

use std::io::{self, BufReader, Bytes, Read};

use super::fault::Fault;
use super::marker::Marker;
use crate::formats::place::Place;

/// This is enough for a code word with its extra bits.
pub const PEEKED_BITS: u32 = 32;

/// What ends the coded data.
#[derive(Clone, Copy)]
pub enum Stop {
    Marker(Marker),
    EndOfFile,
}

pub struct BitReader<'f> {
    bytes: Bytes<BufReader<&'f mut dyn Read>>,
    /// The next of those bytes has this offset in the file.
    offset: u64,
    /// The lowest `count` bits are yet to be read.
    held: u64,
    count: u32,
    /// The held bytes and their stuffing end at this offset.
    held_end: u64,
    /// This follows the held bits, once it has been seen.
    stop: Option<Stop>,
}

impl<'f> BitReader<'f> {
    /// The first byte of `file` has this offset.
    pub fn new(file: &'f mut dyn Read, offset: u64) -> Self {
        Self {
            bytes: BufReader::with_capacity(1 << 16, file).bytes(),
            offset,
            held: 0,
            count: 0,
            held_end: offset,
            stop: None,
        }
    }

    /// Returns the place of the next bit.
    pub fn place(&self) -> Place {
        let bytes = &self.held.to_le_bytes()[..self.count.div_ceil(8) as usize];
        let stuffed = bytes.iter().filter(|&&byte| byte == 0xff).count() as u64;
        Place::of_bit(8 * (self.held_end - stuffed) - u64::from(self.count))
    }

    /// Reads a byte of a segment, or returns `None` at the end of the file.
    pub fn byte(&mut self) -> io::Result<Option<u8>> {
        let byte = self.next_byte()?;
        self.held_end = self.offset;
        Ok(byte)
    }

    /// Returns the next bits of the data, with zeros for any that are past its end.
    #[inline]
    pub fn peek(&mut self) -> io::Result<u32> {
        if self.count < PEEKED_BITS {
            self.refill()?;
        }
        Ok((self.held.unbounded_shl(64 - self.count) >> PEEKED_BITS) as u32)
    }

    /// Fails unless so many of the peeked bits are data.
    #[inline]
    pub fn require(&self, bits: u32) -> Result<(), Fault> {
        match self.stop {
            _ if bits <= self.count => Ok(()),
            Some(Stop::Marker(marker)) => Err(Fault::EarlyMarker(marker.code)),
            Some(Stop::EndOfFile) | None => Err(Fault::CutShort),
        }
    }

    #[inline]
    pub fn consume(&mut self, bits: u32) {
        self.count -= bits;
    }

    pub fn bits_left_in_byte(&self) -> u32 {
        self.count % 8
    }

    /// Returns what ends the data, if only the ones that pad a byte are left of it.
    pub fn stop_after_padding(&mut self) -> io::Result<Option<Stop>> {
        let ones = self.peek()?.leading_ones();
        Ok(self.stop.filter(|_| self.count < 8 && ones == self.count))
    }

    /// Passes over any data, and reads what ends it. Also returns how many bytes were passed over.
    pub fn next_stop(&mut self) -> io::Result<(Stop, u64)> {
        let mut skipped = 0;
        loop {
            skipped += u64::from(self.count / 8);
            self.count = 0;
            if let Some(stop) = self.stop.take() {
                self.held_end = self.offset;
                return Ok((stop, skipped));
            }
            self.refill()?;
        }
    }

    fn refill(&mut self) -> io::Result<()> {
        while self.count <= 48 && self.stop.is_none() {
            match self.next_data()? {
                Ok(byte) => {
                    self.held = self.held << 8 | u64::from(byte);
                    self.count += 8;
                    self.held_end = self.offset;
                }
                Err(stop) => self.stop = Some(stop),
            }
        }
        Ok(())
    }

    #[inline]
    fn next_data(&mut self) -> io::Result<Result<u8, Stop>> {
        let mut next = self.next_byte()?;
        if next != Some(0xff) {
            return Ok(next.ok_or(Stop::EndOfFile));
        }
        // Any number of bytes FF may stand before a marker.
        while next == Some(0xff) {
            next = self.next_byte()?;
        }
        Ok(match next {
            Some(0) => Ok(0xff),
            Some(code) => Err(Stop::Marker(Marker {
                offset: self.offset - 2,
                code,
            })),
            None => Err(Stop::EndOfFile),
        })
    }

    #[inline]
    fn next_byte(&mut self) -> io::Result<Option<u8>> {
        let byte = self.bytes.next().transpose()?;
        self.offset += u64::from(byte.is_some());
        Ok(byte)
    }
}
