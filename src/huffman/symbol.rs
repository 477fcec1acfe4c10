//! One of the things to be coded.

use compact_str::{CompactString, ToCompactString, format_compact};

use super::cut::Unit;

/// Symbols are ordered by code point, which is the order of UTF-8 bytes too.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    Byte(u8),
    /// A block of two or more.
    Bytes(Box<[u8]>),
    Text(CompactString),
    /// Marks the end of a message, and is no part of it.
    End,
}

impl Symbol {
    /// Courses give `EOF` the first number that is no byte.
    pub const END_NUMBER: u32 = 256;

    /// Returns the byte under that unit, and otherwise the character, that has this number. Among
    /// bytes, or where a message has an end, 256 is `EOF`.
    pub fn numbered(number: u32, unit: Unit, has_end: bool) -> Option<Self> {
        match unit {
            _ if number == Self::END_NUMBER && (has_end || unit == Unit::Byte) => Some(Self::End),
            Unit::Byte => u8::try_from(number).ok().map(Self::Byte),
            Unit::Char | Unit::Grapheme | Unit::Word | Unit::Token => {
                char::from_u32(number).map(Self::from)
            }
        }
    }

    /// Returns `None` for a symbol that is no byte, no character and not `EOF`.
    pub fn number(&self) -> Option<u32> {
        match self {
            &Self::Byte(byte) => Some(byte.into()),
            Self::End => Some(Self::END_NUMBER),
            Self::Text(text) => text.parse::<char>().ok().map(u32::from),
            Self::Bytes(_) => None,
        }
    }

    /// Returns what the symbol adds to a decoded message.
    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::Byte(byte) => std::slice::from_ref(byte),
            Self::Bytes(bytes) => bytes,
            Self::Text(text) => text.as_bytes(),
            Self::End => &[],
        }
    }

    /// Returns the symbol as data files spell it: the text itself, or `0x41` for a byte.
    pub fn name(&self) -> CompactString {
        match self {
            Self::Byte(byte) => format_compact!("0x{byte:02x}"),
            Self::Bytes(bytes) => bytes.iter().map(|&byte| Self::Byte(byte).name()).collect(),
            Self::Text(text) => text.clone(),
            Self::End => "EOF".into(),
        }
    }

    /// Returns the byte or bytes that [`Self::name`] spells like this.
    pub fn named_byte(name: &str) -> Option<Self> {
        let byte = |digits: &str| {
            let is_pair = digits.len() == 2 && !digits.starts_with('+');
            u8::from_str_radix(digits, 16).ok().filter(|_| is_pair)
        };
        let bytes: Option<Vec<_>> = name.strip_prefix("0x")?.split("0x").map(byte).collect();
        Some(Self::of_bytes(&bytes?))
    }

    pub fn of_bytes(bytes: &[u8]) -> Self {
        match bytes {
            &[byte] => Self::Byte(byte),
            _ => Self::Bytes(bytes.into()),
        }
    }

    pub fn is_one_character(&self) -> bool {
        matches!(self, Self::Text(text) if text.chars().count() == 1)
    }

    pub fn is_raw(&self) -> bool {
        matches!(self, Self::Byte(_) | Self::Bytes(_))
    }

    /// Returns the name of an unnamed weight: a, b, … z, aa, ab, …
    pub fn nth_letters(mut index: usize) -> Self {
        let mut name = CompactString::default();
        loop {
            name.insert(0, char::from(b'a' + (index % 26) as u8));
            match (index / 26).checked_sub(1) {
                Some(rest) => index = rest,
                None => return Self::Text(name),
            }
        }
    }
}

impl From<&str> for Symbol {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<char> for Symbol {
    fn from(character: char) -> Self {
        Self::Text(character.to_compact_string())
    }
}

/// A symbol's place in the input. Symbols are known by this, never by weight or label.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymbolId(u32);

impl SymbolId {
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}
