//! The table in several columns, with no heading.

use ratatui::layout::Rect;

use super::entry::TableView;
use super::form::Form;
use crate::layout::{bar, pad, shorten};
use crate::tui::action::Selection;
use crate::tui::areas::cut_left;
use crate::tui::canvas::{Canvas, Ink, below, top};
use crate::tui::panes::rows::{COLUMN_GAP, Detail};

const SHORTEST_BAR: usize = 3;
const LONGEST_BAR: usize = 20;
const WIDEST_GAP: usize = 4;

pub fn draw(canvas: &mut Canvas, area: Rect, view: &TableView) {
    let Form {
        columns,
        has_words,
        height,
    } = view.form;
    let detail = if *has_words {
        Detail::WithWords
    } else {
        Detail::WeightsOnly
    };
    let used: usize = columns
        .iter()
        .map(|column| column.total(detail) + COLUMN_GAP)
        .sum();
    let spare = (usize::from(area.width) + COLUMN_GAP).saturating_sub(used) / columns.len();
    // A bar takes its own length and a blank.
    let bar_room = if spare > SHORTEST_BAR + 1 {
        (spare - 2).min(LONGEST_BAR)
    } else {
        0
    };
    let bar_cells = if bar_room > 0 { bar_room + 1 } else { 0 };
    let gap = (COLUMN_GAP + spare - bar_cells).min(WIDEST_GAP);

    let namer = canvas.namer(view.stage.forest);
    let mut rest = area;
    for (nth, widths) in columns.iter().enumerate() {
        let column = cut_left(&mut rest, (widths.total(detail) + bar_cells) as u16);
        cut_left(&mut rest, gap as u16);
        let first = view.start + nth * height;
        for (y, place) in (first..view.rows.len().min(first + height)).enumerate() {
            let Some(entry) = view.entry(place, namer) else {
                continue;
            };
            let mut row = top(below(column, y), 1);
            canvas.button(
                row,
                0..row.width.into(),
                0,
                Selection::Symbol(entry.symbol).on_click(),
            );
            let label = pad(
                &shorten(&canvas.charset.spell(&entry.label.0), widths.label),
                widths.label,
            );
            let weight = format!(" {:>room$}", entry.weight.0, room = widths.weight);
            let end = canvas.spans(
                row,
                (0, 0),
                &[(label, entry.label.1), (weight, entry.weight.1)],
            );
            canvas.put(
                row,
                (end + 1, 0),
                &bar(entry.share, bar_room),
                Ink::of_symbol(entry.symbol),
            );
            cut_left(&mut row, (end as usize + 1 + bar_cells) as u16);
            if *has_words {
                view.draw_word(canvas, row, &entry);
            }
        }
    }
}
