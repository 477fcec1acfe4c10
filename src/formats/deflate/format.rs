//! The constants of RFC 1951, shared by the writer and the reader.

use strum::{Display, IntoStaticStr, VariantArray};

use crate::formats::symbols::readable;
use crate::huffman::Symbol;

pub const GZIP_MAGIC: [u8; 2] = [0x1f, 0x8b];
/// The second byte of a zlib header has this bit if the stream needs a preset dictionary.
pub const DICTIONARY_FLAG: u8 = 0b10_0000;
/// This is the number that gzip, zlib and zip give the method.
pub const DEFLATE_METHOD: u8 = 8;
pub const END_OF_BLOCK: usize = 256;
pub const LONGEST_WORD: usize = 15;

/// A header gives the lengths of the code-length code in this order, the least likely last.
pub const CODE_LENGTH_ORDER: [usize; 19] = [
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15,
];

/// The discriminant is the block header's BTYPE.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum BlockKind {
    Stored,
    Fixed,
    Dynamic,
}

/// The three Huffman codes of a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, IntoStaticStr, VariantArray)]
pub enum CodeKind {
    #[strum(serialize = "literal/length")]
    Literal,
    #[strum(serialize = "distance")]
    Distance,
    #[strum(serialize = "code-length")]
    CodeLength,
}

/// A symbol that stands for a number from `base` up, chosen by the extra bits that follow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NumberRange {
    pub base: usize,
    pub extra_bits: u32,
}

impl CodeKind {
    /// A dynamic block's header says how many lengths it lists beyond these.
    pub fn fewest_lengths(self) -> usize {
        match self {
            Self::Literal => 257,
            Self::Distance => 1,
            Self::CodeLength => 4,
        }
    }

    /// Returns `None` for a symbol that stands for itself, or for nothing.
    pub fn span(self, symbol: usize) -> Option<NumberRange> {
        // Lengths and distances are small floating-point numbers: 2 bits or 1 of mantissa in the
        // symbol, and the rest in the extra bits.
        let floating = |index: usize, mantissa_bits: usize, least: usize| {
            let extra_bits = (index >> mantissa_bits).saturating_sub(1);
            let mantissa = index - (extra_bits << mantissa_bits);
            NumberRange {
                base: least + (mantissa << extra_bits),
                extra_bits: extra_bits as u32,
            }
        };
        match (self, symbol) {
            (Self::Literal, 257..285) => Some(floating(symbol - 257, 2, 3)),
            (Self::Literal, 285) => Some(NumberRange {
                base: 258,
                extra_bits: 0,
            }),
            (Self::Distance, 0..30) => Some(floating(symbol, 1, 1)),
            (Self::CodeLength, 16) => Some(NumberRange {
                base: 3,
                extra_bits: 2,
            }),
            (Self::CodeLength, 17) => Some(NumberRange {
                base: 3,
                extra_bits: 3,
            }),
            (Self::CodeLength, 18) => Some(NumberRange {
                base: 11,
                extra_bits: 7,
            }),
            _ => None,
        }
    }

    pub fn extra_bits(self, symbol: usize) -> u32 {
        self.span(symbol).map_or(0, |span| span.extra_bits)
    }

    pub fn symbol(self, symbol: usize) -> Symbol {
        let range = self.span(symbol).map(|span| match span.extra_bits {
            0 => span.base.to_string(),
            bits => format!("{}-{}", span.base, span.base + (1 << bits) - 1),
        });
        let name = match (self, symbol, range) {
            (Self::Literal, ..END_OF_BLOCK, _) => return readable(Symbol::Byte(symbol as u8)),
            (Self::Literal, END_OF_BLOCK, _) => "end".into(),
            (Self::Literal, _, Some(range)) => format!("copy{range}"),
            (Self::Distance, _, Some(range)) => format!("back{range}"),
            (Self::CodeLength, 16, _) => "repeat".into(),
            (Self::CodeLength, _, Some(range)) => format!("zeros{range}"),
            (Self::CodeLength, ..) => format!("len{symbol}"),
            _ => format!("unused{symbol}"),
        };
        name.as_str().into()
    }
}

pub const FIXED_DISTANCE_LENGTHS: [u8; 32] = [5; 32];

pub const FIXED_LITERAL_LENGTHS: [u8; 288] = {
    let mut lengths = [0; 288];
    let mut symbol = 0;
    while symbol < lengths.len() {
        lengths[symbol] = match symbol {
            144..256 => 9,
            256..280 => 7,
            _ => 8,
        };
        symbol += 1;
    }
    lengths
};
