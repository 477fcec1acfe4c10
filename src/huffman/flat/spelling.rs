//! A symbol written out in bits, so that a reader can tell where it ends.

use crate::huffman::alphabet::Alphabet;
use crate::huffman::cut::{BlockSize, Cut, Unit};
use crate::huffman::symbol::Symbol;
use crate::huffman::word::{Digit, Word, bits_of, number_of};

/// No UTF-8 holds this byte.
const STOP: u8 = 0xff;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    /// A symbol is spelled as its UTF-8. `EOF` is the byte FF.
    Character,
    Byte,
    /// A symbol takes nine bits, and `EOF` is 256.
    ByteOrEnd,
    /// A symbol is spelled as its UTF-8 and then the byte FF. `EOF` is that byte alone.
    Text,
    /// A byte that counts its bytes, and then those. `EOF` has none.
    Bytes,
}

impl Spelling {
    pub fn new(Cut { unit, block }: Cut, has_end: bool) -> Self {
        match (unit, block) {
            (Unit::Char, BlockSize::ONE) => Self::Character,
            (Unit::Byte, BlockSize::ONE) if has_end => Self::ByteOrEnd,
            (Unit::Byte, BlockSize::ONE) => Self::Byte,
            (Unit::Byte, _) => Self::Bytes,
            (Unit::Char | Unit::Grapheme | Unit::Word | Unit::Token, _) => Self::Text,
        }
    }

    pub fn of(alphabet: &Alphabet) -> Self {
        let is_short = |id| {
            matches!(alphabet.symbol(id), Symbol::End | Symbol::Byte(_))
                || alphabet.symbol(id).is_one_character()
        };
        // A list, or a code that is given with a text, may have longer names.
        match Self::new(alphabet.cut().unwrap_or_default(), alphabet.end().is_some()) {
            Self::Character if !alphabet.ids().all(is_short) => Self::Text,
            Self::Byte | Self::ByteOrEnd if !alphabet.ids().all(is_short) => Self::Bytes,
            spelling => spelling,
        }
    }

    /// The high bit is written first.
    pub fn write(self, symbol: &Symbol) -> Word {
        let bytes = symbol.bytes();
        let whole = |bytes: &[u8]| {
            bytes
                .iter()
                .flat_map(|&byte| bits_of(byte.into(), 8))
                .collect()
        };
        match (self, bytes) {
            (Self::Character, []) => whole(&[STOP]),
            (Self::Character | Self::Byte, _) => whole(bytes),
            (Self::ByteOrEnd, _) => bits_of(
                bytes
                    .first()
                    .map_or(Symbol::END_NUMBER, |&byte| byte.into()),
                9,
            )
            .collect(),
            (Self::Text, _) => whole(&[bytes, &[STOP]].concat()),
            (Self::Bytes, _) => whole(&[&[bytes.len() as u8], bytes].concat()),
        }
    }

    /// Returns `None` if the bits run out or spell nothing.
    pub fn read(self, bits: &mut impl Iterator<Item = Digit>) -> Option<Symbol> {
        let mut byte = || number_of(bits, 8).map(|byte| byte as u8);
        let mut bytes = Vec::new();
        match self {
            Self::Byte => return byte().map(Symbol::Byte),
            Self::ByteOrEnd => return Symbol::numbered(number_of(bits, 9)?, Unit::Byte, true),
            Self::Character => match byte()? {
                STOP => {}
                first => {
                    bytes.push(first);
                    for _ in 1..first.leading_ones().min(4) {
                        bytes.push(byte()?);
                    }
                }
            },
            Self::Text => {
                while let next = byte()?
                    && next != STOP
                {
                    bytes.push(next);
                }
            }
            Self::Bytes => {
                for _ in 0..byte()? {
                    bytes.push(byte()?);
                }
            }
        }
        match self {
            _ if bytes.is_empty() => Some(Symbol::End),
            Self::Bytes => Some(Symbol::of_bytes(&bytes)),
            _ => str::from_utf8(&bytes).ok().map(Symbol::from),
        }
    }
}
