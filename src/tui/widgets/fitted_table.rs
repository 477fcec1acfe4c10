//! A ratatui `Table` whose columns are as wide as their cells.
//!
//! Left to itself, a table that is short of room cuts every column, and a cut figure reads as
//! another figure. Here text is shortened first, and then the last columns are left out whole.

use ratatui::prelude::*;
use ratatui::widgets::{Row, Table};

use super::text::{shortened, to_u16};
use super::theme::Ink;
use super::ui::Ui;
use crate::layout::bar;
use crate::tui::action::Action;

const NARROWEST_TEXT: usize = 6;
const LONGEST_BAR: usize = 30;
const LEAST_ROWS_WITH_HEADING: u16 = 3;

#[derive(Clone)]
pub struct Column {
    title: String,
    alignment: Alignment,
    least_width: usize,
}

impl Column {
    pub fn text(title: impl ToString) -> Self {
        Self {
            title: title.to_string(),
            alignment: Alignment::Left,
            least_width: 0,
        }
    }

    pub fn number(title: impl ToString) -> Self {
        Self {
            alignment: Alignment::Right,
            ..Self::text(title)
        }
    }

    /// A least width keeps the column still while other rows come into view.
    pub fn at_least(self, least_width: usize) -> Self {
        Self {
            least_width,
            ..self
        }
    }
}

#[derive(Default)]
pub struct TableRow {
    pub cells: Vec<Span<'static>>,
    /// This style also fills the gaps between the cells.
    pub style: Style,
    /// A bar of this share, from 0 to 1, follows the cells.
    pub share: Option<f64>,
    pub on_click: Option<Action>,
    /// The row's one cell runs across all the columns.
    pub is_heading: bool,
}

impl TableRow {
    pub fn new(ui: Ui, cells: impl IntoIterator<Item = impl ToString>, ink: Ink) -> Self {
        Self {
            cells: cells.into_iter().map(|cell| ui.span(cell, ink)).collect(),
            style: ui.style(ink),
            ..Self::default()
        }
    }

    pub fn clickable(self, action: Action) -> Self {
        Self {
            on_click: Some(action),
            ..self
        }
    }

    pub fn with_bar(self, share: f64) -> Self {
        Self {
            share: Some(share),
            ..self
        }
    }
}

/// The rows are those in view, so that a frame costs no more for a long list.
pub struct FittedTable<'a> {
    ui: Ui<'a>,
    columns: Vec<Column>,
    rows: Vec<TableRow>,
}

impl<'a> FittedTable<'a> {
    pub fn new(
        ui: Ui<'a>,
        columns: impl Into<Vec<Column>>,
        rows: impl IntoIterator<Item = TableRow>,
    ) -> Self {
        Self {
            ui,
            columns: columns.into(),
            rows: rows.into_iter().collect(),
        }
    }

    /// Returns how many rows an area has room for. A very short one has no heading.
    pub fn rows_in(area: Rect) -> usize {
        usize::from(area.height) - usize::from(area.height >= LEAST_ROWS_WITH_HEADING)
    }

    /// Returns the cells across that the columns take when nothing is short of room.
    pub fn full_width(&self) -> usize {
        span_of(&self.full_widths(), 2)
    }

    fn full_widths(&self) -> Vec<usize> {
        let width = |(nth, column): (usize, &Column)| {
            let rows = self.rows.iter().filter(|row| !row.is_heading);
            let widths = rows.filter_map(|row| row.cells.get(nth)).map(Span::width);
            widths.fold(
                column.least_width.max(self.ui.faint(&column.title).width()),
                usize::max,
            )
        };
        self.columns.iter().enumerate().map(width).collect()
    }

    /// Returns the widths of the columns that fit, and the gap between them.
    fn fit(&self, room: usize) -> (Vec<usize>, usize) {
        let mut widths = self.full_widths();
        let gap = if span_of(&widths, 2) <= room { 2 } else { 1 };
        for (nth, column) in self.columns.iter().enumerate().rev() {
            if column.alignment == Alignment::Left {
                let excess = span_of(&widths, gap).saturating_sub(room);
                widths[nth] -= excess.min(widths[nth].saturating_sub(NARROWEST_TEXT));
            }
        }
        while span_of(&widths, gap) > room {
            widths.pop();
        }
        (widths, gap)
    }

    fn row(
        &self,
        spans: impl IntoIterator<Item = Span<'static>>,
        widths: &[usize],
    ) -> Row<'static> {
        let columns = self.columns.iter().zip(widths);
        Row::new(
            spans
                .into_iter()
                .zip(columns)
                .map(|(span, (column, &width))| {
                    shortened(self.ui, span, width).alignment(column.alignment)
                }),
        )
    }
}

fn span_of(widths: &[usize], gap: usize) -> usize {
    widths.iter().sum::<usize>() + gap * widths.len().saturating_sub(1)
}

impl Widget for FittedTable<'_> {
    fn render(mut self, area: Rect, buf: &mut Buffer) {
        let ui = self.ui;
        let (widths, gap) = self.fit(area.width.into());
        let table_area = Rect {
            width: to_u16(span_of(&widths, gap)),
            ..area
        };
        let bar_room = usize::from(area.width - table_area.width)
            .saturating_sub(1)
            .min(LONGEST_BAR);
        let heading_rows = usize::from(area.height) - Self::rows_in(area);
        let mut rows = Vec::new();
        for (row, line) in std::mem::take(&mut self.rows)
            .into_iter()
            .zip(area.rows().skip(heading_rows))
        {
            if let Some(action) = row.on_click {
                ui.hotspots.add_button(line, action);
            }
            if let Some(share) = row.share {
                let bar_area = Rect {
                    x: table_area.right() + 1,
                    width: to_u16(bar_room),
                    ..line
                };
                ui.span(bar(share, bar_room), Ink::Accent)
                    .render(bar_area, buf);
            }
            rows.push(if row.is_heading {
                // A heading has no bar, and so may run on past the columns.
                shortened(ui, row.cells, line.width.into()).render(line, buf);
                Row::new([""])
            } else {
                self.row(row.cells, &widths).style(row.style)
            });
        }
        let titles = self.columns.iter().map(|column| ui.faint(&column.title));
        let mut table =
            Table::new(rows, widths.iter().copied().map(to_u16)).column_spacing(to_u16(gap));
        if heading_rows > 0 {
            table = table.header(self.row(titles, &widths));
        }
        Widget::render(table, table_area, buf);
    }
}
