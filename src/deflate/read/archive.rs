//! A file's blocks in brief, and any one of them in full, by reading the file again.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::ops::ControlFlow;
use std::sync::Arc;

use super::{Block, Damage, Fit, Listener, inspect};
use crate::deflate::{BlockKind, Book};

#[derive(Clone, Copy, Debug)]
pub struct Summary {
    /// Its place in [`Archive::rows`].
    pub row: usize,
    pub kind: BlockKind,
    pub offset: u64,
    pub header_bits: u64,
    pub data_bits: u64,
    pub bytes: u64,
    /// By [`Book`].
    pub fits: [Option<Fit>; 3],
}

#[derive(Debug)]
pub enum Row {
    Stream(String),
    /// Its place in [`Archive::blocks`].
    Block(usize),
}

#[derive(Debug)]
pub struct Archive {
    pub name: String,
    pub file: ArchiveFile,
    pub rows: Vec<Row>,
    pub blocks: Vec<Summary>,
    /// Why the reading stopped early.
    pub damage: Option<String>,
}

impl Archive {
    /// `contents` are those of `file`.
    pub fn survey(
        name: String,
        file: ArchiveFile,
        contents: impl Read,
    ) -> (Self, Result<(), Damage>) {
        let mut archive = Self {
            name,
            file,
            rows: Vec::new(),
            blocks: Vec::new(),
            damage: None,
        };
        let outcome = inspect(contents, archive.file.is_raw, &mut archive);
        archive.damage = outcome.as_ref().err().map(Damage::to_string);
        (archive, outcome)
    }
}

impl Listener for Archive {
    fn stream(&mut self, title: String) {
        self.rows.push(Row::Stream(title));
    }

    fn block(&mut self, block: Block) -> ControlFlow<()> {
        let Block {
            kind,
            offset,
            header_bits,
            data_bits,
            bytes,
            ..
        } = block;
        let fits = [Book::Literal, Book::Distance, Book::CodeLength]
            .map(|book| block.usage(book).fit(book));
        self.blocks.push(Summary {
            row: self.rows.len(),
            kind,
            offset,
            header_bits,
            data_bits,
            bytes,
            fits,
        });
        self.rows.push(Row::Block(self.blocks.len() - 1));
        ControlFlow::Continue(())
    }
}

/// Its clones share one position, so only one may read at a time.
#[derive(Clone, Debug)]
pub struct ArchiveFile {
    file: Arc<File>,
    is_raw: bool,
}

impl ArchiveFile {
    pub fn new(file: File, is_raw: bool) -> Self {
        Self {
            file: Arc::new(file),
            is_raw,
        }
    }

    /// Reads from the start, because a block's matches reach back into the blocks before it.
    pub fn trace(&self, index: usize) -> io::Result<Block> {
        (&*self.file).rewind()?;
        let mut finder = Finder {
            to_skip: index,
            found: None,
        };
        // Damage in the block itself was reported by the survey.
        _ = inspect(&*self.file, self.is_raw, &mut finder);
        finder
            .found
            .ok_or_else(|| io::Error::other("the file has changed since it was listed"))
    }
}

struct Finder {
    to_skip: usize,
    found: Option<Block>,
}

impl Listener for Finder {
    fn wants_trace(&self) -> bool {
        self.to_skip == 0
    }

    fn block(&mut self, block: Block) -> ControlFlow<()> {
        if self.to_skip == 0 {
            self.found = Some(block);
            return ControlFlow::Break(());
        }
        self.to_skip -= 1;
        ControlFlow::Continue(())
    }
}
