//! Columns under a heading. Only the rows in view are ever asked for.

use std::ops::Range;

use ratatui::layout::Rect;

use super::{Canvas, Ink, Span, span};
use crate::layout::{shorten, width};
use crate::tui::action::Action;
use crate::tui::areas::cut_left;
use crate::tui::widgets::scroll::follow;

#[derive(Clone, Copy)]
pub struct Column<'a> {
    title: &'a str,
    pub width: usize,
    is_right_aligned: bool,
}

pub fn left(title: &str, least_width: usize) -> Column<'_> {
    Column {
        title,
        width: least_width.max(width(title)),
        is_right_aligned: false,
    }
}

pub fn right(title: &str, least_width: usize) -> Column<'_> {
    Column {
        is_right_aligned: true,
        ..left(title, least_width)
    }
}

/// What is left of the area's width for one more column.
pub fn spare(area: Rect, columns: &[Column]) -> usize {
    usize::from(area.width).saturating_sub(columns.iter().map(|column| column.width + 1).sum())
}

fn gap(area: Rect, columns: &[Column]) -> usize {
    1 + ((spare(area, columns) + 1) / columns.len().max(1)).min(2)
}

/// Where a column starts.
pub fn offset(area: Rect, columns: &[Column], nth: usize) -> usize {
    columns[..nth]
        .iter()
        .map(|column| column.width + gap(area, columns))
        .sum()
}

#[derive(Default)]
pub struct Row {
    pub cells: Vec<Span>,
    pub on_click: Option<Action>,
}

impl Row {
    pub fn new(cells: impl IntoIterator<Item = String>, ink: Ink) -> Self {
        Self {
            cells: cells.into_iter().map(|cell| (cell, ink)).collect(),
            on_click: None,
        }
    }

    pub fn clickable(self, action: Action) -> Self {
        Self {
            on_click: Some(action),
            ..self
        }
    }
}

/// The rows in view under a heading, when `focus` is to be among them.
pub fn window(area: Rect, length: usize, focus: usize) -> Range<usize> {
    window_from(
        area,
        length,
        follow(length, rows_under_heading(area), focus),
    )
}

/// The same, for a list that is scrolled to `start`.
pub fn window_from(area: Rect, length: usize, start: usize) -> Range<usize> {
    start..length.min(start + rows_under_heading(area))
}

fn rows_under_heading(area: Rect) -> usize {
    usize::from(area.height).saturating_sub(1)
}

/// A column that does not fit is left out, with all that follow it.
pub fn draw(
    canvas: &mut Canvas,
    area: Rect,
    columns: &[Column],
    rows: impl IntoIterator<Item = Row>,
) {
    let gap = gap(area, columns) as i64;
    let heading = Row {
        cells: columns
            .iter()
            .map(|column| span(column.title, Ink::Faint))
            .collect(),
        on_click: None,
    };
    for (y, row) in (0..area.height.into()).zip([heading].into_iter().chain(rows)) {
        let mut x = 0;
        let mut last_ink = Ink::Plain;
        for (column, (text, ink)) in columns.iter().zip(&row.cells) {
            if x > 0 && x + column.width as i64 > area.width.into() {
                break;
            }
            if *ink == last_ink && x > 0 {
                canvas.put(area, (x - gap, y), &" ".repeat(gap as usize), *ink);
            }
            let text = shorten(&canvas.charset.spell(text), column.width);
            let fill = " ".repeat(column.width - width(&text));
            canvas.put(
                area,
                (x, y),
                &if column.is_right_aligned {
                    fill + &text
                } else {
                    text + &fill
                },
                *ink,
            );
            x = x + column.width as i64 + gap;
            last_ink = *ink;
        }
        if let Some(action) = row.on_click {
            canvas.button(area, 0..area.width.into(), y, action);
        }
    }
}

/// Names and values, one pair to a line, in further columns if the area is short.
pub fn facts(canvas: &mut Canvas, mut area: Rect, facts: &[(&str, Span)]) {
    let columns = facts.chunks(usize::from(area.height).max(1));
    let column_width = area.width / columns.len().max(1) as u16;
    for facts in columns {
        let column = cut_left(&mut area, column_width);
        let room = facts
            .iter()
            .map(|(name, _)| name.len() + 2)
            .max()
            .unwrap_or(0);
        for (y, (name, value)) in facts.iter().enumerate() {
            canvas.line(
                column,
                y,
                &[span(format!("{name:room$}"), Ink::Faint), value.clone()],
            );
        }
    }
}
