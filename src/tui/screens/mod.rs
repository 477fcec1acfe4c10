//! The screens, one folder each.

mod build;
mod check;
mod compare;
mod file;
mod proof;
mod quiz;
pub mod screen;

use std::sync::Arc;

use self::screen::{Screen, Tab};
use super::workspace::Workspace;
use crate::lesson::dissection::Dissection;
use crate::walkthrough::Story;

/// The tabs are in the order of their number keys.
pub const TABS: &[Tab] = &[
    build::TAB,
    check::TAB,
    proof::TAB,
    compare::TAB,
    quiz::TAB,
    file::TAB,
];

/// The place of Build, which can show any coded source.
pub const HOME: usize = 0;
pub const CHECK: usize = 1;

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
        file: Arc<dyn Dissection>,
    },
}

impl Opening {
    /// Returns the screen, and its place among the tabs.
    pub fn open(self, workspace: &Workspace) -> (usize, Box<dyn Screen>) {
        let coded = &workspace.coded;
        let (tab, screen): (Tab, Box<dyn Screen>) = match self {
            Self::Build(story) => (build::TAB, Box::new(build::BuildScreen::new(coded, story))),
            Self::Quiz { seed, is_random } => (
                quiz::TAB,
                Box::new(quiz::QuizScreen::new(coded, seed, is_random)),
            ),
            Self::File { name, file } => (file::TAB, Box::new(file::FileScreen::new(name, file))),
        };
        let place = TABS.iter().position(|listed| listed.name == tab.name);
        (place.unwrap_or(HOME), screen)
    }
}
