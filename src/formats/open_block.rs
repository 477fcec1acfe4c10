//! One block in full, for stepping through: its codes, its fields and what they yield.

use std::ops::Range;
use std::sync::Arc;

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

    fn bit_order(&self) -> BitOrder;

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
