//! The pane that shows what a method works with, besides the forest.

use std::ops::Range;

use super::decoded::DecodedMessage;
use super::encoded::EncodedMessage;
use super::stage::Role;
use crate::formats::BitOrder;
use crate::formats::storage::{FilePart, StoredFile};
use crate::huffman::{Cursor, NodeId, QueueKind};

pub enum MethodPane<'a> {
    Nothing,
    /// The leaves of the stage, in a queue of this kind that is not in order yet.
    Unordered(QueueKind),
    Queue(&'a Cursor),
    Worktable(Worktable<'a>),
    /// Package-merge's rows so far. They take the place of the tree.
    Coins(Vec<CoinRow>),
    /// This many symbols of the message have been written.
    Encoding {
        message: &'a EncodedMessage,
        written: usize,
    },
    /// This many digits have been read.
    Decoding {
        message: &'a DecodedMessage,
        read: usize,
    },
    /// All the digits have been read, and none is the current one.
    Decoded(&'a DecodedMessage),
    Bits(Bits<'a>),
    /// The ways to pack a knapsack take the place of the tree.
    Knapsack {
        capacity: String,
        items: Worktable<'a>,
        loads: Vec<LoadBar>,
    },
    /// A whole file, as far as this part of it. It takes the place of the tree.
    File {
        file: &'a StoredFile,
        part: FilePart,
    },
}

/// A table that is worked down a row at a time. Only the rows in view are ever asked for.
pub struct Worktable<'a> {
    pub title: &'static str,
    pub headings: Vec<Heading>,
    pub length: usize,
    pub current: Option<usize>,
    pub row: Box<dyn Fn(usize) -> WorktableRow + 'a>,
}

#[derive(Clone, Copy)]
pub enum Heading {
    Text(&'static str),
    Number(&'static str),
}

#[derive(Default)]
pub struct WorktableRow {
    pub cells: Vec<String>,
    /// The row looks as this node does.
    pub node: Option<NodeId>,
    /// A bar of this share, from 0 to 1, follows the cells.
    pub share: Option<f64>,
}

/// Packed bits, of which one field has just been read. The ranges count bits.
pub struct Bits<'a> {
    pub bytes: &'a [u8],
    /// The bytes at these places are no data, and are passed over.
    pub stuffed: &'a [usize],
    pub order: BitOrder,
    /// The first byte has this offset in the file.
    pub first_offset: u64,
    pub is_wrong: bool,
    pub word: Range<usize>,
    pub number: Range<usize>,
}

pub struct CoinRow {
    pub length: usize,
    /// The cheapest first.
    pub items: Vec<CoinCell>,
}

pub struct CoinCell {
    pub text: String,
    pub state: CoinState,
    pub role: Option<Role>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CoinState {
    /// It has its place already, so that nothing moves when it is made.
    Unmade,
    Offered,
    Bought,
    Passed,
}

/// One way to pack a knapsack.
pub struct LoadBar {
    pub name: &'static str,
    /// Each part has a name, and fills this share of the knapsack.
    pub parts: Vec<(String, f64)>,
    pub value: String,
    /// Until then it is drawn empty, so that nothing moves when it is made.
    pub is_made: bool,
    pub is_current: bool,
}
