//! Compare: the methods, the queues, blocks and the right answers side by side.

mod adaptive;
mod answers;
mod bars;
mod blocks;
mod figures;
mod methods;
mod plot;
mod state;
mod tabs;

use std::sync::Arc;

use strum::VariantArray;

use self::state::{Compare, Page, PageKind};
use crate::huffman::Solution;
use crate::lesson::compare::Comparison;
use crate::tui::action::{Input, Outcome};
use crate::tui::canvas::Canvas;
use crate::tui::keymap::Context;
use crate::tui::needs::{BodyNeeds, LONG_TELLING, Needs, PanelNeeds};
use crate::tui::reply::Reply;
use crate::tui::screens::screen::{Screen, Tab};
use crate::tui::viewport::Showing;
use crate::tui::widgets::scroll::{cycled, moved};
use crate::tui::workspace::Workspace;

/// A name and two lines of explanation.
const ROWS_PER_QUEUE: usize = 3;

pub const TAB: Tab = Tab {
    name: "Compare",
    open: |workspace| Ok(Box::new(Compare::new(&workspace.coded, PageKind::Methods))),
    is_always_offered: true,
};

impl Screen for Compare {
    fn context(&self) -> Context {
        Context::Compare
    }

    fn refresh(&mut self, workspace: &mut Workspace) -> Outcome {
        if !Arc::ptr_eq(&self.solution, &workspace.coded.solution) {
            *self = Self::new(&workspace.coded, self.page.kind());
        }
        Ok(())
    }

    fn needs(&self) -> Needs {
        let body = match self.page {
            Page::Methods => BodyNeeds::Band {
                main_rows: self.comparison.methods.len(),
                table_rows: self.solution.alphabet.len(),
                log_rows: ROWS_PER_QUEUE * self.comparison.queues.len(),
            },
            Page::Figures(_) | Page::Blocks(_) | Page::Adaptive | Page::Answers(_) => {
                BodyNeeds::Single { rows: 0 }
            }
        };
        Needs {
            body,
            panel: PanelNeeds::telling(LONG_TELLING),
        }
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace) {
        let areas = workspace.areas();
        match &self.page {
            Page::Methods => methods::draw(canvas, &workspace.viewport, self),
            Page::Figures(list) => figures::draw(canvas, areas, list, self.place),
            Page::Blocks(series) => blocks::draw(canvas, areas, series, self.place),
            Page::Adaptive => {
                adaptive::draw(canvas, areas, &self.comparison.transmissions, self.place)
            }
            Page::Answers(all) => answers::draw(canvas, areas, all.as_deref(), self.place),
        }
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
        let coded = &workspace.coded;
        match input {
            Input::Move(by) => self.place = moved(self.place, by, self.row_count()),
            Input::Pick(place) => self.place = moved(place, 0, self.row_count()),
            Input::Change(by) => {
                self.turn_to(cycled(PageKind::VARIANTS, self.page.kind(), by), coded)
            }
            Input::Confirm => return self.chosen_code(coded).map(Reply::Explore),
            _ => {}
        }
        Ok(Reply::Stay)
    }
}
