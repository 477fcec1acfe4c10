//! The blocks of a compressed file, one of them chosen and perhaps open.

use std::sync::Arc;

use strum::VariantArray;

use crate::deflate::CodeKind;
use crate::deflate::read::survey::Survey;
use crate::input::{Framing, Source};
use crate::tui::action::{Input, Outcome};
use crate::tui::reply::Reply;
use crate::tui::scroll::{cycled, moved};
use crate::tui::subject::Subject;
use crate::tui::workspace::Workspace;
use crate::walkthrough::chapters::BlockWalk;

#[derive(Clone)]
pub struct FileScreen {
    pub survey: Arc<Survey>,
    /// Among the blocks.
    pub place: usize,
    pub open_block: Option<BlockWalk>,
}

impl FileScreen {
    pub fn new(survey: Survey) -> Self {
        Self {
            survey: Arc::new(survey),
            place: 0,
            open_block: None,
        }
    }

    pub fn input(&mut self, input: Input, workspace: &Workspace) -> Outcome<Reply> {
        let count = self.survey.blocks.len();
        match (&mut self.open_block, input) {
            (None, Input::Move(by)) => self.place = moved(self.place, by, count),
            (None, Input::Pick(place)) if place != self.place => {
                self.place = moved(place, 0, count)
            }
            (None, Input::Confirm | Input::Pick(_)) if count > 0 => {
                let block = workspace.files.read_block(&self.survey.file, self.place);
                let block = block.map_err(|error| format!("The block cannot be read: {error}."))?;
                self.open_block = Some(BlockWalk::new(block));
            }
            (Some(_), Input::Close) => self.open_block = None,
            (Some(block), Input::NextCode) => {
                block.show_code(cycled(CodeKind::VARIANTS, block.code_kind(), 1))
            }
            (Some(block), Input::Confirm) => {
                return subject_of(block).map(Reply::Explore);
            }
            _ => {}
        }
        Ok(Reply::Stay)
    }
}

/// The code on show, with its counts as the source.
fn subject_of(block: &BlockWalk) -> Outcome<Subject> {
    let solution = block.code().clone();
    if solution.coded.is_empty() {
        return Err(format!("This block has no {} code.", block.code_kind()));
    }
    let source = Source {
        alphabet: solution.alphabet.clone(),
        unframed: solution.alphabet.clone(),
        ..Source::default()
    };
    Ok(Subject::new(source, solution, Framing::default()))
}
