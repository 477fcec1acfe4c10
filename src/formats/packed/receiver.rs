//! Who is told of each field and word as it is unpacked.

use std::io::{self, Write};
use std::sync::Arc;

use super::packing::Size;
use crate::huffman::{Alphabet, Solution, Symbol, SymbolId, Word};

/// What some bits of a packed file mean.
#[derive(Clone, Debug)]
pub enum Meaning {
    Magic(Vec<u8>),
    Size(Size, u64),
    /// A node of the tree lies at the end of this path from the root.
    Inner(Word),
    Leaf {
        path: Word,
        number: u64,
        symbol: Symbol,
    },
    Word(SymbolId, Symbol),
    Padding,
    /// The reading has stopped at these bits, for this reason.
    Fault(String),
}

pub trait Receiver {
    /// Takes any field but a word of the message.
    fn field(&mut self, _bits: Word, _meaning: Meaning) {}

    /// Takes the code before its first word. Of a damaged tree it has the leaves that were read.
    fn code(&mut self, solution: &Arc<Solution>);

    fn word(&mut self, symbol: SymbolId);

    /// This is called now and then between words. An error stops the reading.
    fn pause(&mut self) -> io::Result<()>;
}

/// This writes the message, and takes no notice of anything else.
pub struct MessageWriter<W> {
    out: W,
    alphabet: Arc<Alphabet>,
    /// Most symbols are one byte with no separator, which is much quicker to add.
    single_bytes: Vec<Option<u8>>,
    is_started: bool,
    pending: Vec<u8>,
}

impl<W: Write> MessageWriter<W> {
    pub fn new(out: W) -> Self {
        Self {
            out,
            alphabet: Arc::default(),
            single_bytes: Vec::new(),
            is_started: false,
            pending: Vec::new(),
        }
    }

    fn append(&mut self, symbol: SymbolId) {
        let bytes = self.alphabet.symbol(symbol).bytes();
        if self.is_started && !bytes.is_empty() {
            self.pending.extend(self.alphabet.separator.bytes());
        }
        self.pending.extend_from_slice(bytes);
        self.is_started = true;
    }
}

impl<W: Write> Receiver for MessageWriter<W> {
    fn code(&mut self, solution: &Arc<Solution>) {
        let alphabet = &solution.alphabet;
        let single_byte = |id| match alphabet.symbol(id).bytes() {
            &[byte] if alphabet.separator.is_empty() => Some(byte),
            _ => None,
        };
        self.single_bytes = alphabet.ids().map(single_byte).collect();
        self.alphabet = alphabet.clone();
    }

    #[inline]
    fn word(&mut self, symbol: SymbolId) {
        match self.single_bytes[symbol.index()] {
            Some(byte) => self.pending.push(byte),
            None => self.append(symbol),
        }
    }

    fn pause(&mut self) -> io::Result<()> {
        self.out.write_all(&self.pending)?;
        self.pending.clear();
        Ok(())
    }
}
