//! A file's blocks in brief, and any one of them in full, by reading the file again.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::ops::ControlFlow;
use std::sync::{Arc, Mutex, PoisonError};

use super::{Block, Damage, Fit, Listener, inspect};
use crate::deflate::{BlockKind, CodeKind};
use crate::system::Cancel;

#[derive(Clone, Copy, Debug)]
pub struct Summary {
    /// Its place in [`Survey::rows`].
    pub row: usize,
    pub kind: BlockKind,
    pub offset: u64,
    pub header_bits: u64,
    pub data_bits: u64,
    pub bytes: u64,
    /// By [`CodeKind`].
    pub fits: [Option<Fit>; 3],
}

#[derive(Debug)]
pub enum SurveyRow {
    Stream(String),
    /// Its place in [`Survey::blocks`].
    Block(usize),
}

#[derive(Debug)]
pub struct Survey {
    pub name: String,
    pub file: SurveyedFile,
    pub rows: Vec<SurveyRow>,
    pub blocks: Vec<Summary>,
    /// Why the reading stopped early.
    pub damage: Option<String>,
}

impl Survey {
    /// `contents` are those of `file`.
    pub fn run(
        name: String,
        file: SurveyedFile,
        contents: impl Read,
    ) -> (Self, Result<(), Damage>) {
        let mut survey = Self {
            name,
            file,
            rows: Vec::new(),
            blocks: Vec::new(),
            damage: None,
        };
        let outcome = inspect(contents, survey.file.is_raw, &mut survey);
        survey.damage = outcome.as_ref().err().map(Damage::to_string);
        (survey, outcome)
    }
}

impl Listener for Survey {
    fn stream(&mut self, title: String) {
        self.rows.push(SurveyRow::Stream(title));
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
        let fits = [CodeKind::Literal, CodeKind::Distance, CodeKind::CodeLength]
            .map(|code_kind| block.usage(code_kind).fit(code_kind));
        self.blocks.push(Summary {
            row: self.rows.len(),
            kind,
            offset,
            header_bits,
            data_bits,
            bytes,
            fits,
        });
        self.rows.push(SurveyRow::Block(self.blocks.len() - 1));
        ControlFlow::Continue(())
    }
}

#[derive(Clone, Debug)]
pub struct SurveyedFile {
    /// A file has one position, so only one thread may read it at a time.
    file: Arc<Mutex<File>>,
    is_raw: bool,
}

impl SurveyedFile {
    pub fn new(file: File, is_raw: bool) -> Self {
        Self {
            file: Arc::new(Mutex::new(file)),
            is_raw,
        }
    }

    /// Reads from the start, because a block's matches reach back into the blocks before it.
    pub fn trace(&self, index: usize, cancel: &Cancel) -> io::Result<Block> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.rewind()?;
        let mut finder = BlockFinder {
            to_skip: index,
            found: None,
        };
        // Damage in the block itself was reported by the survey.
        _ = inspect(cancel.guard(&*file), self.is_raw, &mut finder);
        finder
            .found
            .ok_or_else(|| io::Error::other("the file has changed since it was listed"))
    }
}

struct BlockFinder {
    to_skip: usize,
    found: Option<Block>,
}

impl Listener for BlockFinder {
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
