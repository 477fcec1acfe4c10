//! What the tools that show the finished code have in common.

use ratatui::layout::Rect;

use crate::huffman::Solution;
use crate::input::Draft;
use crate::tui::action::Outcome;
use crate::tui::areas::{cut_left, cut_top, padded};
use crate::tui::canvas::{Canvas, Ink};
use crate::tui::coded_source::CodedSource;
use crate::tui::needs::{CodeNeeds, Needs, PanelNeeds, SideNeeds};
use crate::tui::panes::pairs::BAND_ROWS;
use crate::tui::panes::totals;
use crate::tui::text_field::TextField;
use crate::tui::view::View;
use crate::walkthrough::{MethodPane, Role, Stage};

pub const SELECTED: Ink = Ink::Marked(Role::Selected);
pub const WRONG: Ink = Ink::Marked(Role::Wrong);

/// The field, the pairs, and the result or some advice.
pub const CODING_ROWS: usize = 1 + BAND_ROWS + 2;

pub fn coding_needs() -> Needs {
    let code = CodeNeeds {
        side: SideNeeds::Facts(totals::FACTS),
        ..CodeNeeds::default()
    };
    Needs::code(code, PanelNeeds::of_rows(CODING_ROWS))
}

/// For a tool that changes the code with each key.
pub fn changing_needs(panel_rows: usize) -> Needs {
    Needs::code(
        CodeNeeds {
            is_changing: true,
            ..CodeNeeds::default()
        },
        PanelNeeds::of_rows(panel_rows),
    )
}

/// The panes above the tool's panel.
pub fn draw_code(canvas: &mut Canvas, view: &View, stage: &Stage, solution: &Solution) {
    view.draw_table(canvas, stage, None);
    view.draw_tree(canvas, stage, "", "Type, and the tree grows here.");
    view.draw_working(canvas, stage, &MethodPane::Totals(solution));
}

/// The field's row, the rows of pairs, and the rest.
pub fn rows(pane: Rect) -> [Rect; 3] {
    let mut area = padded(pane);
    let field = cut_top(&mut area, 1);
    cut_left(&mut area, "> ".len() as u16);
    let pairs = cut_top(&mut area, BAND_ROWS as u16);
    [field, pairs, area]
}

pub fn message_as_source(message: &TextField, coded: &CodedSource) -> Outcome<CodedSource> {
    if message.text().is_empty() {
        return Err("Type a message first.".into());
    }
    coded
        .with_draft(Draft::Text(message.text().into()))
        .map(CodedSource::finished)
}

/// For the field of a message.
pub fn field_of_text(bytes: &[u8]) -> Outcome<TextField> {
    let text =
        str::from_utf8(bytes).or(Err("These bytes are not text, so no field can hold them."))?;
    TextField::holding(text.into())
}
