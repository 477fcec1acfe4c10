//! Every field and code word of one block, for stepping through.

use crate::deflate::CodeKind;

/// Bounds the memory, for a block can be of any size.
const MOST_FIELDS: usize = 500_000;
const MOST_OUTPUT: usize = 16 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldMeaning {
    IsFinal,
    Kind,
    StoredLength,
    StoredCheck,
    StoredByte,
    /// How many lengths the header lists for this code, less its minimum.
    Count(CodeKind),
    /// The length of this symbol in the code-length code.
    LengthOf(usize),
    /// A code word, and the value that it stands for together with any extra bits.
    Word {
        code_kind: CodeKind,
        symbol: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    pub meaning: FieldMeaning,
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
    pub fields: Vec<Field>,
    pub bytes: Vec<u8>,
    pub output: Vec<u8>,
}

impl Trace {
    pub fn is_full(&self) -> bool {
        self.fields.len() >= MOST_FIELDS || self.output.len() >= MOST_OUTPUT
    }

    /// A field's bits in the order that they are read.
    pub fn bits(&self, field: &Field) -> String {
        let bit = |at: u32| char::from(b'0' + (self.bytes[at as usize / 8] >> (at % 8) & 1));
        (field.start..field.start + field.bits).map(bit).collect()
    }
}
