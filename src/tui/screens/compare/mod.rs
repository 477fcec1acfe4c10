//! Compare: the methods, the queues, blocks and the right answers side by side.

mod adaptive;
mod answers;
mod blocks;
mod entropy_bars;
mod figures;
mod lengths;
mod methods;
mod page_tabs;
mod queues;
mod state;

use std::sync::Arc;

use ratatui::prelude::*;
use strum::VariantArray;

use self::lengths::LengthsPane;
use self::page_tabs::page_panel;
use self::queues::QueuesPane;
use self::state::Page;
pub use self::state::{CompareScreen, PageKind};
use crate::lesson::compare::methods::Comparison;
use crate::tui::action::Input;
use crate::tui::frame::Places;
use crate::tui::keymap::Context;
use crate::tui::outcome::Outcome;
use crate::tui::panes::Narration;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::view::Body;
use crate::tui::widgets::scroll::{cycled, moved};
use crate::tui::widgets::{Ink, Ui, as_sentence};
use crate::tui::workspace::Workspace;
use crate::walkthrough::Stage;

impl Screen for CompareScreen {
    fn context(&self) -> Context {
        Context::Compare
    }

    fn follow_source(&mut self, workspace: &mut Workspace) -> Outcome {
        if !Arc::ptr_eq(&self.solution, workspace.coded.solution()) {
            *self = Self::new(&workspace.coded, self.page.kind());
        }
        Ok(())
    }

    fn body<'a>(&'a self, _workspace: &'a Workspace) -> Body<'a> {
        match self.page {
            Page::Methods => Body::Band {
                rows: 1 + self.comparison.methods.len(),
            },
            Page::Figures(_) | Page::Blocks(_) | Page::Adaptive | Page::Answers(_) => Body::Page,
        }
    }

    fn stage(&self) -> Option<Stage<'_>> {
        None
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
        let (chosen, area) = (self.place, places.main);
        match &self.page {
            Page::Methods => {
                methods::render(ui, self, area, buf);
                QueuesPane { ui, compare: self }.render(places.desk, buf);
                let scroll = &workspace.view.scrolls.table;
                LengthsPane {
                    ui,
                    compare: self,
                    scroll,
                }
                .render(places.table, buf);
            }
            Page::Figures(figures) => figures::render(ui, figures, chosen, area, buf),
            Page::Blocks(series) => blocks::render(ui, series, chosen, area, buf),
            Page::Adaptive => {
                adaptive::render(ui, &self.comparison.transmissions, chosen, area, buf)
            }
            Page::Answers(Ok(answers)) => answers::render(ui, answers, chosen, area, buf),
            Page::Answers(Err(_)) => page_panel(ui, PageKind::Answers).render(area, buf),
        }
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Narration<'a> {
        match &self.page {
            Page::Methods => methods::narration(ui, self),
            Page::Figures(figures) => figures::narration(ui, figures[self.place].0),
            Page::Blocks(series) => blocks::narration(ui, series),
            Page::Adaptive => adaptive::narration(ui, &self.comparison, self.place),
            Page::Answers(Ok(answers)) => answers::narration(ui, answers, self.place),
            Page::Answers(Err(refusal)) => Narration::new(ui, "Every right answer")
                .say(as_sentence(&refusal.to_string()), Ink::Plain),
        }
    }

    fn comparison(&self) -> Option<&Comparison> {
        Some(&self.comparison)
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        let coded = &workspace.coded;
        match input {
            Input::Move(movement) => self.place = movement.target(self.place, self.row_count()),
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
