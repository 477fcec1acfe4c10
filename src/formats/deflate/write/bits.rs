//! Packing bits into bytes, the low bit first.

use super::codebook::Codebook;

pub struct BitWriter {
    buffer: Vec<u8>,
    tail: Tail,
}

/// The bits that do not fill a byte yet, and where they will go.
#[derive(Clone, Copy, Default)]
struct Tail {
    at: usize,
    bits: u64,
    count: u32,
}

impl Tail {
    /// Takes up to 56 bits. Always storing eight bytes is quicker than asking how many are full.
    #[inline(always)]
    fn put(&mut self, bits: u64, count: u32, buffer: &mut [u8]) {
        self.bits |= bits << self.count;
        self.count += count;
        buffer[self.at..self.at + 8].copy_from_slice(&self.bits.to_le_bytes());
        self.at += (self.count / 8) as usize;
        self.bits >>= self.count & !7;
        self.count %= 8;
    }
}

impl BitWriter {
    pub fn new(most_bytes: usize) -> Self {
        Self {
            buffer: vec![0; most_bytes + 8],
            tail: Tail::default(),
        }
    }

    pub fn clear(&mut self) {
        self.tail = Tail::default();
    }

    /// Returns the whole bytes so far.
    pub fn bytes(&self) -> &[u8] {
        &self.buffer[..self.tail.at]
    }

    pub fn put(&mut self, bits: usize, count: u32) {
        self.tail.put(bits as u64, count, &mut self.buffer);
    }

    pub fn put_symbol(&mut self, codebook: &Codebook, symbol: usize) {
        self.put(
            codebook.words[symbol] as usize,
            codebook.lengths[symbol].into(),
        );
    }

    pub fn is_aligned(&self) -> bool {
        self.tail.count == 0
    }

    pub fn align(&mut self) {
        self.put(0, (8 - self.tail.count) % 8);
    }

    /// The writer must be aligned.
    pub fn put_bytes(&mut self, bytes: &[u8]) {
        self.buffer[self.tail.at..][..bytes.len()].copy_from_slice(bytes);
        self.tail.at += bytes.len();
    }

    /// Most of the time is spent in this loop. Shorter words let more of them share one store.
    pub fn put_literals(&mut self, codebook: &Codebook, bytes: &[u8]) {
        match codebook.lengths[..256].iter().max() {
            Some(..=11) => self.put_in_groups::<5>(codebook, bytes),
            Some(..=14) => self.put_in_groups::<4>(codebook, bytes),
            _ => self.put_in_groups::<3>(codebook, bytes),
        }
    }

    fn put_in_groups<const GROUP: usize>(&mut self, codebook: &Codebook, bytes: &[u8]) {
        let (groups, rest) = bytes.as_chunks::<GROUP>();
        // A copy of the tail stays in registers.
        let mut tail = self.tail;
        let buffer = &mut self.buffer[..];
        for group in groups {
            let mut bits = 0;
            let mut count = 0;
            for &byte in group.iter().rev() {
                let length = u32::from(codebook.lengths[usize::from(byte)]);
                bits = bits << length | codebook.words[usize::from(byte)];
                count += length;
            }
            tail.put(bits, count, buffer);
        }
        self.tail = tail;
        for &byte in rest.iter() {
            self.put_symbol(codebook, byte.into());
        }
    }
}
