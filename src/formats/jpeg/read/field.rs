//! The smallest parts of a file, for whoever watches it being read.

use super::bit_string::{BitString, CodeWord};
use super::frame::Process;
use super::table_id::TableId;
use crate::formats::cost_map::Tile;
use crate::formats::place::Place;

/// An observer is compiled into the reader, so that one that wants nothing costs nothing.
pub trait Observer {
    /// The headers of the section with this number begin. The first has the number 0.
    fn section(&mut self, _nth: usize) {}

    /// The fields that follow are of this block. In a run of empty blocks there may be none.
    fn block(&mut self, _block: Block) {}

    /// `field` is called only if the field is wanted.
    fn field(&mut self, _field: impl FnOnce() -> Field) {}

    /// Says whether to read no further.
    fn has_enough(&self) -> bool {
        false
    }
}

pub struct Unobserved;

impl Observer for Unobserved {}

/// A block of 8×8 pixels of one component or, in a lossless scan, one sample.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Block {
    /// This is its component's place in the frame.
    pub component: usize,
    pub tile: Tile,
}

/// A field is a code word and then a number. Either may be empty.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub place: Place,
    pub word: Option<CodeWord>,
    pub number: BitString,
    pub meaning: Meaning,
}

/// A coefficient is named by its place along the zigzag, from 0. In a progressive scan, a value
/// lacks its lowest bits, as many as the scan's shift.
#[derive(Clone, Copy, Debug)]
pub enum Meaning {
    Segment(Segment),
    /// The DC coefficient differs so much from that of the component's last block.
    Dc {
        change: i32,
        value: i32,
    },
    /// A sample differs so much from what its neighbours predict.
    Sample {
        change: i32,
    },
    /// An AC coefficient follows so many zeros.
    Ac {
        zeros: u8,
        at: u8,
        value: i32,
    },
    /// The last of sixteen zeros is at this place.
    Zeros {
        at: u8,
    },
    /// So many blocks, this one among them, have no further coefficient that is new.
    End {
        blocks: u16,
    },
    /// The field's one bit is the next of a coefficient that is known already.
    Refinement {
        at: u8,
    },
    Padding,
    /// The reading stops here, perhaps in a word of this table.
    Fault(Option<TableId>),
}

#[derive(Clone, Copy, Debug)]
pub enum Segment {
    Start,
    Application {
        number: u8,
        bytes: u16,
    },
    Comment {
        bytes: u16,
    },
    Quantisation,
    Frame {
        process: Process,
        width: u16,
        height: Option<u16>,
        components: u8,
    },
    Tables,
    Table {
        id: TableId,
        words: u16,
    },
    RestartInterval(u16),
    Restart,
    Scan,
    Height(u16),
    Unknown {
        bytes: u16,
    },
    End,
}

impl Field {
    /// Returns a field that has no code word.
    pub fn plain(place: Place, number: BitString, meaning: Meaning) -> Self {
        Self {
            place,
            word: None,
            number,
            meaning,
        }
    }

    /// A segment is shown by its marker.
    pub fn of_marker(offset: u64, code: u8, segment: Segment) -> Self {
        let bits = BitString {
            value: u16::from_be_bytes([0xff, code]),
            length: 16,
        };
        Self::plain(Place::of_byte(offset), bits, Meaning::Segment(segment))
    }

    /// Says whether it belongs to a block, as a marker and the padding before one do not.
    pub fn is_data(&self) -> bool {
        !matches!(self.meaning, Meaning::Segment(_) | Meaning::Padding)
    }

    pub fn word_bits(&self) -> BitString {
        self.word.map(|word| word.bits).unwrap_or_default()
    }
}
