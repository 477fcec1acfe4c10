//! Why a message cannot be packed, and what can be wrong with packed bits.

use std::io;

use super::packing::Size;
use crate::formats::place::Place;
use crate::formats::symbols::mention;
use crate::huffman::{Digit, MAX_WORD_LENGTH, Symbol, Word};
use crate::layout::{count_of, quoted, shorten};

#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("{}, at position {position} of the message, has no code", quoted(symbol.clone()))]
    NoWord { symbol: Symbol, position: u64 },
    #[error("the packing has the field eof, but the code has no word for EOF")]
    NoEnd,
    #[error("{} has no number to write in the tree; only bytes, characters and EOF have one", quoted(.0.clone()))]
    NoNumber(Symbol),
    #[error("{} has the number {number}, which tree:{width} cannot hold{}", quoted(symbol.clone()), remedy(symbol))]
    WideSymbol {
        symbol: Symbol,
        number: u64,
        width: u32,
    },
    #[error("the tree cannot be written, since a node of it does not have exactly two branches")]
    NotFull,
    #[error("{size}:{width} cannot hold {value}; give it more bits")]
    WideSize { size: Size, value: u64, width: u32 },
    #[error(transparent)]
    Io(#[from] io::Error),
}

fn remedy(symbol: &Symbol) -> &'static str {
    match symbol {
        Symbol::Text(_) => "; give it more bits, or say --unit byte",
        _ => "; give it more bits",
    }
}

#[derive(Debug, thiserror::Error)]
#[error("at {}: {cause}", Place::of_bit(*position))]
pub struct Fault {
    /// So many bits come before the field that is wrong.
    pub position: u64,
    pub cause: Cause,
}

#[derive(Debug, thiserror::Error)]
pub enum Cause {
    #[error(
        "the magic number is {}, but it should be {}",
        hex::encode(found),
        hex::encode(expected)
    )]
    Magic { found: Vec<u8>, expected: Vec<u8> },
    #[error("the file ends inside the field {0}")]
    CutShort(&'static str),
    #[error(
        "the tree is cut short: the file ends after {leaves} of its leaves, with {open} of its branches still open"
    )]
    TreeCutShort { leaves: usize, open: usize },
    #[error("the tree is over {MAX_WORD_LENGTH} levels deep, which is the limit")]
    TooDeep,
    #[error("a leaf has the number {0}, which is no symbol")]
    NoSymbol(u64),
    #[error("the tree has a second leaf for {}", mention(.0.clone()))]
    RepeatedLeaf(Symbol),
    #[error("the code has no word for EOF, so nothing can end the message")]
    NoEndWord,
    #[error("the packing holds no tree, so the code must be given: name a source or a code")]
    NoCode,
    #[error("the count is {count}, but the bits end after {}{}", count_of(read, "symbol"), tell_lone(*is_lone))]
    CountNotReached {
        count: u64,
        read: u64,
        is_lone: bool,
    },
    #[error("no word starts with {}", brief_bits(.0))]
    DeadEnd(Word),
    #[error("the message ends inside a code word, after {}", brief_bits(.0))]
    Unfinished(Word),
    #[error("the last bits, {}, are no whole word, and no padding, which is at most seven {}", brief_bits(bits), name_of(*filler))]
    Leftover { bits: Word, filler: Digit },
    #[error("the bits end without the word of EOF")]
    NoEnd,
    #[error(
        "the word of EOF stands in the message, but nothing has asked for one, by --eof or by the field eof"
    )]
    StrayEnd,
    #[error("the padding is {bits}, but it should be {}", name_of(*filler))]
    Padding { bits: Word, filler: Digit },
    #[error("the field {size} says {stated}, but {}", tell_actual(*size, *actual))]
    Mismatch {
        size: Size,
        stated: u64,
        actual: u64,
    },
    #[error("the file should end here, but it goes on")]
    Trailing,
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// Something odd at the end of a file, which is no fault.
#[derive(Debug, thiserror::Error)]
pub enum Oddity {
    #[error("the last bits, {bits}, from {} on, are taken for padding, though they could spell {}; a field count:N, padding:N or eof would settle it", Place::of_bit(*position), mention(symbol.clone()))]
    SpellingPadding {
        position: u64,
        bits: Word,
        symbol: Symbol,
    },
    #[error("what follows EOF is ignored, but {0}")]
    AfterEnd(Fault),
    #[error(
        "the tree's numbers from 128 on are read as characters; if they are bytes, say --unit byte"
    )]
    MaybeBytes,
}

impl Cause {
    pub fn at(self, position: u64) -> Fault {
        Fault {
            position,
            cause: self,
        }
    }
}

/// An error of input or output has no place among the bits.
impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        Cause::Io(error).at(0)
    }
}

/// Returns as much of a word as a message has room for.
pub fn brief_bits(bits: &Word) -> String {
    shorten(bits.as_str(), 70)
}

fn name_of(filler: Digit) -> &'static str {
    if filler == 0 { "zeros" } else { "ones" }
}

fn tell_lone(is_lone: bool) -> &'static str {
    if is_lone {
        " (a lone symbol has the word 0 here, though some programs give it no bits)"
    } else {
        ""
    }
}

pub fn tell_actual(size: Size, actual: u64) -> String {
    match size {
        Size::Count => format!("the message has {}", count_of(actual, "symbol")),
        Size::Padding => format!(
            "the message is followed by {} of padding",
            count_of(actual, "bit")
        ),
        Size::TreeBits => format!("the tree takes {}", count_of(actual, "bit")),
        Size::TreeBytes => format!("the tree takes {}", count_of(actual, "byte")),
        Size::FileBytes => format!("the file takes {}", count_of(actual, "byte")),
    }
}
