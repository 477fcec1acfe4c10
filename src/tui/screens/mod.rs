//! The screens, one folder each.

mod build;
mod check;
mod compare;
mod file;
mod proof;
mod quiz;
pub mod screen;

use std::sync::Arc;

use self::screen::Screen;
use super::action::ScreenKind;
use super::outcome::{ActionError, Outcome};
use super::workspace::Workspace;
use crate::formats::Dissection;
use crate::walkthrough::Story;

/// Makes a screen when it is first shown. File has nothing to show unless the explorer opened on it.
pub fn open(kind: ScreenKind, workspace: &mut Workspace) -> Outcome<Box<dyn Screen>> {
    let coded = &workspace.coded;
    Ok(match kind {
        ScreenKind::Build => Box::new(build::BuildScreen::new(coded, None)),
        ScreenKind::Check => Box::new(check::open(workspace)?),
        ScreenKind::Proof => Box::new(proof::ProofScreen::new(workspace)?),
        ScreenKind::Compare => Box::new(compare::CompareScreen::new(
            coded,
            compare::PageKind::Methods,
        )),
        ScreenKind::Quiz => Box::new(quiz::QuizScreen::new(coded, 0, false)),
        ScreenKind::File => return Err(ActionError::NoFile),
    })
}

/// What the explorer starts on.
pub enum Opening {
    /// Where this story is, or else where the coded source opens.
    Build(Option<Story>),
    Quiz {
        seed: u64,
        is_random: bool,
    },
    File {
        name: String,
        file: Arc<Dissection>,
    },
}

impl Opening {
    pub fn open(self, Workspace { coded, .. }: &Workspace) -> (ScreenKind, Box<dyn Screen>) {
        match self {
            Self::Build(story) => (
                ScreenKind::Build,
                Box::new(build::BuildScreen::new(coded, story)),
            ),
            Self::Quiz { seed, is_random } => (
                ScreenKind::Quiz,
                Box::new(quiz::QuizScreen::new(coded, seed, is_random)),
            ),
            Self::File { name, file } => (
                ScreenKind::File,
                Box::new(file::FileScreen::new(name, file)),
            ),
        }
    }
}
