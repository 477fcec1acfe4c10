//! Quiz: predict, then see.

mod question;
mod question_list;
mod state;

use std::sync::Arc;

use ratatui::prelude::*;

use self::question_list::QuestionList;
use self::state::Phase;
use crate::huffman::{Coding, QueueKind};
use crate::lesson::practice::quiz::Prediction;
use crate::tui::action::{Edit, Input, Selection};
use crate::tui::frame::Places;
use crate::tui::keymap::Context;
use crate::tui::outcome::Outcome;
use crate::tui::panes::{Narration, PseudocodePane};
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::view::Body;
use crate::tui::widgets::{Ui, side_by_side};
use crate::tui::workspace::Workspace;
use crate::walkthrough::Stage;
use crate::walkthrough::chapters::queue;

pub use self::state::QuizScreen;

impl Screen for QuizScreen {
    fn context(&self) -> Context {
        match self.phase {
            Phase::Arrived => Context::Question,
            Phase::Typing if self.pointed().is_some() => Context::Picking,
            Phase::Typing => Context::AnswerField,
            Phase::Looking | Phase::Marked(_) | Phase::Finished => Context::Quiz,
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
        if matches!(self.phase, Phase::Typing | Phase::Looking) {
            self.phase = Phase::Arrived;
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
        let questions = QuestionList { ui, quiz: self };
        // The front of the heap would give away which trees are next.
        if let Some(Prediction::Land { .. }) = self.question() {
            let [heap, beside] = side_by_side(
                places.desk,
                [view.queue_width(places.desk), QuestionList::WIDTH],
            );
            questions.render(beside, buf);
            view.queue_pane(ui, &stage, QueueKind::Heap, Some(&self.cursor))
                .render(heap, buf);
        } else {
            let listing = PseudocodePane {
                ui,
                pseudocode: queue::listing(self.solution.recipe, None),
            };
            let [list, beside] = listing.beside(places.desk, QuestionList::WIDTH);
            listing.render(beside, buf);
            questions.render(list, buf);
        }
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Narration<'a> {
        question::narration(ui, self)
    }

    fn coding(&self, _workspace: &Workspace) -> Coding {
        Coding::Static(self.solution.clone())
    }

    fn status(&self) -> Vec<String> {
        vec![format!("score {} of {}", self.score(), self.results.len())]
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        workspace.view.selection = None;
        workspace.view.follow_action();
        self.input(input, workspace.look.charset)?;
        Ok(Reply::Stay)
    }

    fn edit(&mut self, edits: &[Edit], _workspace: &mut Workspace) -> Outcome<Reply> {
        self.phase = Phase::Typing;
        self.field.edit(edits).map(|()| Reply::Stay)
    }

    fn hides_the_code(&self) -> bool {
        self.phase != Phase::Finished
    }

    fn clicked(&mut self, selection: Selection, workspace: &mut Workspace) -> Outcome {
        let stage = self.marked_stage();
        let tree = selection
            .node(&stage)
            .and_then(|node| stage.forest.upwards(node).last());
        drop(stage);
        let Some(tree) = tree.filter(|_| self.pointed().is_some()) else {
            return Ok(());
        };
        workspace.view.selection = None;
        self.pick(tree, workspace.look.charset)
    }
}
