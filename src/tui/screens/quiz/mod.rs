//! Quiz: predict, then see.

mod question;
mod question_list;
mod state;

use std::sync::Arc;

use ratatui::prelude::*;

use self::question_list::QuestionList;
use self::state::Phase;
use crate::huffman::{Coding, QueueKind};
use crate::tui::action::{Edit, Input};
use crate::tui::frame::Places;
use crate::tui::keymap::Context;
use crate::tui::outcome::Outcome;
use crate::tui::panes::Narration;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::view::Body;
use crate::tui::widgets::{Ui, side_by_side};
use crate::tui::workspace::Workspace;
use crate::walkthrough::Stage;

pub use self::state::QuizScreen;

impl Screen for QuizScreen {
    fn context(&self) -> Context {
        if self.phase == Phase::Typing {
            Context::AnswerField
        } else {
            Context::Quiz
        }
    }

    fn follow_source(&mut self, workspace: &mut Workspace) -> Outcome {
        if !Arc::ptr_eq(&self.began_with, workspace.coded.solution()) {
            *self = Self::new(&workspace.coded, 0, false);
        }
        Ok(())
    }

    /// It does not arrive in the field, where the number of a screen would be taken for an answer.
    fn arrive(&mut self, _workspace: &mut Workspace) {
        if self.phase == Phase::Typing {
            self.phase = Phase::Waiting;
        }
    }

    fn body<'a>(&'a self, workspace: &'a Workspace) -> Body<'a> {
        Body::Code(if self.is_random {
            &self.solution
        } else {
            workspace.coded.solution()
        })
    }

    fn stage(&self) -> Option<Stage<'_>> {
        Some(self.marked_stage())
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
        let view = &workspace.view;
        let stage = view.shown(self.marked_stage());
        view.tree_pane(ui, &stage, "predict each step, then see it")
            .render_with_table(places, buf);
        let [heap, questions] = side_by_side(
            places.desk,
            [view.queue_width(places.desk), QuestionList::WIDTH],
        );
        QuestionList { ui, quiz: self }.render(questions, buf);
        view.queue_pane(ui, &stage, QueueKind::Heap, Some(&self.cursor))
            .render(heap, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Narration<'a> {
        question::narration(ui, self)
    }

    fn coding(&self, _workspace: &Workspace) -> Coding {
        Coding::Static(self.solution.clone())
    }

    fn status(&self) -> Vec<String> {
        vec![format!("score {}/{}", self.score(), self.results.len())]
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        workspace.view.selection = None;
        workspace.view.follow_action();
        self.input(input, workspace.look.charset)?;
        Ok(Reply::Stay)
    }

    fn edit(&mut self, edits: &[Edit], _workspace: &mut Workspace) -> Outcome {
        self.field.edit(edits)
    }
}
