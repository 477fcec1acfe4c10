//! The blocks of a compressed file, one of them chosen and perhaps open.

use std::sync::Arc;

use crate::formats::dissection::{Bookmark, Dissection, NamedCode};
use crate::huffman::Coding;
use crate::input::{Framing, Source, parse_offset};
use crate::tui::action::{Edit, Input};
use crate::tui::coded_source::CodedSource;
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::reply::Reply;
use crate::tui::text_field::TextField;
use crate::tui::widgets::scroll::moved;
use crate::walkthrough::chapters::BlockWalk;

#[derive(Clone)]
pub struct FileScreen {
    pub name: String,
    pub file: Arc<dyn Dissection>,
    /// This is the number of the chosen block, from 0.
    pub place: usize,
    pub activity: FileActivity,
}

#[derive(Clone)]
pub enum FileActivity {
    Listing,
    /// The field takes an entry's name or an offset.
    Searching(TextField),
    Stepping(BlockWalk),
}

/// What a search asks for.
pub enum Sought {
    Offset(u64),
    /// The entry has this place among the entries.
    Entry(usize),
}

impl FileScreen {
    /// A damaged file opens on its last block.
    pub fn new(name: String, file: Arc<dyn Dissection>) -> Self {
        let place = if file.fault().is_some() {
            file.block_count().saturating_sub(1)
        } else {
            0
        };
        Self {
            name,
            file,
            place,
            activity: FileActivity::Listing,
        }
    }

    pub fn open_block(&self) -> Option<&BlockWalk> {
        match &self.activity {
            FileActivity::Stepping(block) => Some(block),
            FileActivity::Listing | FileActivity::Searching(_) => None,
        }
    }

    /// Returns `None` if the text is no number, and no entry's name holds it.
    pub fn sought(&self, text: &str) -> Option<Sought> {
        let text = text.trim().to_lowercase();
        if let Some(offset) = parse_offset(&text) {
            return Some(Sought::Offset(offset));
        }
        let holds_text =
            |(title, _): &(String, usize)| !text.is_empty() && title.to_lowercase().contains(&text);
        self.file
            .entries()
            .iter()
            .position(holds_text)
            .map(Sought::Entry)
    }

    pub fn search(&mut self, edits: &[Edit]) -> Outcome {
        let FileActivity::Searching(field) = &mut self.activity else {
            return Ok(());
        };
        field.edit(edits)?;
        let text = field.text().to_owned();
        let count = self.file.block_count();
        let place = match self.sought(&text) {
            Some(Sought::Entry(entry)) => self.file.entries()[entry].1,
            Some(Sought::Offset(offset)) => self.blocks_from_before(offset).saturating_sub(1),
            None => self.place,
        };
        self.place = moved(place, 0, count);
        Ok(())
    }

    /// Returns how many blocks start at this byte or before it.
    fn blocks_from_before(&self, offset: u64) -> usize {
        let mut candidates = 0..self.file.block_count();
        while !candidates.is_empty() {
            let middle = candidates.start.midpoint(candidates.end);
            if self.file.block(middle).offset <= offset {
                candidates.start = middle + 1;
            } else {
                candidates.end = middle;
            }
        }
        candidates.start
    }

    fn open(&mut self, at: Bookmark) -> Outcome {
        if self.file.block_count() == 0 {
            return Err(ActionError::NoBlock);
        }
        let block = self.file.open(self.place, at);
        let block = block.map_err(ActionError::BlockUnreadable)?;
        self.activity = FileActivity::Stepping(BlockWalk::new(block, at));
        Ok(())
    }

    fn go_to_fault(&mut self) -> Outcome {
        if !self.file.can_step_to_fault() {
            return Err(self.file.fault().map_or(ActionError::NoFault, |fault| {
                ActionError::FaultOutOfReach { fault }
            }));
        }
        self.place = self.file.block_count() - 1;
        self.open(Bookmark::Fault)
    }

    pub fn input(&mut self, input: Input) -> Outcome<Reply> {
        let count = self.file.block_count();
        match (&mut self.activity, input) {
            (_, Input::Close) => self.activity = FileActivity::Listing,
            (_, Input::GoToFault) => self.go_to_fault()?,
            (FileActivity::Listing, Input::Move(movement)) => {
                self.place = movement.target(self.place, count)
            }
            (FileActivity::Listing, Input::Pick(place)) if place != self.place => {
                self.place = moved(place, 0, count)
            }
            (FileActivity::Listing, Input::Confirm | Input::Pick(_)) => {
                self.open(Bookmark::Start)?
            }
            (FileActivity::Listing, Input::Search) => {
                self.activity = FileActivity::Searching(TextField::default())
            }
            (FileActivity::Searching(field), Input::Confirm) => {
                match parse_offset(field.text().trim()) {
                    Some(offset) => self.open(Bookmark::Byte(offset))?,
                    None => self.activity = FileActivity::Listing,
                }
            }
            (FileActivity::Stepping(block), Input::NextCode) => block.show_next_code(),
            (FileActivity::Stepping(block), Input::Confirm) => {
                return coded_source_of(block.code()).map(Reply::Explore);
            }
            _ => {}
        }
        Ok(Reply::Stay)
    }
}

/// Returns a block's code, with its counts as the source.
fn coded_source_of(NamedCode { name, solution, .. }: &NamedCode) -> Outcome<CodedSource> {
    if solution.coded.is_empty() {
        return Err(ActionError::NoSuchCode { name: name.clone() });
    }
    let source = Source {
        alphabet: solution.alphabet.clone(),
        unframed: solution.alphabet.clone(),
        ..Source::default()
    };
    Ok(CodedSource::new(
        source,
        Coding::Static(solution.clone()),
        Framing::default(),
    ))
}
