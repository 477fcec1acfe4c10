//! The numbers of one piece of a picture, as they are read.

use std::ops::Range;

use ratatui::prelude::*;

use crate::formats::{GridCell, GridOutput};
use crate::layout::count_of;
use crate::tui::widgets::{Ink, Panel, Ui};
use crate::walkthrough::Role;

const WIDEST_CELL: usize = 6;

pub struct GridPane<'a> {
    pub ui: Ui<'a>,
    pub grid: GridOutput,
}

impl GridPane<'_> {
    fn span(&self, cell: GridCell) -> Span<'static> {
        let ui = self.ui;
        match cell {
            GridCell::Absent => ui.faint('·'),
            GridCell::Ahead(arrow) => ui.faint(arrow),
            GridCell::Earlier(value) => ui.plain(value),
            GridCell::Read(0) => ui.plain(0),
            GridCell::Read(value) => ui.strong(value),
            GridCell::Skipped => ui.span(0, Ink::Marked(Role::Compared)),
            GridCell::New(value) => ui.span(value, Ink::Marked(Role::New)),
        }
    }
}

/// Returns the width of each column: all alike if the room allows, and else as narrow as need be.
fn column_widths(spans: &[Span], columns: usize, room: usize) -> Vec<usize> {
    let widths_from = |least: usize| {
        let width = |column: usize| {
            let cells = spans.iter().skip(column).step_by(columns);
            // The first number is by far the largest.
            let least = if column == 0 { least + 2 } else { least };
            cells.map(Span::width).fold(least, usize::max)
        };
        Vec::from_iter((0..columns).map(width))
    };
    let mut choices = (0..=WIDEST_CELL).rev().map(widths_from);
    choices
        .find(|widths| fit(widths, room))
        .unwrap_or_else(|| widths_from(0))
}

/// Two columns have a blank between them.
fn fit(widths: &[usize], room: usize) -> bool {
    widths.iter().sum::<usize>() + widths.len() <= room + 1
}

/// Returns the first columns that fit whole, or later ones if those leave out the `newest`.
fn columns_in_view(widths: &[usize], newest: usize, room: usize) -> Range<usize> {
    let first = (0..newest)
        .find(|&first| fit(&widths[first..=newest], room))
        .unwrap_or(newest);
    let end = (first..=widths.len()).rfind(|&end| fit(&widths[first..end], room));
    first..end.unwrap_or(first)
}

impl Widget for GridPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let GridOutput {
            ref title,
            columns,
            ref cells,
            bits,
        } = self.grid;
        let inner = Panel::inner(area);
        let spans = Vec::from_iter(cells.iter().map(|&cell| self.span(cell)));
        let widths = column_widths(&spans, columns, inner.width.into());
        let newest = cells
            .iter()
            .position(|cell| matches!(cell, GridCell::New(_)))
            .unwrap_or(0);
        let shown = columns_in_view(&widths, newest % columns, inner.width.into());
        let rows_above = (newest / columns + 1).saturating_sub(inner.height.into());

        let caption = match columns - shown.len() {
            0 => count_of(bits, "bit"),
            hidden => format!("hides {}", count_of(hidden, "column")),
        };
        Panel::new(self.ui, title)
            .right(self.ui.plain(caption))
            .render(area, buf);
        let line = |row: &[Span<'static>]| {
            Line::from_iter(shown.clone().flat_map(|column| {
                let blanks =
                    widths[column] + usize::from(column > shown.start) - row[column].width();
                [Span::raw(" ".repeat(blanks)), row[column].clone()]
            }))
        };
        let lines = Vec::from_iter(spans.chunks(columns).skip(rows_above).map(line));
        let height = Constraint::Length(lines.len() as u16);
        Text::from(lines).render(inner.centered_vertically(height), buf);
    }
}
