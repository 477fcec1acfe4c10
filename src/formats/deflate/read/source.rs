//! Where the bytes of a stream come from.

use std::io::Read;

use super::fault::Fault;

const BUFFER: usize = 128 << 10;

/// No byte is taken before it is used up, so a container can carry on exactly where a stream ends.
pub trait ByteSource {
    /// Returns the next bytes that lie together in the file: at least one.
    fn next_bytes(&mut self) -> Result<&[u8], Fault>;

    fn consume(&mut self, count: usize);

    /// Returns the offset in the file of the next byte.
    fn offset(&self) -> u64;

    fn byte(&mut self) -> Result<u8, Fault> {
        let byte = self.next_bytes()?[0];
        self.consume(1);
        Ok(byte)
    }

    fn bytes(&mut self, count: usize) -> Result<Vec<u8>, Fault> {
        (0..count).map(|_| self.byte()).collect()
    }

    fn skip(&mut self, mut count: u64) -> Result<(), Fault> {
        while count > 0 {
            let skipped = count.min(self.next_bytes()?.len() as u64);
            self.consume(skipped as usize);
            count -= skipped;
        }
        Ok(())
    }
}

/// The file itself, from start to end.
pub struct FileBytes<'a> {
    file: &'a mut dyn Read,
    buffer: Vec<u8>,
    at: usize,
    /// The buffer starts at this offset in the file.
    base: u64,
}

impl<'a> FileBytes<'a> {
    pub fn new(file: &'a mut dyn Read) -> Self {
        Self {
            file,
            buffer: Vec::new(),
            at: 0,
            base: 0,
        }
    }

    /// Returns the next bytes, fewer only at the end of the file.
    pub fn peek(&mut self, count: usize) -> Result<&[u8], Fault> {
        if self.buffer.len() < self.at + count {
            self.base += self.buffer.drain(..self.at).len() as u64;
            self.at = 0;
            self.file
                .take(BUFFER as u64)
                .read_to_end(&mut self.buffer)?;
        }
        Ok(&self.buffer[self.at..self.buffer.len().min(self.at + count)])
    }

    /// Consumes some of the next bytes, and returns them.
    pub fn take(&mut self, count: usize) -> &[u8] {
        self.at += count;
        &self.buffer[self.at - count..self.at]
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], Fault> {
        let mut bytes = [0; N];
        for byte in &mut bytes {
            *byte = self.byte()?;
        }
        Ok(bytes)
    }

    /// Returns how many bytes were left.
    pub fn skip_to_end(&mut self) -> Result<u64, Fault> {
        let start = self.offset();
        while !self.peek(1)?.is_empty() {
            self.at = self.buffer.len();
        }
        Ok(self.offset() - start)
    }
}

impl ByteSource for FileBytes<'_> {
    fn next_bytes(&mut self) -> Result<&[u8], Fault> {
        if self.peek(1)?.is_empty() {
            return Err(Fault::CutShort);
        }
        Ok(&self.buffer[self.at..])
    }

    fn consume(&mut self, count: usize) {
        self.at += count;
    }

    fn offset(&self) -> u64 {
        self.base + self.at as u64
    }
}
