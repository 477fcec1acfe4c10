//! Compressed files. Each format implements [`FileFormat`], and what shows a file reads nothing else.

mod cost_map;
pub mod deflate;
mod detect;
mod dissection;
mod finding;
mod format;
pub mod jpeg;
mod open_block;
mod outline;
pub mod packed;
mod place;
mod recognise;
pub mod storage;
mod symbols;

pub use self::cost_map::Tile;
pub use self::dissection::Dissection;
pub use self::finding::{Bookmark, Comparison, Damage, Difference, Finding};
pub use self::format::{Detail, FieldLine, FileFormat, Legend, Listener};
pub use self::open_block::{
    ByteOutput, FieldView, GridCell, GridOutput, HeaderFact, NamedCode, OpenBlock, Output,
};
pub use self::outline::{BitCounts, BlockOutline, CodeOutline, Picture};
pub use self::place::{BitOrder, Place, Start};
pub use self::recognise::recognise;
