//! Compressed files. Each format implements [`Format`], and what shows a file reads nothing else.

pub mod deflate;
mod detect;
mod dissection;
mod finding;
mod format;
mod open_block;
mod outline;
pub mod packed;
mod place;
pub mod storage;
mod symbols;

pub use self::dissection::Dissection;
pub use self::finding::{Bookmark, Comparison, Damage, Difference, Finding};
pub use self::format::{Detail, FieldLine, Format, Legend, Listener};
pub use self::open_block::{ByteOutput, FieldView, HeaderFact, NamedCode, OpenBlock, Output};
pub use self::outline::{BitCounts, BlockOutline, CodeOutline};
pub use self::place::{BitOrder, Place};
