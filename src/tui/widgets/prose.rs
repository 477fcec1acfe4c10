//! Short pieces of running text.

use ratatui::layout::Rect;

use super::{Canvas, Span};
use crate::tui::areas::centred;

/// A few lines in the middle of an otherwise blank area.
pub fn invitation(canvas: &mut Canvas, blank: Rect, lines: &[Vec<Span>]) {
    let widest = lines
        .iter()
        .map(|line| canvas.width_of(line))
        .max()
        .unwrap_or(0);
    if lines.len() <= blank.height.into() && widest <= blank.width.into() {
        let area = centred(blank, widest as u16, lines.len() as u16);
        for (y, line) in lines.iter().enumerate() {
            canvas.line(area, y, line);
        }
    }
}

/// Notices and errors are written to follow a colon. This makes one stand alone.
pub fn sentence(text: &str) -> String {
    let mut sentence = text.trim_end_matches('.').to_owned() + ".";
    if let Some(first) = sentence.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    sentence
}
