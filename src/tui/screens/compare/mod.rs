//! Compare: the methods and the queues side by side.

mod plot;
mod state;
mod view;

use std::sync::Arc;

use self::state::Compare;
use crate::huffman::Solution;
use crate::lesson::compare::Comparison;
use crate::tui::action::{Input, Outcome};
use crate::tui::keymap::Context;
use crate::tui::needs::Needs;
use crate::tui::needs::{BodyNeeds, LONG_TELLING, PanelNeeds};
use crate::tui::reply::Reply;
use crate::tui::screens::screen::{Screen, Tab};
use crate::tui::scroll::moved;
use crate::tui::viewport::Showing;
use crate::tui::widgets::Canvas;
use crate::tui::workspace::Workspace;

/// A name and two lines of explanation.
const ROWS_PER_QUEUE: usize = 3;

pub const TAB: Tab = Tab {
    name: "Compare",
    open: |workspace| Ok(Box::new(Compare::new(&workspace.subject.solution))),
    is_always_offered: true,
};

impl Screen for Compare {
    fn context(&self) -> Context {
        Context::Compare
    }

    fn refresh(&mut self, workspace: &mut Workspace) -> Outcome {
        if !Arc::ptr_eq(&self.solution, &workspace.subject.solution) {
            *self = Self::new(&workspace.subject.solution);
        }
        Ok(())
    }

    fn needs(&self) -> Needs {
        let body = BodyNeeds::Band {
            main_rows: self.comparison.methods.len(),
            table_rows: self.solution.alphabet.len(),
            log_rows: ROWS_PER_QUEUE * self.comparison.queues.len(),
        };
        Needs {
            body,
            panel: PanelNeeds::telling(LONG_TELLING),
        }
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace) {
        view::draw(canvas, &workspace.viewport, self);
    }

    fn code(&self, _workspace: &Workspace) -> Arc<Solution> {
        self.solution.clone()
    }

    fn showing(&self) -> Option<Showing<'_>> {
        None
    }

    fn comparison(&self) -> Option<&Comparison> {
        Some(&self.comparison)
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        let count = self.comparison.methods.len();
        let subject = &workspace.subject;
        match input {
            Input::Move(by) => self.place = moved(self.place, by, count),
            Input::Pick(place) => self.place = moved(place, 0, count),
            Input::Confirm => {
                return Ok(Reply::Explore(match self.chosen().recipe {
                    Some(recipe) => subject.with_settings(recipe, subject.framing)?,
                    None => subject.clone(),
                }));
            }
            _ => {}
        }
        Ok(Reply::Stay)
    }
}
