//! What the tools that show the finished code have in common.

use ratatui::prelude::*;

use crate::huffman::Solution;
use crate::input::Draft;
use crate::tui::coded_source::CodedSource;
use crate::tui::frame::Places;
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::panes::{CodedPane, ResultPanes, TotalsPane};
use crate::tui::text_field::TextField;
use crate::tui::view::View;
use crate::tui::widgets::{Ink, Ui, side_by_side};
use crate::tui::workspace::Workspace;
use crate::walkthrough::{Role, Stage};

pub const SELECTED: Ink = Ink::Marked(Role::Selected);
pub const WRONG: Ink = Ink::Marked(Role::Wrong);
/// The totals have a place only where they leave the message this much.
const MESSAGE_WIDTH: usize = 70;

pub fn render_tree_and_table(
    ui: Ui,
    view: &View,
    stage: &Stage,
    places: &Places,
    buf: &mut Buffer,
) {
    view.tree_pane(ui, stage, "")
        .if_empty("Type, and the tree grows here.")
        .render(places.main, buf);
    view.table_pane(ui, stage).render(places.table, buf);
}

pub fn render_beside_totals(pane: CodedPane, solution: &Solution, desk: Rect, buf: &mut Buffer) {
    let [first, totals] = side_by_side(desk, [MESSAGE_WIDTH, TotalsPane::WIDTH]);
    TotalsPane {
        ui: pane.pairs.ui,
        solution,
    }
    .render(totals, buf);
    pane.render(first, buf);
}

/// Draws the finished code of the workspace's source, with the text in its words on the desk.
pub fn render_result(ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
    let Workspace { coded, view, .. } = workspace;
    let stage = &Stage::finished(coded.solution());
    render_tree_and_table(ui, view, stage, places, buf);
    ResultPanes {
        ui,
        coded,
        stage,
        sent: None,
    }
    .render(places.desk, buf);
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
