//! The numbers of one piece of a picture, as they are read.

use ratatui::prelude::*;

use crate::formats::{GridCell, GridOutput};
use crate::layout::count_of;
use crate::tui::widgets::{Ink, Panel, Ui};
use crate::walkthrough::Role;

/// Most numbers fit this, so that the columns hold still as they land.
const USUAL_WIDTH: usize = 3;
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

/// Returns the widths of the columns that fit whole, with a blank between two of them.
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
    let fits = |widths: &Vec<usize>| widths.iter().sum::<usize>() + widths.len() <= room + 1;
    let even = ((room + 1).saturating_sub(2) / columns).saturating_sub(1);
    let leasts = (0..=even.clamp(USUAL_WIDTH, WIDEST_CELL)).rev();
    let mut widths = leasts
        .map(widths_from)
        .find(fits)
        .unwrap_or_else(|| widths_from(0));
    while !fits(&widths) {
        widths.pop();
    }
    widths
}

impl Widget for GridPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let GridOutput {
            title,
            columns,
            cells,
            bits,
        } = &self.grid;
        Panel::new(self.ui, title)
            .right(self.ui.plain(count_of(bits, "bit")))
            .render(area, buf);
        let inner = Panel::inner(area);
        let spans = Vec::from_iter(cells.iter().map(|&cell| self.span(cell)));
        let widths = column_widths(&spans, *columns, inner.width.into());
        let line = |row: &[Span<'static>]| {
            let cells = row
                .iter()
                .zip(&widths)
                .enumerate()
                .flat_map(|(nth, (span, width))| {
                    let blanks = width + usize::from(nth > 0) - span.width();
                    [Span::raw(" ".repeat(blanks)), span.clone()]
                });
            Line::from_iter(cells)
        };
        // A short pane keeps the newest number in view.
        let newest = cells
            .iter()
            .position(|cell| matches!(cell, GridCell::New(_)));
        let hidden = (newest.unwrap_or(0) / columns + 1).saturating_sub(inner.height.into());
        let lines = Vec::from_iter(spans.chunks(*columns).skip(hidden).map(line));
        let height = Constraint::Length(lines.len() as u16);
        Text::from(lines).render(inner.centered_vertically(height), buf);
    }
}
