//! The little language that says what a file holds: a bit order, and then its fields.

use std::fmt;
use std::str::FromStr;

use strum::{Display, EnumString, IntoStaticStr};

use super::named::NAMED;
use crate::formats::place::BitOrder;
use crate::huffman::Digit;
use crate::layout::{list_of, quoted};

const FIELD_NAMES: &str = "magic:HEX, count:N, padding:N, tree-bits:N, tree-bytes:N, file-bytes:N, tree:N, message, eof, pad, ones, little-endian and big-endian";
const WIDEST_SIZE: u32 = 64;
const WIDEST_SYMBOL: u32 = 32;
const LONGEST_MAGIC: usize = 256;

/// A packing has one message. Any tree stands before it, and every field after it can be found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packing {
    pub order: BitOrder,
    /// The bytes of each size stand in the other order than the bit order gives them.
    pub swaps_sizes: bool,
    fields: Vec<PackingField>,
    /// The word of `EOF` follows the message.
    pub has_eof: bool,
    /// The last byte is filled up with this bit. Bare bits are not padded at all.
    pub filler: Option<Digit>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PackingField {
    Magic(Vec<u8>),
    /// The size is written in so many bits.
    Size(Size, u32),
    /// The symbol of each leaf is written in so many bits.
    Tree(u32),
    Message,
    /// Zeros fill up the byte.
    Pad,
}

/// The numbers that a file may state about itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Size {
    /// The message has so many symbols, `EOF` aside.
    Count,
    /// So many bits of padding follow the message.
    Padding,
    TreeBits,
    TreeBytes,
    FileBytes,
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum PackingError {
    #[error("a packing is one of {}; or msb or lsb, and then its fields", list_of(NAMED.map(|named| named.name.into()), NAMED.len()))]
    NoOrder,
    #[error("there is no field {0}; there are {FIELD_NAMES}")]
    UnknownField(String),
    #[error("{0} needs its number of bits, from 1 to {1}, as in {0}:8")]
    NoWidth(String, u32),
    #[error("magic needs from 1 to {LONGEST_MAGIC} bytes in hex, as in magic:face8201")]
    NoMagic,
    #[error("{0} is given twice")]
    Repeated(String),
    #[error("it needs the field message")]
    NoMessage,
    #[error("eof must come just after message")]
    StrayEof,
    #[error("the tree must come before the message, which is read by it")]
    LateTree,
    #[error("{0} needs a field tree:N")]
    NoTree(Size),
    #[error("nothing says where the message ends, so put pad before the fields that follow it")]
    LostTrailer,
    #[error("under {0}, each size must take whole bytes")]
    PartOfByte(&'static str),
}

impl Size {
    pub fn is_of_tree(self) -> bool {
        matches!(self, Self::TreeBits | Self::TreeBytes)
    }
}

impl Packing {
    /// Returns the packing of a message alone, in whole bytes.
    pub fn plain() -> Self {
        Self {
            order: BitOrder::HighFirst,
            swaps_sizes: false,
            fields: vec![PackingField::Message],
            has_eof: false,
            filler: Some(0),
        }
    }

    /// Returns the packing of a message's bits and nothing else.
    pub fn bare() -> Self {
        Self {
            filler: None,
            ..Self::plain()
        }
    }

    pub fn fields(&self) -> &[PackingField] {
        &self.fields
    }

    /// Returns the fields before the message, and those after it.
    pub fn header_and_trailer(&self) -> (&[PackingField], &[PackingField]) {
        let mut parts = self.fields.split(|field| *field == PackingField::Message);
        (
            parts.next().unwrap_or_default(),
            parts.next().unwrap_or_default(),
        )
    }

    /// Returns how many bits a symbol takes in the tree, or `None` if there is no tree.
    pub fn symbol_width(&self) -> Option<u32> {
        self.fields.iter().find_map(|field| match *field {
            PackingField::Tree(width) => Some(width),
            _ => None,
        })
    }

    pub fn has_tree(&self) -> bool {
        self.symbol_width().is_some()
    }

    /// Says whether a reader that goes from the start can tell where the message ends.
    pub fn marks_end(&self) -> bool {
        let (header, _) = self.header_and_trailer();
        self.has_eof
            || header
                .iter()
                .any(|field| matches!(field, PackingField::Size(Size::Count, _)))
    }

    /// Says whether a size of the tree comes before it, so that the tree may be left out.
    pub fn announces_tree(&self) -> bool {
        let mut before = self
            .fields
            .iter()
            .take_while(|field| !matches!(field, PackingField::Tree(_)));
        before.any(|field| matches!(field, PackingField::Size(size, _) if size.is_of_tree()))
    }

    /// Returns the word that swaps the bytes of the sizes.
    pub fn other_byte_order(&self) -> &'static str {
        match self.order {
            BitOrder::HighFirst => "little-endian",
            BitOrder::LowFirst => "big-endian",
        }
    }

    /// Returns a size as its field holds it, or the size that a field holds.
    pub fn arrange_size(&self, number: u64, width: u32) -> u64 {
        if self.swaps_sizes {
            number.swap_bytes() >> (u64::BITS - width)
        } else {
            number
        }
    }

    fn checked(self) -> Result<Self, PackingError> {
        let (_, trailer) = self.header_and_trailer();
        let tree_size = self.fields.iter().find_map(|field| match *field {
            PackingField::Size(size, _) if size.is_of_tree() => Some(size),
            _ => None,
        });
        let has_part_of_byte =
            |field: &PackingField| matches!(field, PackingField::Size(_, width) if width % 8 != 0);
        if self.swaps_sizes && self.fields.iter().any(has_part_of_byte) {
            Err(PackingError::PartOfByte(self.other_byte_order()))
        } else if !self.fields.contains(&PackingField::Message) {
            Err(PackingError::NoMessage)
        } else if trailer
            .iter()
            .any(|field| matches!(field, PackingField::Tree(_)))
        {
            Err(PackingError::LateTree)
        } else if let Some(size) = tree_size.filter(|_| !self.has_tree()) {
            Err(PackingError::NoTree(size))
        } else if !self.marks_end()
            && trailer
                .first()
                .is_some_and(|field| *field != PackingField::Pad)
        {
            Err(PackingError::LostTrailer)
        } else {
            Ok(self)
        }
    }
}

