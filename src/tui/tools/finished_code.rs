//! What the tools that show the finished code have in common.

use ratatui::prelude::*;

use crate::huffman::Solution;
use crate::input::Draft;
use crate::tui::coded_source::CodedSource;
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::panes::{CodedPane, TotalsPane};
use crate::tui::text_field::TextField;
use crate::tui::widgets::{Ink, side_by_side};
use crate::walkthrough::Role;

pub const SELECTED: Ink = Ink::Marked(Role::Selected);
pub const WRONG: Ink = Ink::Marked(Role::Wrong);
/// The totals have a place only where they leave the message this much.
const MESSAGE_WIDTH: usize = 70;

pub fn render_beside_totals(pane: CodedPane, solution: &Solution, desk: Rect, buf: &mut Buffer) {
    let [first, totals] = side_by_side(desk, [MESSAGE_WIDTH, TotalsPane::WIDTH]);
    TotalsPane {
        ui: pane.pairs.ui,
        solution,
    }
    .render(totals, buf);
    pane.render(first, buf);
}

pub fn message_as_source(message: &TextField, coded: &CodedSource) -> Outcome<CodedSource> {
    if message.text().is_empty() {
        return Err(ActionError::NoMessage);
    }
    coded
        .with_draft(Draft::Text(message.text().into()))
        .map(CodedSource::finished)
}

/// Returns a message's field that holds these bytes.
pub fn field_of_text(bytes: &[u8]) -> Outcome<TextField> {
    let text = str::from_utf8(bytes).or(Err(ActionError::NotText))?;
    TextField::holding(text.into())
}
