//! Every field and code word of one block, for stepping through.

use crate::deflate::Book;

/// Bounds the memory, for a block can be of any size.
const MOST_TOKENS: usize = 500_000;
const MOST_OUTPUT: usize = 16 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    IsFinal,
    Kind,
    StoredLength,
    StoredCheck,
    StoredByte,
    /// How many lengths the header lists for this code, less its minimum.
    Count(Book),
    /// The length of this symbol in the code-length code.
    LengthOf(usize),
    /// A code word, and the value that it stands for together with any extra bits.
    Word {
        book: Book,
        symbol: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub meaning: Meaning,
    pub value: u32,
    /// Where it starts, in bits from the start of [`Trace::bytes`].
    pub start: u32,
    pub bits: u32,
    /// Of the byte in the file in which it starts.
    pub offset: u64,
    /// How much of [`Trace::output`] there is after it.
    pub yielded: u32,
}

#[derive(Clone, Debug, Default)]
pub struct Trace {
    pub tokens: Vec<Token>,
    pub bytes: Vec<u8>,
    pub output: Vec<u8>,
}

impl Trace {
    pub fn is_full(&self) -> bool {
        self.tokens.len() >= MOST_TOKENS || self.output.len() >= MOST_OUTPUT
    }

    /// A token's bits in the order that they are read.
    pub fn bits(&self, token: &Token) -> String {
        let bit = |at: u32| char::from(b'0' + (self.bytes[at as usize / 8] >> (at % 8) & 1));
        (token.start..token.start + token.bits).map(bit).collect()
    }
}