impl FromStr for Packing {
    type Err = PackingError;

    fn from_str(text: &str) -> Result<Self, PackingError> {
        let named = NAMED.iter().find(|named| named.name == text);
        let text = named.map_or(text, |named| named.fields);
        let mut words = text
            .split(|character: char| character.is_whitespace() || character == ',')
            .filter(|word| !word.is_empty());
        let order = words
            .next()
            .and_then(|word| word.parse().ok())
            .ok_or(PackingError::NoOrder)?;
        let mut packing = Self {
            order,
            fields: Vec::new(),
            ..Self::plain()
        };
        for word in words {
            match word {
                "little-endian" | "big-endian" => {
                    packing.swaps_sizes = word == packing.other_byte_order()
                }
                "ones" => packing.filler = Some(1),
                "eof" if packing.fields.last() == Some(&PackingField::Message) => {
                    packing.has_eof = true
                }
                "eof" => return Err(PackingError::StrayEof),
                _ => {
                    let field: PackingField = word.parse()?;
                    if packing.fields.iter().any(|other| field.repeats(other)) {
                        return Err(PackingError::Repeated(field.name().into()));
                    }
                    packing.fields.push(field);
                }
            }
        }
        packing.checked()
    }
}

impl fmt::Display for Packing {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}", self.order)?;
        if self.swaps_sizes {
            write!(formatter, " {}", self.other_byte_order())?;
        }
        for field in &self.fields {
            write!(formatter, " {}", field.name())?;
            match field {
                PackingField::Magic(bytes) => write!(formatter, ":{}", hex::encode(bytes))?,
                PackingField::Size(_, width) | PackingField::Tree(width) => {
                    write!(formatter, ":{width}")?
                }
                PackingField::Message if self.has_eof => formatter.write_str(" eof")?,
                PackingField::Message | PackingField::Pad => {}
            }
        }
        formatter.write_str(if self.filler == Some(1) { " ones" } else { "" })
    }
}

impl PackingField {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Magic(_) => "magic",
            Self::Size(size, _) => size.into(),
            Self::Tree(_) => "tree",
            Self::Message => "message",
            Self::Pad => "pad",
        }
    }

    /// Returns how many bits the field takes after so many others, or `None` if that depends on the
    /// message.
    pub fn length_at(&self, position: u64) -> Option<u64> {
        match self {
            Self::Magic(bytes) => Some(8 * bytes.len() as u64),
            Self::Size(_, width) => Some(u64::from(*width)),
            Self::Pad => Some(padding_after(position)),
            Self::Tree(_) | Self::Message => None,
        }
    }

    fn repeats(&self, other: &Self) -> bool {
        !matches!(self, Self::Magic(_) | Self::Pad) && self.name() == other.name()
    }
}

impl FromStr for PackingField {
    type Err = PackingError;

    fn from_str(word: &str) -> Result<Self, PackingError> {
        let (name, argument) = word.split_once(':').unwrap_or((word, ""));
        let width = |widest| {
            let width = argument
                .parse()
                .ok()
                .filter(|width| (1..=widest).contains(width));
            width.ok_or_else(|| PackingError::NoWidth(name.into(), widest))
        };
        match (name, name.parse()) {
            _ if word == "message" => Ok(Self::Message),
            _ if word == "pad" => Ok(Self::Pad),
            ("tree", _) => width(WIDEST_SYMBOL).map(Self::Tree),
            ("magic", _) => hex::decode(argument.trim_start_matches("0x"))
                .ok()
                .filter(|bytes| (1..=LONGEST_MAGIC).contains(&bytes.len()))
                .map(Self::Magic)
                .ok_or(PackingError::NoMagic),
            (_, Ok(size)) => Ok(Self::Size(size, width(WIDEST_SIZE)?)),
            (_, Err(_)) => Err(PackingError::UnknownField(quoted(word))),
        }
    }
}

/// Returns how many bits fill up the byte that so many end in.
pub fn padding_after(bits: u64) -> u64 {
    bits.next_multiple_of(8) - bits
}
