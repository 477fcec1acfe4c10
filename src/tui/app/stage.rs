//! The stage of whichever screen is on.

use super::{App, Mode, Screen};
use crate::walkthrough::{Stage, Walkthrough};

impl App {
    /// `None` on a screen that has no tree.
    pub fn stage(&self) -> Option<Stage<'_>> {
        let mut stage = match &self.screen {
            Screen::Build => self.story.stage(),
            Screen::Check(check) => check.stage(),
            Screen::Proof(proof) => proof.stage(),
            Screen::Quiz(quiz) => quiz.stage(),
            Screen::File(inspector) => inspector.block()?.stage(),
            Screen::Compare(_) => return None,
        };
        let action = stage.focus;
        match &self.mode {
            Mode::Encode(encoder) => stage.light(
                encoder
                    .current_symbol()
                    .and_then(|id| stage.forest.leaf(id)),
            ),
            Mode::Decode(decoder) => decoder.mark(&mut stage),
            _ => {
                stage.light(self.selection.and_then(|selection| selection.node(&stage)));
                if !self.viewport.follows_selection {
                    stage.focus = action.or(stage.focus);
                }
            }
        }
        Some(stage)
    }
}
