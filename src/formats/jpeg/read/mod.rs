//! Reading a JPEG file.
//!
//! A file is a row of segments, each behind a marker: the byte FF and a code. One is the `frame`,
//! which gives the picture's size and components. Others hold a Huffman `table`, or the
//! `scan_header` that coded data follows. That data is a `scan` over the blocks of 8×8 pixels, and
//! `blocks` reads each of them as code words with extra bits.

mod annex_k;
mod bit_string;
mod bits;
mod blocks;
mod fault;
mod field;
mod file;
mod frame;
mod history;
mod marker;
mod oddity;
mod scan;
mod scan_header;
mod structure;
mod table;
mod table_id;
mod words;

pub use self::bit_string::BitString;
pub use self::field::{Block, Field, Meaning, Observer, Segment, Unobserved};
pub use self::file::read;
pub use self::frame::{Frame, Process};
pub use self::scan::{Scan, ScanComponent};
pub use self::scan_header::{Band, Pass};
pub use self::structure::{Section, Structure};
pub use self::table::{LONGEST_WORD, Usage};
pub use self::table_id::{Class, TableId};
pub use self::words::Spending;
