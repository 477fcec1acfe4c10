//! Bytes and bits from a file. No byte is taken before it is needed, so a container can carry on
//! exactly where a DEFLATE stream ends.

use std::io::Read;

use crc32fast::Hasher;

use super::fault::{Fault, expect};

const BUFFER: usize = 64 << 10;

pub struct BitReader<R> {
    file: R,
    buffer: Vec<u8>,
    at: usize,
    /// The file offset of the start of the buffer.
    base: u64,
    /// A PNG spreads one stream over many chunks: what is left of the current one, and its
    /// checksum.
    png_chunk: Option<(u32, Hasher)>,
    byte: u8,
    bits_left: u32,
    /// Bytes of the stream itself, without any chunk framing.
    taken: u64,
    /// The bytes taken while a block is traced.
    pub log: Option<Vec<u8>>,
}

impl<R: Read> BitReader<R> {
    pub fn new(file: R) -> Self {
        Self {
            file,
            buffer: Vec::new(),
            at: 0,
            base: 0,
            png_chunk: None,
            byte: 0,
            bits_left: 0,
            taken: 0,
            log: None,
        }
    }

    /// Of the next whole byte in the file.
    pub fn offset(&self) -> u64 {
        self.base + self.at as u64
    }

    /// Of the byte in the file that holds the next bit.
    pub fn bit_offset(&self) -> u64 {
        self.offset() - u64::from(self.bits_left > 0)
    }

    pub fn bits_read(&self) -> u64 {
        8 * self.taken - u64::from(self.bits_left)
    }

    /// Starts the log at the byte that holds the next bit.
    pub fn start_log(&mut self) {
        self.log = Some(
            (self.bits_left > 0)
                .then_some(self.byte)
                .into_iter()
                .collect(),
        );
    }

    /// The next bytes, fewer only at the end of the file.
    pub fn peek(&mut self, count: usize) -> Result<&[u8], Fault> {
        if self.buffer.len() < self.at + count {
            self.base += self.buffer.drain(..self.at).len() as u64;
            self.at = 0;
            self.file
                .by_ref()
                .take(BUFFER as u64)
                .read_to_end(&mut self.buffer)?;
        }
        Ok(&self.buffer[self.at..self.buffer.len().min(self.at + count)])
    }

    #[inline]
    fn file_byte(&mut self) -> Result<u8, Fault> {
        let byte = *self.peek(1)?.first().ok_or(Fault::CutShort)?;
        self.at += 1;
        Ok(byte)
    }

    /// Bytes of the file itself, outside any stream.
    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], Fault> {
        let mut bytes = [0; N];
        for byte in &mut bytes {
            *byte = self.file_byte()?;
        }
        Ok(bytes)
    }

    pub fn skip(&mut self, count: u64) -> Result<(), Fault> {
        (0..count).try_for_each(|_| self.file_byte().map(drop))
    }

    /// From here on the stream is the data of IDAT chunks, the first of which has this length.
    pub fn enter_png_chunk(&mut self, length: u32) {
        let mut checksum = Hasher::new();
        checksum.update(b"IDAT");
        self.png_chunk = Some((length, checksum));
    }

    pub fn leave_png_chunk(&mut self) -> Result<(), Fault> {
        let Some((left, mut checksum)) = self.png_chunk.take() else {
            return Ok(());
        };
        for _ in 0..left {
            checksum.update(&[self.file_byte()?]);
        }
        expect(
            self.array()?,
            checksum.finalize().to_be_bytes(),
            "CRC of an IDAT chunk",
        )
    }

    /// The next byte of the stream. Any bits left of the last one are dropped.
    pub fn byte(&mut self) -> Result<u8, Fault> {
        while let Some((0, _)) = self.png_chunk {
            self.leave_png_chunk()?;
            let length = u32::from_be_bytes(self.array()?);
            if self.array()? != *b"IDAT" {
                return Err(Fault::Invalid(
                    "the image data stops before its stream ends",
                ));
            }
            self.enter_png_chunk(length);
        }
        let byte = self.file_byte()?;
        if let Some((left, checksum)) = &mut self.png_chunk {
            *left -= 1;
            checksum.update(&[byte]);
        }
        if let Some(log) = &mut self.log {
            log.push(byte);
        }
        self.taken += 1;
        self.bits_left = 0;
        Ok(byte)
    }

    pub fn align(&mut self) {
        self.bits_left = 0;
    }

    /// Bytes are used up from the low bit to the high.
    #[inline]
    pub fn bit(&mut self) -> Result<usize, Fault> {
        if self.bits_left == 0 {
            self.byte = self.byte()?;
            self.bits_left = 8;
        }
        self.bits_left -= 1;
        Ok(usize::from(self.byte >> (7 - self.bits_left) & 1))
    }

    /// A number, unlike a code word, has its low bit first.
    pub fn number(&mut self, bits: u32) -> Result<usize, Fault> {
        (0..bits).try_fold(0, |number, place| Ok(number | self.bit()? << place))
    }
}
