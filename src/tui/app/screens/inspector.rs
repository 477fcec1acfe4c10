//! File: the blocks of a compressed file, and one of them opened to be stepped through.

use std::io;

use strum::VariantArray;

use super::Screen;
use crate::deflate::CodeKind;
use crate::deflate::read::Block;
use crate::deflate::read::survey::{Survey, SurveyedFile};
use crate::huffman::Unit;
use crate::input::Source;
use crate::tui::action::{Effect, Input};
use crate::tui::app::scroll::{cycled, moved};
use crate::tui::app::{App, Outcome, Subject};
use crate::walkthrough::chapters::BlockWalk;

pub struct Inspector {
    pub survey: Survey,
    /// Among the blocks.
    pub place: usize,
    view: View,
}

enum View {
    List,
    /// The chosen block has been asked for.
    Reading,
    Block(Box<BlockWalk>),
}

impl Inspector {
    pub fn new(survey: Survey) -> Self {
        Self {
            survey,
            place: 0,
            view: View::List,
        }
    }

    pub fn is_reading(&self) -> bool {
        matches!(self.view, View::Reading)
    }

    pub fn block(&self) -> Option<&BlockWalk> {
        if let View::Block(block) = &self.view {
            Some(block)
        } else {
            None
        }
    }

    pub fn block_mut(&mut self) -> Option<&mut BlockWalk> {
        if let View::Block(block) = &mut self.view {
            Some(block)
        } else {
            None
        }
    }

    pub fn input(&mut self, input: Input) -> Option<Effect> {
        let count = self.survey.blocks.len();
        match (&mut self.view, input) {
            (View::List, Input::Move(by)) => self.place = moved(self.place, by, count),
            (View::List, Input::Pick(place)) if place != self.place => {
                self.place = moved(place, 0, count)
            }
            (View::List, Input::Confirm | Input::Pick(_)) if count > 0 => {
                self.view = View::Reading;
                return Some(Effect::ReadBlock(self.place));
            }
            (View::Block(_), Input::Close) => self.view = View::List,
            (View::Block(block), Input::NextCode) => {
                block.show_code(cycled(CodeKind::VARIANTS, block.code_kind(), 1))
            }
            _ => {}
        }
        None
    }
}

impl App {
    fn inspector(&mut self) -> Option<&mut Inspector> {
        if let Screen::File(inspector) = &mut self.screen {
            Some(inspector)
        } else {
            self.shelf.file.as_mut()
        }
    }

    pub fn surveyed_file(&mut self) -> Option<SurveyedFile> {
        self.inspector()
            .map(|inspector| inspector.survey.file.clone())
    }

    pub fn block_read(&mut self, block: io::Result<Block>) {
        let view = block
            .map(|block| View::Block(Box::new(BlockWalk::new(block))))
            .unwrap_or_else(|error| {
                self.notes
                    .push(format!("The block cannot be read: {error}."));
                View::List
            });
        if let Some(inspector) = self.inspector() {
            inspector.view = view;
        }
        self.settle();
    }
}

pub fn subject_of(block: &BlockWalk) -> Outcome<Subject> {
    let solution = block.code().clone();
    if solution.coded.is_empty() {
        return Err(format!("This block has no {} code.", block.code_kind()));
    }
    Ok(Subject {
        source: Source {
            alphabet: solution.alphabet.clone(),
            ..Source::default()
        },
        solution,
        unit: Unit::default(),
    })
}
