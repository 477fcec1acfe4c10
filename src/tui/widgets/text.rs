//! Small helpers for ratatui's text.

use ratatui::prelude::*;
use ratatui::widgets::{Paragraph, Wrap};

use super::ui::Ui;
use crate::layout::capitalised;
use crate::layout::{GridSize, shorten, width};

/// Turns a length into ratatui's unit. No window is as long as the largest.
pub fn to_u16(length: usize) -> u16 {
    length.min(i16::MAX as usize) as u16
}

pub fn wrapped<'a>(text: impl Into<Text<'a>>) -> Paragraph<'a> {
    Paragraph::new(text).wrap(Wrap { trim: true })
}

/// Notices and errors are written to follow a colon. This makes one stand alone.
pub fn as_sentence(text: &str) -> String {
    capitalised(text.trim_end_matches('.')) + "."
}

/// Returns an area's first rows, and the rest of it.
pub fn split_top(area: Rect, rows: usize) -> [Rect; 2] {
    area.layout(&Layout::vertical([
        Constraint::Length(to_u16(rows)),
        Constraint::Fill(1),
    ]))
}

pub fn grid_size(area: Rect) -> GridSize {
    GridSize {
        width: area.width.into(),
        height: area.height.into(),
    }
}

/// Cuts a line to `room` cells, the last of which then shows that there was more.
pub fn shortened(ui: Ui, line: impl Into<Line<'static>>, room: usize) -> Line<'static> {
    let mut line = line.into();
    if line.width() > room {
        let mut left = room;
        let kept = line.spans.iter().position(|span| {
            let is_cut = span.width() >= left;
            left -= if is_cut { 0 } else { span.width() };
            is_cut
        });
        line.spans.truncate(kept.map_or(0, |last| last + 1));
        if let Some(last) = line.spans.last_mut() {
            last.content = ui
                .plain(shorten(&format!("{} ", last.content), left))
                .content;
        }
    }
    line
}

/// Renders a line at a place that is relative to the area, and may be partly or wholly outside it.
/// Returns the cells that it has taken.
pub fn render_at<'a>(
    line: impl Into<Line<'a>>,
    (x, y): (i64, i64),
    area: Rect,
    buf: &mut Buffer,
) -> Rect {
    let line = line.into();
    let end = x + line
        .spans
        .iter()
        .map(|span| width(&span.content))
        .sum::<usize>() as i64;
    let [left, right] = [x, end].map(|x| x.clamp(0, area.width.into()) as u16);
    if left == right || !(0..area.height.into()).contains(&y) {
        return Rect::ZERO;
    }
    let taken = Rect::new(area.x + left, area.y + y as u16, right - left, 1);
    if x < 0 { line.right_aligned() } else { line }.render(taken, buf);
    taken
}

/// A placeholder says what will be in a pane that is empty for now.
pub struct Placeholder<'a>(pub Ui<'a>, pub &'a str);

impl Widget for Placeholder<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self(ui, text) = self;
        let text = wrapped(ui.faint(text)).centered();
        let rows = to_u16(text.line_count(area.width));
        text.render(area.centered_vertically(Constraint::Max(rows)), buf);
    }
}
