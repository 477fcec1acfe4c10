//! A file's blocks in brief, and any one of them in full, by reading the file again.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::sync::{Mutex, PoisonError};

use super::block::{Block, Spending};
use super::container::{Start, inspect};
use super::fault::Damage;
use super::listener::Listener;
use super::trace::{BlockPart, Trace, Tracer};
use crate::cancel::Cancellable;
use crate::formats::deflate::format::{BlockKind, CodeKind, LONGEST_WORD};

#[derive(Clone, Copy, Debug)]
pub struct BlockSummary {
    pub kind: Option<BlockKind>,
    pub offset: u64,
    pub spending: Spending,
    /// How many words of each length the literal/length code has.
    pub words_of_length: [u16; LONGEST_WORD + 1],
}

#[derive(Debug)]
pub struct BlockIndex {
    /// A file has one position, so only one thread may read it at a time.
    file: Mutex<File>,
    start: Start,
    /// Each stream comes with the number of blocks before it.
    pub streams: Vec<(String, usize)>,
    pub blocks: Vec<BlockSummary>,
    pub total: Spending,
    pub notices: Vec<String>,
    /// Why the reading stopped early.
    pub damage: Option<Damage>,
}

impl BlockIndex {
    /// `contents` are those of `file`.
    pub fn run(file: File, contents: impl Read, start: Start) -> Self {
        let mut block_index = Self {
            file: Mutex::new(file),
            start,
            streams: Vec::new(),
            blocks: Vec::new(),
            total: Spending::default(),
            notices: Vec::new(),
            damage: None,
        };
        block_index.damage = inspect(contents, start, &mut block_index).err();
        block_index
    }

    /// Reads from the start, because a block's matches reach back into the blocks before it.
    pub fn trace(&self, index: usize, part: BlockPart) -> io::Result<Trace> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.rewind()?;
        let mut tracer = Tracer::new(index, part);
        // Any damage was found when the index was made.
        _ = inspect(Cancellable(&*file), self.start, &mut tracer);
        tracer
            .finish()
            .ok_or_else(|| io::Error::other("the file has changed since it was listed"))
    }
}

impl Listener for BlockIndex {
    fn stream(&mut self, title: String) {
        self.streams.push((title, self.blocks.len()));
    }

    fn notice(&mut self, notice: String) {
        self.notices.push(notice);
    }

    fn block(&mut self, block: Block) {
        let mut words_of_length = [0; LONGEST_WORD + 1];
        for &length in &block.usage(CodeKind::Literal).lengths {
            words_of_length[usize::from(length)] += 1;
        }
        let spending = block.spending();
        self.total += spending;
        self.blocks.push(BlockSummary {
            kind: block.kind,
            offset: block.place.byte,
            spending,
            words_of_length,
        });
    }
}
