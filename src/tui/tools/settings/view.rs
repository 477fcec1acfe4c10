//! The settings in columns under the tree, and what the chosen one does.

use ratatui::layout::Rect;

use super::state::Settings;
use crate::huffman::Solution;
use crate::lesson::totals::cost;
use crate::tui::action::{Action, Input};
use crate::tui::areas::{cut_left, cut_top, padded};
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, Target, sentence, span};

/// Each is a column, of so many settings in their order.
const GROUPS: [&str; 3] = ["Convention", "Method", "Symbols"];
const SETTING_ROWS: usize = 4;
/// With one more for the groups, and two for the explanation.
pub const PANEL_ROWS: usize = 1 + SETTING_ROWS + 2;
const WIDEST_COLUMN: u16 = 30;

pub fn draw(canvas: &mut Canvas, pane: Rect, settings: &Settings, solution: &Solution) {
    let mut frame = Frame::plain(canvas, pane, "Settings");
    frame.caption(
        canvas,
        Corner::TopRight,
        &[
            span("cost ", Ink::Faint),
            span(cost(solution, solution.size()), Ink::Strong),
        ],
    );
    canvas.hotspot(pane, Target::List);
    let mut area = padded(pane);
    grid(
        canvas,
        cut_top(&mut area, 1 + SETTING_ROWS as u16),
        settings,
    );

    let remark = if solution.is_given() {
        "a change builds a code; the given one stays in Check"
    } else if solution.recipe.max_length.is_some() && solution.limiting.is_none() {
        "no word passes this limit, so it changes nothing"
    } else if solution.adaptation().is_some() {
        "this cost includes spelling out each new symbol"
    } else if settings.rows[settings.place].keeps_total() {
        "whichever is chosen, the cost stays the same"
    } else {
        ""
    };
    frame.note(canvas, Corner::BottomLeft, remark);
    match &settings.refusal {
        Some(refusal) => canvas.paragraph(
            area,
            &format!("Not applied: {}", sentence(refusal)),
            Ink::Bad,
        ),
        None => canvas.paragraph(area, settings.about(), Ink::Accent),
    };
}

fn grid(canvas: &mut Canvas, mut area: Rect, settings: &Settings) {
    let columns = settings.rows.chunks(SETTING_ROWS);
    let column_width = (area.width / columns.len() as u16).min(WIDEST_COLUMN);
    for (nth, column_settings) in columns.enumerate() {
        let mut column = cut_left(&mut area, column_width);
        canvas.line(
            cut_top(&mut column, 1),
            0,
            &[span(GROUPS[nth], Ink::Accent)],
        );
        let name_width = column_settings
            .iter()
            .map(|setting| setting.to_string().len())
            .max()
            .unwrap_or(0);
        for (y, &setting) in column_settings.iter().enumerate() {
            let place = nth * SETTING_ROWS + y;
            let value = settings.value(setting);
            let shown = if place == settings.place {
                span(format!("‹{value}›"), Ink::Current)
            } else {
                span(format!(" {value}"), Ink::Strong)
            };
            canvas.line(
                column,
                y,
                &[span(format!("{setting:name_width$} "), Ink::Plain), shown],
            );
            canvas.button(
                column,
                0..column.width.into(),
                y as i64,
                Action::Input(Input::Pick(place)),
            );
        }
    }
}
