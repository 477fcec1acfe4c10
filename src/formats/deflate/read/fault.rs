//! What can be wrong with a compressed file, with the values that show it.

use std::io;

use itertools::Itertools;

use super::field::Check;
use crate::formats::deflate::format::CodeKind;
use crate::formats::detect::Dump;
use crate::huffman::{Arity, Word, kraft_sum};

#[derive(Debug, thiserror::Error)]
pub enum Fault {
    #[error(
        "this is not a gzip, zlib, PNG, zip or JPEG file; for bare DEFLATE use --raw, and for the file of a course's compressor --pack"
    )]
    UnknownFormat,
    #[error("this is {0}, not a gzip, zlib, PNG, zip or JPEG file")]
    OtherFormat(&'static str),
    #[error(
        "this is {0}, not a gzip, zlib, PNG, zip or JPEG file; if a DEFLATE stream lies inside it, --offset reads that"
    )]
    Holder(&'static str),
    #[error("a gzip stream starts at byte {0}, after something else; --offset {0} reads it")]
    LaterGzip(u64),
    #[error(transparent)]
    Dump(Dump),
    #[error("this is plain text, and not compressed")]
    PlainText,
    #[error("the file is empty")]
    Empty,
    #[error("--offset {wanted} is past the last byte of a file of {length}")]
    OffsetPastEnd { wanted: u64, length: u64 },
    #[error("the file ends too soon")]
    CutShort,
    /// A container is wrong at this offset.
    #[error("{1}")]
    Framing(u64, String),
    #[error("a block has the reserved type 3")]
    ReservedKind,
    #[error("a stored block's length is {length:04x} in hex, so its complement should be {:04x}, but it is {check:04x}", length ^ 0xffff)]
    StoredCheck { length: usize, check: usize },
    #[error("the block declares {declared} {code_kind} symbols, but DEFLATE has only {most}")]
    TooManySymbols {
        code_kind: CodeKind,
        declared: usize,
        most: usize,
    },
    #[error("the first code length is a repeat of the one before it, but there is none")]
    NothingToRepeat,
    #[error(
        "a run of {times} code lengths passes the last: only {left} of the {declared} are left"
    )]
    RunTooLong {
        times: usize,
        left: usize,
        declared: usize,
    },
    #[error("symbol 256, which ends a block, has the length 0 and so no word")]
    NoEndOfBlock,
    #[error("{}", tell_kraft(*.0, .1))]
    Kraft(CodeKind, Vec<u8>),
    #[error("the bits {bits} are no word of the {code_kind} code")]
    NoSuchWord { code_kind: CodeKind, bits: Word },
    #[error("symbol {symbol} of the {code_kind} code stands for nothing")]
    UnusedSymbol { code_kind: CodeKind, symbol: usize },
    #[error(
        "a match copies from {distance} bytes back, but the stream has only {available} so far"
    )]
    TooFarBack { distance: usize, available: u64 },
    #[error("{}, so the damage may lie anywhere before this", tell_mismatch(*check, *stored, *computed))]
    Mismatch {
        check: Check,
        stored: u32,
        computed: u32,
    },
    #[error("stopped on request")]
    Stopped,
    #[error(transparent)]
    Io(#[from] io::Error),
}

fn tell_kraft(code_kind: CodeKind, lengths: &[u8]) -> String {
    let used = || {
        lengths
            .iter()
            .filter(|&&length| length > 0)
            .map(|&length| usize::from(length))
    };
    let sum = kraft_sum(used(), Arity::BINARY);
    let counts = used().sorted().dedup_with_count();
    let terms = Vec::from_iter(counts.map(|(count, length)| format!("{count} of length {length}")));
    let outcome = if sum.numer() > sum.denom() {
        "more than 1, so words must clash"
    } else {
        "less than 1, so words are left unused"
    };
    let terms = if terms.is_empty() {
        "none".into()
    } else {
        terms.join(", ")
    };
    format!("the {code_kind} code has the Kraft sum {sum}, {outcome} (its words: {terms})")
}

pub fn tell_mismatch(check: Check, stored: u32, computed: u32) -> String {
    match check {
        Check::Length => {
            format!("the stored length is {stored}, but the data has {computed} bytes")
        }
        Check::Crc => {
            format!("the stored CRC-32 is {stored:08x}, but that of the data is {computed:08x}")
        }
        Check::Adler => {
            format!("the stored Adler-32 is {stored:08x}, but that of the data is {computed:08x}")
        }
    }
}
