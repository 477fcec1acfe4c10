//! The pseudo-code, with its current line lit.

use ratatui::layout::Rect;

use crate::layout::{pad, width};
use crate::tui::areas::padded;
use crate::tui::scroll::follow;
use crate::tui::widgets::{Canvas, Frame, Ink, span};
use crate::walkthrough::Listing;

pub fn draw(canvas: &mut Canvas, pane: Rect, listing: &Listing) {
    Frame::plain(canvas, pane, "Pseudo-code");
    let area = padded(pane);
    let widest = listing
        .lines
        .iter()
        .map(|line| width(line))
        .max()
        .unwrap_or(0);
    let start = follow(
        listing.lines.len(),
        area.height.into(),
        listing.current.unwrap_or(0),
    );
    for (y, (nth, line)) in listing.lines.iter().enumerate().skip(start).enumerate() {
        let text = pad(&canvas.charset.spell(line), widest);
        canvas.line(
            area,
            y,
            &[span(
                text,
                Ink::Plain.current_if(listing.current == Some(nth)),
            )],
        );
    }
}
