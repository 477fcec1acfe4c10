//! The blocks of a compressed file, one of them chosen and perhaps open.

use std::sync::Arc;

use super::map::MapChoice;
use crate::formats::{Bookmark, Dissection, Finding, NamedCode, Picture, Place};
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
    pub file: Arc<Dissection>,
    /// This is the number of the chosen block, from 0.
    pub place: usize,
    pub activity: FileActivity,
}

#[derive(Clone)]
pub enum FileActivity {
    Listing,
    /// The field takes an entry's name or an offset.
    Searching(TextField),
    Choosing(MapChoice),
    Stepping(BlockWalk),
}

/// What a search asks for.
pub enum Sought {
    Offset(u64),
    /// The entry has this place among the entries.
    Entry(usize),
}

impl FileScreen {
    /// A file with something wrong opens on the block that shows it, or else on its last.
    pub fn new(name: String, file: Arc<Dissection>) -> Self {
        let last = file.blocks.len().saturating_sub(1);
        let place = file
            .finding()
            .map_or(0, |finding| finding.spot.map_or(last, |spot| spot.block));
        let mut screen = Self {
            name,
            file,
            place,
            activity: FileActivity::Listing,
        };
        if screen.file.legend().is_one_block {
            // If the block cannot be opened, the list stays, and says why when that is tried there.
            _ = screen
                .go_to_finding()
                .or_else(|_| screen.open(Bookmark::Start));
        }
        screen
    }

    pub fn open_block(&self) -> Option<&BlockWalk> {
        match &self.activity {
            FileActivity::Stepping(block) => Some(block),
            _ => None,
        }
    }

    /// Returns the picture that the chosen block codes, if it codes one.
    pub fn picture(&self) -> Option<&Arc<Picture>> {
        self.file.blocks.get(self.place)?.picture.as_ref()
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
            .entries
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
        let count = self.file.blocks.len();
        let place = match self.sought(&text) {
            Some(Sought::Entry(entry)) => self.file.entries[entry].1,
            Some(Sought::Offset(offset)) => self.file.block_at(Place {
                byte: offset,
                bit: 7,
            }),
            None => self.place,
        };
        self.place = moved(place, 0, count);
        Ok(())
    }

    fn open(&mut self, at: Bookmark) -> Outcome {
        if self.file.blocks.is_empty() {
            return Err(ActionError::NoBlock(self.file.legend().block_name));
        }
        let block = self.file.open(self.place, at);
        let block = block.map_err(ActionError::BlockUnreadable)?;
        let is_here = |finding: &Finding| finding.spot.is_some_and(|spot| spot.block == self.place);
        let finding = self.file.finding().filter(is_here);
        self.activity = FileActivity::Stepping(BlockWalk::new(block, at, finding));
        Ok(())
    }

    fn go_to_finding(&mut self) -> Outcome {
        let Finding {
            sentences, spot, ..
        } = self.file.finding().ok_or(ActionError::NoFault)?;
        let spot = spot.ok_or(ActionError::FaultOutOfReach { fault: sentences })?;
        self.place = spot.block;
        self.open(spot.field)
    }

    pub fn input(&mut self, input: Input) -> Outcome<Reply> {
        let (count, picture) = (self.file.blocks.len(), self.picture().cloned());
        match (&mut self.activity, input) {
            (FileActivity::Stepping(block), Input::Close) if let Some(picture) = picture => {
                self.activity = FileActivity::Choosing(MapChoice::new(picture, block.tile()))
            }
            (_, Input::Close) => self.activity = FileActivity::Listing,
            (_, Input::GoToFault) => self.go_to_finding()?,
            (FileActivity::Listing, Input::Move(movement)) => {
                self.place = movement.target(self.place, count)
            }
            (FileActivity::Listing, Input::Pick(place)) if place != self.place => {
                self.place = moved(place, 0, count)
            }
            (FileActivity::Listing, Input::Confirm | Input::Pick(_)) => match picture {
                Some(picture) => {
                    self.activity = FileActivity::Choosing(MapChoice::new(picture, None))
                }
                None => self.open(Bookmark::Start)?,
            },
            (&mut FileActivity::Choosing(MapChoice { tile, .. }), _)
                if input == Input::Confirm || input == Input::PickTile(tile) =>
            {
                self.open(Bookmark::Tile(tile))?
            }
            (FileActivity::Choosing(choice), _) => choice.input(input),
            (FileActivity::Listing, Input::Search) => {
                self.activity = FileActivity::Searching(TextField::default())
            }
            (FileActivity::Searching(field), Input::Confirm) => {
                match parse_offset(field.text().trim()) {
                    Some(offset) => self.open(Bookmark::At(Place::of_byte(offset)))?,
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
