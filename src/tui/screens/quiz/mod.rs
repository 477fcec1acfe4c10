//! Quiz: predict, then see.

mod question;
mod question_list;
mod state;

use std::sync::Arc;

use ratatui::prelude::*;

use self::question_list::QuestionList;
use self::state::Phase;
use crate::huffman::{QueueKind, Solution};
use crate::tui::action::{Edit, Input, Outcome};
use crate::tui::areas::Areas;
use crate::tui::canvas::Canvas;
use crate::tui::keymap::Context;
use crate::tui::needs::Needs;
use crate::tui::needs::{CodeNeeds, PanelNeeds, SHORT_TELLING, SideNeeds, WordNeeds};
use crate::tui::panes::narration::Narration;
use crate::tui::panes::pseudocode::PseudocodePane;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::{Screen, Tab};
use crate::tui::view::Showing;
use crate::tui::widgets::Ui;
use crate::tui::workspace::Workspace;
use crate::walkthrough::MethodPane;
use crate::walkthrough::chapters::queue;

pub use self::state::Quiz;

pub const TAB: Tab = Tab {
    name: "Quiz",
    open: |workspace| Ok(Box::new(Quiz::new(&workspace.coded, 0, false))),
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
        if !Arc::ptr_eq(&self.began_with, &workspace.coded.solution) {
            *self = Self::new(&workspace.coded, 0, false);
        }
        Ok(())
    }

    /// Not in the field, where the number of a screen would be taken for an answer.
    fn arrive(&mut self, _workspace: &mut Workspace) {
        if self.phase == Phase::Typing {
            self.phase = Phase::Waiting;
        }
    }

    fn needs(&self) -> Needs {
        let side = SideNeeds::Queue {
            kind: QueueKind::Heap,
            entries: self.solution.coded.len(),
        };
        let code = CodeNeeds {
            words: WordNeeds::Growing,
            side,
            has_listing: true,
            log_rows: self.questions.len(),
            ..CodeNeeds::default()
        };
        // The question, the answer, and why.
        Needs::code(
            code,
            PanelNeeds {
                rows: 1,
                ..PanelNeeds::telling(SHORT_TELLING)
            },
        )
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Areas, buf: &mut Buffer) {
        let view = &workspace.view;
        let stage = view.shown(self.marked_stage());
        let canvas = &mut Canvas::new(buf, ui);
        view.draw_table(canvas, &stage, None);
        view.draw_tree(
            canvas,
            &stage,
            "predict each step, then see it",
            "There are no symbols.",
        );
        view.draw_working(canvas, &stage, &MethodPane::Queue(&self.cursor));
        let pseudocode = queue::pseudocode(&self.cursor);
        PseudocodePane { ui, pseudocode }.render(places.pseudocode, buf);
        QuestionList { ui, quiz: self }.render(places.log, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        Some(question::narration(ui, self))
    }

    fn code(&self, _workspace: &Workspace) -> Arc<Solution> {
        self.solution.clone()
    }

    fn showing(&self) -> Option<Showing<'_>> {
        Some(Showing {
            stage: self.marked_stage(),
            model: self.solution.forest(),
        })
    }

    fn status(&self) -> String {
        format!("score {}/{}", self.score(), self.results.len())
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
