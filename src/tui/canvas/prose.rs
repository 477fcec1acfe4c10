//! Short pieces of running text.

use ratatui::layout::Rect;

use super::{Canvas, Ink, span};

/// What will be in a pane that is empty for now.
pub fn placeholder(canvas: &mut Canvas, area: Rect, text: &str) {
    let lines = canvas.wrap(text, area.width.saturating_sub(2));
    let first = usize::from(area.height).saturating_sub(lines.len()) / 2;
    for (y, line) in (first..).zip(&lines) {
        canvas.centred(area, y, &[span(line, Ink::Faint)]);
    }
}
