//! The output of a stream, of which only the part that a match can reach is kept.

pub const REACH: usize = 32 << 10;
/// Older output is summed and dropped once there is so much.
const MOST_KEPT: usize = 8 * REACH;
/// Most matches are no longer, and a copy of a fixed size is far quicker than any other.
const SHORT_MATCH: usize = 16;

/// The one that the container will ask for.
pub enum Checksum {
    Crc(crc32fast::Hasher),
    Adler(adler2::Adler32),
    None,
}

pub struct History {
    recent: Vec<u8>,
    /// How many bytes have gone into the checksum.
    settled: u64,
    checksum: Checksum,
}

pub struct Sums {
    pub length: u64,
    pub checksum: u32,
}

impl Checksum {
    pub fn crc() -> Self {
        Self::Crc(crc32fast::Hasher::new())
    }
}

impl History {
    pub fn new(checksum: Checksum) -> Self {
        Self {
            recent: Vec::new(),
            settled: 0,
            checksum,
        }
    }

    pub fn len(&self) -> u64 {
        self.settled + self.recent.len() as u64
    }

    /// Returns this many of the last bytes, or all that a match can reach if that is less.
    pub fn last(&self, count: usize) -> &[u8] {
        &self.recent[self.recent.len().saturating_sub(count.min(REACH))..]
    }

    #[inline]
    pub fn push(&mut self, byte: u8) {
        self.recent.push(byte);
    }

    pub fn extend(&mut self, bytes: &[u8]) {
        self.recent.extend_from_slice(bytes);
    }

    /// Returns whether there is so much output to copy from.
    #[inline]
    pub fn copy(&mut self, distance: usize, length: usize) -> bool {
        let Some(start) = self.recent.len().checked_sub(distance) else {
            return false;
        };
        let end = self.recent.len() + length;
        if length <= SHORT_MATCH
            && let Some(&short) = self.recent[start..].first_chunk::<SHORT_MATCH>()
        {
            self.recent.extend_from_slice(&short);
            self.recent.truncate(end);
        }
        // A match may overlap what it writes, and then repeats it.
        while self.recent.len() < end {
            let count = (end - self.recent.len()).min(self.recent.len() - start);
            self.recent.extend_from_within(start..start + count);
        }
        true
    }

    /// Keeps the memory bounded, if it is called after each symbol.
    #[inline]
    pub fn tidy(&mut self) {
        if self.recent.len() >= MOST_KEPT {
            self.settle(self.recent.len() - REACH);
        }
    }

    #[cold]
    fn settle(&mut self, count: usize) {
        match &mut self.checksum {
            Checksum::Crc(crc) => crc.update(&self.recent[..count]),
            Checksum::Adler(adler) => adler.write_slice(&self.recent[..count]),
            Checksum::None => {}
        }
        self.settled += self.recent.drain(..count).len() as u64;
    }

    pub fn finish(mut self) -> Sums {
        self.settle(self.recent.len());
        let checksum = match self.checksum {
            Checksum::Crc(crc) => crc.finalize(),
            Checksum::Adler(adler) => adler.checksum(),
            Checksum::None => 0,
        };
        Sums {
            length: self.settled,
            checksum,
        }
    }
}
