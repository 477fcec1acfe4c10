//! Quiz: predict, then see.

mod state;
mod view;

use std::sync::Arc;

use self::state::Phase;
pub use self::state::Quiz;
use crate::huffman::Solution;
use crate::tui::action::{Edit, Input, Outcome};
use crate::tui::areas::{MainNeeds, Needs};
use crate::tui::keymap::Context;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::{Screen, Tab};
use crate::tui::widgets::Canvas;
use crate::tui::workspace::Workspace;
use crate::walkthrough::Stage;

pub const TAB: Tab = Tab {
    name: "Quiz",
    open: |workspace| Ok(Box::new(Quiz::new(&workspace.subject, 0, false))),
    is_always_offered: true,
};

impl Screen for Quiz {
    fn context(&self) -> Context {
        if self.phase == Phase::Typing {
            Context::AnswerField
        } else {
            Context::Quiz
        }
    }

    fn refresh(&mut self, workspace: &mut Workspace) -> Outcome {
        if !Arc::ptr_eq(&self.began_with, &workspace.subject.solution) {
            *self = Self::new(&workspace.subject, 0, false);
        }
        Ok(())
    }

    fn needs(&self) -> Needs {
        let solution = &self.solution;
        Needs {
            table_rows: solution.alphabet.len(),
            log_rows: self.questions.len(),
            main: MainNeeds::SteppedTree {
                leaves: solution.coded.len(),
                depth: solution.deepest(),
            },
            has_tall_panel: true,
            ..Needs::default()
        }
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace) {
        view::draw(canvas, &workspace.viewport, self);
    }

    fn code(&self, _workspace: &Workspace) -> Arc<Solution> {
        self.solution.clone()
    }

    fn stage(&self) -> Option<Stage<'_>> {
        Some(self.marked_stage())
    }

    fn status(&self) -> String {
        format!("score {}/{}", self.score(), self.results.len())
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        workspace.viewport.selection = None;
        workspace.viewport.follow_action();
        self.input(input, workspace.look.charset)?;
        Ok(Reply::Stay)
    }

    fn edit(&mut self, edits: &[Edit], _workspace: &mut Workspace) -> Outcome {
        self.field.edit(edits)
    }
}
