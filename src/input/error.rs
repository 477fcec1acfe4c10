//! What can be wrong with a source, and where.

use std::fmt;

use super::reader::TableError;
use crate::huffman::flat::ReadFault;
use crate::huffman::{MAX_SYMBOLS, MAX_WORD_LENGTH};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Line(usize),
    Item(usize),
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Line(line) => write!(formatter, "line {line}"),
            Self::Item(item) => write!(formatter, "item {item}"),
        }
    }
}

/// The strings in here have been through [`quoted`](crate::layout::quoted).
#[derive(Debug, thiserror::Error)]
pub enum Problem {
    #[error("the weight of {symbol} is {text}, which {fault}")]
    Weight {
        symbol: String,
        text: String,
        fault: super::number::Fault,
    },
    #[error("{0} has no weight")]
    NoWeight(String),
    #[error(
        "the cell of {0} is a formula with no saved value; open the workbook in a spreadsheet and save it"
    )]
    Uncomputed(String),
    #[error("{0} is given twice; it is also at {1}")]
    Repeated(String, Place),
    #[error("{0} has no symbol, but other items have; write each as symbol=value")]
    Unnamed(String),
    #[error("{0} is not the number of a character, as --char-codes says it is")]
    NoCharCode(String),
    #[error("the symbol is empty")]
    EmptySymbol,
    #[error("the word of {symbol} is {text}; a code word is one or more of 0 and 1")]
    Word { symbol: String, text: String },
    #[error("the code has a word for {symbol}, which is not in the source ({known}){}", remedy.map_or(String::new(), |remedy| format!("; {remedy}")))]
    UnknownSymbol {
        symbol: String,
        known: String,
        remedy: Option<&'static str>,
    },
    #[error("the code has no word for {0}")]
    MissingWords(String),
    #[error("the code has two words for {0}")]
    TwoWords(String),
    #[error("--block is {0}, but no symbol of the code is so long")]
    NoBlocks(usize),
    #[error("a leaf is spelled as EOF is; add --eof, or --unit byte if the symbols are bytes")]
    UnaskedEnd,
    #[error("more than 2,000,000 distinct symbols, which is the limit")]
    TooManySymbols,
    #[error("the weights, scaled to integers, add up to more than 2^100, which is the limit")]
    TooHeavy,
    #[error(
        "--block {wanted} would pass the limits of 2,000,000 symbols and a sum of 2^100; the largest that works is --block {largest}"
    )]
    BlockTooLarge { wanted: usize, largest: usize },
    #[error("--block gives two blocks the name {0}; rename a symbol that is the start of another")]
    SameBlockName(String),
    #[error("the text is not UTF-8 at byte {0}; for blocks of its bytes, add --unit byte")]
    BlocksNeedUtf8(u64),
    #[error("--eof adds the symbol EOF, but the source has one already")]
    SecondEnd,
    #[error("only the first MB of this text was kept; open it again with this option")]
    TextNotKept,
    #[error("the word of {0} is longer than {MAX_WORD_LENGTH} digits, which is the limit")]
    LongWord(String),
    #[error("the length of {0} is not a whole number from 0 to {MAX_WORD_LENGTH}")]
    NoLength(String),
    #[error("no symbol has a length above 0")]
    NoLengths,
    #[error("no prefix-free code has these lengths: their Kraft sum is {0}, which is more than 1")]
    Kraft(String),
    #[error("{}", tell(*.0))]
    Flattened(ReadFault),
    #[error(transparent)]
    Table(#[from] TableError),
    #[error(transparent)]
    Io(#[from] std::io::Error),
}

const _: () = assert!(
    MAX_SYMBOLS == 2_000_000,
    "the message above names the limit"
);

impl Problem {
    pub fn at(self, place: Place) -> Error {
        Error {
            place: Some(place),
            problem: self,
        }
    }
}

#[derive(Debug, thiserror::Error)]
#[error("{}{problem}", place.map_or(String::new(), |place| format!("{place}: ")))]
pub struct Error {
    pub place: Option<Place>,
    pub problem: Problem,
}

impl<P: Into<Problem>> From<P> for Error {
    fn from(problem: P) -> Self {
        Self {
            place: None,
            problem: problem.into(),
        }
    }
}

impl TableError {
    pub fn on_line(self, line: usize) -> Error {
        Problem::from(self).at(Place::Line(line))
    }
}

fn tell(fault: ReadFault) -> String {
    match fault {
        ReadFault::NoMark(place) => format!("character {place} should be a node's mark, 0 or 1"),
        ReadFault::NoSymbol(place) => {
            format!("no whole symbol follows the leaf's mark at character {place}")
        }
        ReadFault::NothingToJoin(place) => {
            format!("the inner node at character {place} has no two trees to join")
        }
        ReadFault::NoBracket(place) => format!("character {place} should be an opening bracket"),
        ReadFault::NotTwoBranches(place) => {
            format!("the bracket at character {place} should hold two branches")
        }
        ReadFault::Unfinished => "it ends before the tree is whole".into(),
        ReadFault::LeftOver(place) => {
            format!("the tree is whole before character {place}, but more follows")
        }
        ReadFault::TooDeep => {
            format!("it is more than {MAX_WORD_LENGTH} levels deep, which is the limit")
        }
    }
}
