//! Examples: picking one of the built-in sources and codes.

use ratatui::prelude::*;

use super::tool::Tool;
use crate::input::examples::{self, Content, Example};
use crate::tui::action::Input;
use crate::tui::coded_source::CodedSource;
use crate::tui::keymap::Context;
use crate::tui::outcome::Outcome;
use crate::tui::reply::Reply;
use crate::tui::widgets::{Backdrop, Column, Dialog, Menu, Panel, Ui, to_u16};
use crate::tui::workspace::Workspace;

const WIDTH: u16 = 80;
/// The borders and the heading take this many rows.
const OTHER_ROWS: usize = 3;

#[derive(Clone)]
pub struct Examples {
    place: usize,
}

impl Examples {
    pub fn new(coded: &CodedSource) -> Self {
        let is_open = |example: Example| matches!(&example.content, Content::Source(draft) if Some(draft) == coded.source.draft.as_ref());
        Self {
            place: examples::all().position(is_open).unwrap_or(0),
        }
    }
}

impl Tool for Examples {
    fn context(&self) -> Context {
        Context::Examples
    }

    fn render_dialog(&self, ui: Ui, area: Rect, buf: &mut Buffer) {
        let examples = Vec::from_iter(examples::all());
        let height = to_u16(examples.len() + OTHER_ROWS);
        let dialog = area.centered(Constraint::Max(WIDTH), Constraint::Max(height));
        let menu = Menu::new(ui, examples.len(), self.place, dialog);
        Backdrop(ui).render(area, buf);
        Dialog(menu.panel(Panel::new(ui, "Examples"))).render(dialog, buf);
        let columns = [Column::text("name"), Column::text("what it shows")];
        let row = |nth: usize| menu.row(nth, [examples[nth].name, examples[nth].about]);
        menu.table(columns, row).render(Panel::inner(dialog), buf);
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        let chosen = match input {
            Input::Move(movement) => {
                self.place = movement.target(self.place, examples::all().count());
                return Ok(Reply::Stay);
            }
            Input::Confirm => examples::all().nth(self.place),
            Input::Pick(place) => examples::all().nth(place),
            _ => None,
        };
        let Some(example) = chosen else {
            return Ok(Reply::CloseTool);
        };
        let coded = match example.content {
            Content::Source(draft) => workspace.coded.with_draft(draft)?,
            Content::Code(code) => workspace.coded.with_code(&code.read())?,
        };
        workspace.drafts.source = None;
        Ok(Reply::CloseAndAdopt(coded))
    }
}
