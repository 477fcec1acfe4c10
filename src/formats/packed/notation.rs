//! Bits as they are written down: as 0s and 1s, in hex, or as the bytes themselves.
//!
//! On this side of a notation, a byte always has its first bit highest.

use std::io::{self, ErrorKind, Read};
use std::sync::LazyLock;

use strum::{Display, VariantArray};

use crate::formats::place::BitOrder;
use crate::layout::quoted;

const CHUNK: u64 = 256 << 10;
const LONGEST_CHARACTER: usize = 4;

static BITS_OF_BYTE: LazyLock<[[u8; 8]; 256]> = LazyLock::new(|| {
    std::array::from_fn(|byte| std::array::from_fn(|nth| b'0' + (byte >> (7 - nth) & 1) as u8))
});

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Notation {
    /// The 0s and 1s stand in the order in which they are read, whichever end a byte fills from.
    Text,
    Hex,
    Raw,
}

impl Notation {
    pub fn spell(self, bytes: &[u8], order: BitOrder) -> Vec<u8> {
        let stored = || Vec::from_iter(bytes.iter().map(|&byte| order.arrange(byte)));
        match self {
            Self::Text => {
                let table = &*BITS_OF_BYTE;
                Vec::from_iter(bytes.iter().map(|&byte| table[usize::from(byte)])).into_flattened()
            }
            Self::Hex => hex::encode(stored()).into(),
            Self::Raw => stored(),
        }
    }
}

/// A program may print its bits as a list, and Windows may put a byte order mark before them.
pub fn is_ignored(character: char) -> bool {
    character.is_whitespace() || "[](){},'\"\u{feff}".contains(character)
}

pub fn not_a_digit(noun: &str, position: u64, character: char, known: &str) -> io::Error {
    let found = quoted(character);
    io::Error::new(
        ErrorKind::InvalidData,
        format!("{noun} {position} is {found}, but only {known}"),
    )
}

/// A parser turns written bits into bytes, a chunk at a time.
pub struct Parser<'a> {
    input: &'a mut dyn Read,
    notation: Notation,
    order: BitOrder,
    /// This has been read and not yet parsed.
    text: Vec<u8>,
    bits_parsed: u64,
    /// Its low bits are those of the byte that has been begun.
    begun: u8,
}

impl<'a> Parser<'a> {
    pub fn new(input: &'a mut dyn Read, notation: Notation, order: BitOrder) -> Self {
        Self {
            input,
            notation,
            order,
            text: Vec::new(),
            bits_parsed: 0,
            begun: 0,
        }
    }

    /// Adds more bytes. At the end of the input, returns how many bits there were in all.
    pub fn read_into(&mut self, bytes: &mut Vec<u8>) -> io::Result<Option<u64>> {
        let is_last = (self.input.take(CHUNK).read_to_end(&mut self.text)? as u64) < CHUNK;
        let first_new = bytes.len();
        match self.notation {
            Notation::Raw => {
                self.bits_parsed += 8 * self.text.len() as u64;
                bytes.append(&mut self.text);
            }
            Notation::Text | Notation::Hex => self.parse(bytes, is_last)?,
        }
        if self.notation != Notation::Text {
            bytes[first_new..]
                .iter_mut()
                .for_each(|byte| *byte = self.order.arrange(*byte));
        }
        match self.bits_parsed % 8 {
            1.. if is_last && self.notation == Notation::Hex => {
                let cause = format!(
                    "the hex ends inside byte {}, after one digit",
                    self.bits_parsed / 8
                );
                return Err(io::Error::new(ErrorKind::InvalidData, cause));
            }
            begun @ 1.. if is_last => bytes.push(self.begun << (8 - begun)),
            _ => {}
        }
        Ok(is_last.then_some(self.bits_parsed))
    }

    fn parse(&mut self, bytes: &mut Vec<u8>, is_last: bool) -> io::Result<()> {
        // A character that may be cut off waits for the next chunk.
        let end = self.text.len() - if is_last { 0 } else { LONGEST_CHARACTER };
        let mut at = 0;
        while at < end {
            if self.bits_parsed.is_multiple_of(8) {
                at += self.parse_whole_bytes(at, bytes);
            }
            if at < end {
                at += self.parse_character(at, bytes)?;
            }
        }
        self.text.drain(..at);
        Ok(())
    }

    /// Parses for as long as each byte's digits stand together, and returns their length.
    fn parse_whole_bytes(&mut self, at: usize, bytes: &mut Vec<u8>) -> usize {
        let (text, before) = (&self.text[at..], bytes.len());
        let digits_a_byte = if self.notation == Notation::Hex {
            let digit = |digit: u8| char::from(digit).to_digit(16);
            bytes.extend(
                text.as_chunks()
                    .0
                    .iter()
                    .map_while(|&[high, low]| Some((digit(high)? << 4 | digit(low)?) as u8)),
            );
            2
        } else {
            bytes.extend(
                text.as_chunks()
                    .0
                    .iter()
                    .map_while(|&digits| byte_of_bits(digits)),
            );
            8
        };
        let count = bytes.len() - before;
        self.bits_parsed += 8 * count as u64;
        count * digits_a_byte
    }

    /// Returns the character's length.
    fn parse_character(&mut self, at: usize, bytes: &mut Vec<u8>) -> io::Result<usize> {
        let start = &self.text[at..self.text.len().min(at + LONGEST_CHARACTER)];
        let character = String::from_utf8_lossy(start)
            .chars()
            .next()
            .unwrap_or_default();
        let is_hex = self.notation == Notation::Hex;
        let width = if is_hex { 4 } else { 1 };
        match character.to_digit(1 << width) {
            Some(digit) => {
                self.begun = self.begun << width | digit as u8;
                self.bits_parsed += width;
                bytes.extend(self.bits_parsed.is_multiple_of(8).then_some(self.begun));
            }
            None if is_ignored(character) => {}
            None if character == ':' && is_hex => {}
            // The 0 of the prefix 0x has been taken for the start of a byte.
            None if character == 'x'
                && is_hex
                && self.bits_parsed % 8 == 4
                && self.begun & 15 == 0 =>
            {
                self.bits_parsed -= 4
            }
            None => return Err(self.refusal(character, self.bits_parsed / width + 1)),
        }
        Ok(character.len_utf8())
    }

    fn refusal(&self, character: char, position: u64) -> io::Error {
        match self.notation {
            Notation::Hex => not_a_digit(
                "digit",
                position,
                character,
                "hex can be decoded; for the bytes themselves, say --bits raw",
            ),
            _ => not_a_digit(
                "bit",
                position,
                character,
                "0 and 1 can be decoded; for bytes, say --bits hex or --bits raw",
            ),
        }
    }
}

/// Returns the byte that eight 0s and 1s spell. The product gathers their low bits at its top.
fn byte_of_bits(text: [u8; 8]) -> Option<u8> {
    let digits = u64::from_be_bytes(text) ^ u64::from_be_bytes([b'0'; 8]);
    let are_bits = digits & !u64::from_be_bytes([1; 8]) == 0;
    are_bits.then(|| (digits.wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8)
}
