//! The pseudo-code, with its current line lit.

use ratatui::layout::Rect;

use crate::layout::{pad, width};
use crate::tui::areas::padded;
use crate::tui::canvas::{Canvas, Frame, Ink, span};
use crate::tui::widgets::scroll::follow;
use crate::walkthrough::Pseudocode;

pub fn draw(canvas: &mut Canvas, pane: Rect, pseudocode: &Pseudocode) {
    Frame::plain(canvas, pane, "Pseudo-code");
    let area = padded(pane);
    let widest = pseudocode
        .lines
        .iter()
        .map(|line| width(line))
        .max()
        .unwrap_or(0);
    let start = follow(
        pseudocode.lines.len(),
        area.height.into(),
        pseudocode.current.unwrap_or(0),
    );
    for (y, (nth, line)) in pseudocode.lines.iter().enumerate().skip(start).enumerate() {
        let text = pad(&canvas.charset.spell(line), widest);
        canvas.line(
            area,
            y,
            &[span(
                text,
                Ink::Plain.current_if(pseudocode.current == Some(nth)),
            )],
        );
    }
}
