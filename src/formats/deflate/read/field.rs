//! The smallest parts of a stream that mean something.

use crate::formats::deflate::format::CodeKind;
use crate::formats::place::Place;
use crate::huffman::Digit;

/// What a container stores after a stream, to check it by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Check {
    Crc,
    Adler,
    Length,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldMeaning {
    IsFinal,
    Kind,
    /// These bits fill up a byte.
    Padding,
    StoredLength,
    StoredCheck,
    StoredByte,
    /// How many lengths the header lists for this code, less its minimum.
    Count(CodeKind),
    /// The length of this symbol in the code-length code.
    LengthOf(u16),
    /// A word of the code-length code. It gives the lengths of the `owner` code from `first` on.
    Lengths {
        symbol: u16,
        owner: CodeKind,
        first: u16,
    },
    /// A word of the data, and the value that it stands for together with any extra bits.
    Word {
        code_kind: CodeKind,
        symbol: u16,
    },
    /// These bits are no word of this code.
    NoWord(CodeKind),
    /// The file ends inside it.
    Unfinished,
    /// This is the signature of a zip's data descriptor.
    Signature,
    Check(Check),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    pub meaning: FieldMeaning,
    pub value: u32,
    pub place: Place,
    /// A field has at most 32 bits.
    pub length: u8,
    /// The whole bytes that it lies in, the first lowest.
    pub bytes: u64,
}

impl Field {
    /// Returns the bits in the order that they are read.
    pub fn bits(&self) -> impl Iterator<Item = Digit> {
        (self.place.bit..self.place.bit + self.length).map(|at| (self.bytes >> at & 1) as Digit)
    }

    /// Returns the code that it is a word of, and its symbol there.
    pub fn word(&self) -> Option<(CodeKind, usize)> {
        match self.meaning {
            FieldMeaning::Word { code_kind, symbol } => Some((code_kind, symbol.into())),
            FieldMeaning::Lengths { symbol, .. } => Some((CodeKind::CodeLength, symbol.into())),
            _ => None,
        }
    }

    /// Says whether it belongs to the data of a block, and not to a header or a check.
    pub fn is_data(&self) -> bool {
        matches!(
            self.meaning,
            FieldMeaning::StoredByte | FieldMeaning::Word { .. }
        )
    }

    pub fn is_distance(&self) -> bool {
        matches!(self.word(), Some((CodeKind::Distance, _)))
    }

    /// Returns how many of its first bits are a code word. The rest are a number.
    pub fn word_length(&self) -> usize {
        match (self.word(), self.meaning) {
            (Some((code_kind, symbol)), _) => {
                usize::from(self.length) - code_kind.extra_bits(symbol) as usize
            }
            (None, FieldMeaning::NoWord(_) | FieldMeaning::Unfinished) => self.length.into(),
            (None, _) => 0,
        }
    }
}
