//! One block in full, for stepping through: its codes, its fields and what they yield.

use std::ops::Range;
use std::sync::Arc;

use super::cost_map::Tile;
use super::place::{BitOrder, Place};
use crate::huffman::{NodeId, Solution};
use crate::layout::Charset;

/// A block can be of any size, so only so many of its fields are held at a time.
pub const MOST_FIELDS: usize = 500_000;

pub trait OpenBlock: Send + Sync {
    /// The main code comes first.
    fn codes(&self) -> &[NamedCode];

    fn field_count(&self) -> usize;

    /// Says whether later fields of the block were left out.
    fn is_partial(&self) -> bool;

    fn field(&self, nth: usize) -> FieldView;

    /// Says whether a long stride stops at the field.
    fn is_landmark(&self, nth: usize) -> bool;

    fn tell(&self, nth: usize, charset: Charset) -> String;

    /// Returns the bytes of the file that hold the fields.
    fn bytes(&self) -> &[u8];

    /// Returns the places among them, in order, of those that are no data and are passed over.
    fn stuffed_bytes(&self) -> &[usize] {
        &[]
    }

    fn bit_order(&self) -> BitOrder;

    /// Returns where on the picture's map a field lies, if it has a place there.
    fn tile(&self, _nth: usize) -> Option<Tile> {
        None
    }

    /// Returns what is known once so many fields have been read.
    fn output(&self, fields_read: usize) -> Output<'_>;

    /// Returns how many nodes of the main code's tree are known once so many fields have been read,
    /// or `None` if all are.
    fn nodes_known(&self, _fields_read: usize) -> Option<usize> {
        None
    }
}

pub struct NamedCode {
    pub name: String,
    /// Its weights are the counts that the block really used.
    pub solution: Arc<Solution>,
    pub about: String,
}

pub struct FieldView {
    pub place: Place,
    /// The field is a code word and then a number, either of which may be empty. Both count bits of
    /// [`OpenBlock::bytes`].
    pub word: Range<usize>,
    pub number: Range<usize>,
    pub focus: Option<CodeFocus>,
}

/// The code that a field is about, by its place among the block's codes, and a node of its tree.
pub struct CodeFocus {
    pub code: usize,
    pub node: Option<NodeId>,
}

/// The kinds of thing that fields yield.
pub enum Output<'a> {
    Bytes(ByteOutput<'a>),
    /// The fields of a header yield no bytes, but each says something.
    Header(Vec<HeaderFact>),
    Grid(GridOutput),
}

/// The numbers of one piece of a picture.
pub struct GridOutput {
    pub title: String,
    pub columns: usize,
    /// These run row by row.
    pub cells: Vec<GridCell>,
    /// They have taken so many bits so far.
    pub bits: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GridCell {
    /// This block does not code it, and nothing is known of it.
    Absent,
    /// Its number is yet to come. The character shows the way from it to the next cell.
    Ahead(char),
    /// An earlier block has given it.
    Earlier(i32),
    Read(i32),
    /// The last field has passed over it as a zero.
    Skipped,
    /// The last field has given it.
    New(i32),
}

impl GridCell {
    /// Returns the cell as it is once a further field has been read.
    pub fn settled(self) -> Self {
        match self {
            Self::New(value) => Self::Read(value),
            Self::Skipped => Self::Read(0),
            other => other,
        }
    }
}

pub struct HeaderFact {
    pub name: &'static str,
    /// This is `None` until its field has been read.
    pub value: Option<String>,
    pub is_new: bool,
}

pub struct ByteOutput<'a> {
    /// This is the output so far. It may start with what came before the block.
    pub bytes: &'a [u8],
    /// The last field has yielded these of them, perhaps as a copy of others.
    pub new: Range<usize>,
    pub copied: Range<usize>,
    /// This gives the bits that a byte took, or `None` for one that came before the block.
    pub cost: Box<dyn Fn(usize) -> Option<f64> + 'a>,
}
