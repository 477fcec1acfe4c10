//! Build: the construction, a step at a time.

mod state;
mod view;

use std::sync::Arc;

pub use self::state::BuildScreen;
use crate::huffman::Solution;
use crate::tui::action::Outcome;
use crate::tui::areas::{MainNeeds, Needs};
use crate::tui::keymap::Context;
use crate::tui::panes::step;
use crate::tui::screens::screen::{Screen, Tab};
use crate::tui::widgets::Canvas;
use crate::tui::workspace::Workspace;
use crate::walkthrough::{Stage, Walkthrough};

pub const TAB: Tab = Tab {
    name: "Build",
    open: |workspace| Ok(Box::new(BuildScreen::new(&workspace.subject, None))),
    is_always_offered: true,
};

impl Screen for BuildScreen {
    fn context(&self) -> Context {
        Context::Build
    }

    fn refresh(&mut self, workspace: &mut Workspace) -> Outcome {
        if !Arc::ptr_eq(&self.solution, &workspace.subject.solution) {
            *self = Self::new(&workspace.subject, None);
        }
        Ok(())
    }

    fn needs(&self) -> Needs {
        let solution = &self.solution;
        Needs {
            table_rows: solution.alphabet.len(),
            log_rows: solution.build().map_or(0, |build| build.merges()),
            main: MainNeeds::SteppedTree {
                leaves: solution.coded.len(),
                depth: solution.deepest(),
            },
            ..Needs::default()
        }
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace) {
        view::draw(canvas, self, workspace);
    }

    fn code(&self, _workspace: &Workspace) -> Arc<Solution> {
        self.solution.clone()
    }

    fn stage(&self) -> Option<Stage<'_>> {
        Some(self.story.stage())
    }

    fn walkthrough(&mut self) -> Option<&mut dyn Walkthrough> {
        Some(&mut self.story)
    }

    fn status(&self) -> String {
        step::status(&self.story)
    }
}
