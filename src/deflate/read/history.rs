//! The output of a stream, of which only the part that a match can reach is kept.

use super::Fault;

const REACH: usize = 32 << 10;

#[derive(Default)]
pub struct History {
    recent: Vec<u8>,
    /// How many bytes have gone into the checksums.
    settled: u64,
    crc: crc32fast::Hasher,
    adler: adler2::Adler32,
}

pub struct Checksums {
    pub length: u64,
    pub crc: u32,
    pub adler: u32,
}

impl History {
    pub fn len(&self) -> u64 {
        self.settled + self.recent.len() as u64
    }

    /// At most [`REACH`] of them.
    pub fn last(&self, count: usize) -> &[u8] {
        &self.recent[self.recent.len() - count..]
    }

    #[inline]
    pub fn push(&mut self, byte: u8) {
        if self.recent.len() >= 8 * REACH {
            self.settle(7 * REACH);
        }
        self.recent.push(byte);
    }

    /// A match may overlap what it writes, so it is copied a byte at a time.
    pub fn copy(&mut self, distance: usize, length: usize) -> Result<(), Fault> {
        if distance > self.recent.len() {
            return Err(Fault::Invalid(
                "a match reaches back before the start of the data",
            ));
        }
        for _ in 0..length {
            self.push(self.recent[self.recent.len() - distance]);
        }
        Ok(())
    }

    fn settle(&mut self, count: usize) {
        self.crc.update(&self.recent[..count]);
        self.adler.write_slice(&self.recent[..count]);
        self.settled += self.recent.drain(..count).len() as u64;
    }

    pub fn finish(mut self) -> Checksums {
        self.settle(self.recent.len());
        Checksums {
            length: self.settled,
            crc: self.crc.finalize(),
            adler: self.adler.checksum(),
        }
    }
}
