//! What every format supplies.

use std::fs::File;
use std::io::{self, Read};
use std::sync::Arc;

use serde_json::Value;

use super::finding::{Bookmark, Damage, Difference};
use super::open_block::OpenBlock;
use super::outline::BlockOutline;
use super::place::Place;
use crate::huffman::Word;
use crate::layout::Charset;
use crate::layout::capitalised;

/// A way to read a file: as entries, each of blocks, each of fields.
pub trait FileFormat: Send + Sync {
    fn legend(&self) -> Legend;

    /// Tells the listener all that can be read, as it is read, in memory that does not grow.
    fn read(&self, file: &mut dyn Read, listener: &mut dyn Listener) -> Result<(), Damage>;

    /// Reads the file again for the fields of one block. Of a long block, only the part round the
    /// bookmark is kept. Returns `None` if there is no such block.
    fn open(
        &self,
        file: &File,
        block: usize,
        at: Bookmark,
    ) -> io::Result<Option<Arc<dyn OpenBlock>>>;

    /// Finds the first sign that the file is not the original, compressed.
    fn compare(&self, file: &File, original: &File) -> io::Result<Option<Difference>>;
}

/// The words in which a format is shown.
#[derive(Clone, Copy)]
pub struct Legend {
    /// The format calls a block so. The plural is the key of their list in JSON.
    pub block_name: &'static str,
    /// Every file is one block, so a list of its blocks is not worth opening on.
    pub is_one_block: bool,
    /// A block's kind takes up to so many cells.
    pub kind_width: usize,
    /// What a block yields is counted in these, such as bytes.
    pub yield_name: &'static str,
    /// A block's codes are measured against this one for the same counts, such as "Huffman's".
    pub best_code: &'static str,
    /// The bits of a block are spent on these parts.
    pub parts: &'static [&'static str],
    /// The bits stand for these things, each in the singular and the plural.
    pub things: &'static [[&'static str; 2]],
    /// This sentence explains those things.
    pub about_things: &'static str,
    /// These sentences follow the definition of slack, under a listing.
    pub about_columns: &'static str,
}

impl Legend {
    /// Returns the name of a block with a capital, for a title.
    pub fn block_title(&self) -> String {
        capitalised(self.block_name)
    }
}

/// What a listener wants to hear beyond the blocks' outlines.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    Nothing,
    Json,
    /// Reading every field is many times slower.
    Fields(Charset),
}

/// A title or a notice may hold a name from the file, and so is not safe to show as it is.
pub trait Listener {
    fn wants(&self) -> Detail {
        Detail::Nothing
    }

    /// A member, an entry or another stream begins.
    fn entry(&mut self, title: String);

    /// A notice tells of something odd that is no fault.
    fn notice(&mut self, notice: String);

    fn field(&mut self, _field: FieldLine) {}

    /// A block has ended, or damage has cut it short.
    fn block(&mut self, block: BlockOutline);

    /// Takes the last block as JSON, whose fields differ by format.
    fn block_json(&mut self, _block: Value) {}

    /// Takes all the blocks together as JSON.
    fn total_json(&mut self, _total: Value) {}

    /// Says whether to read no further.
    fn has_enough(&self) -> bool {
        false
    }
}

/// One field, for a listing.
pub struct FieldLine {
    pub place: Place,
    /// The field is a code word and then a number, as they are read. Either may be empty.
    pub word: Word,
    pub number: Word,
    /// The format gives this number to the word's symbol.
    pub symbol: Option<u64>,
    pub meaning: String,
    /// A field of the data writes from here on, in what the legend says that blocks yield.
    pub output: Option<u64>,
}
