//! The pseudo-code, with its current line lit.

use ratatui::layout::Rect;

use crate::layout::{pad, width};
use crate::tui::areas::{centred, cut_bottom, cut_left, padded};
use crate::tui::scroll::follow;
use crate::tui::widgets::{Canvas, Frame, Ink, span};
use crate::walkthrough::Listing;

pub fn draw(canvas: &mut Canvas, pane: Rect, listing: &Listing) {
    Frame::plain(canvas, pane, "Pseudo-code");
    lines(canvas, padded(pane), listing, Ink::Plain);
}

/// At the foot of the rows that a young forest has not grown into yet. Returns the rows above it.
pub fn draw_in_blank(canvas: &mut Canvas, mut blank: Rect, listing: &Listing) -> Rect {
    let widest = listing
        .lines
        .iter()
        .map(|line| canvas.width(line))
        .max()
        .unwrap_or(0) as u16
        + 2;
    let height = (listing.lines.len() as u16).min(blank.height.saturating_sub(1));
    if height >= 4 && blank.width > widest {
        let mut foot = cut_bottom(&mut blank, height);
        // A forest that grows from the left comes last to the right-hand end.
        let spare = foot.width - widest;
        cut_left(&mut foot, spare.saturating_sub(10));
        lines(canvas, centred(foot, widest, height), listing, Ink::Faint);
    }
    blank
}

fn lines(canvas: &mut Canvas, area: Rect, listing: &Listing, ink: Ink) {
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
            &[span(text, ink.current_if(listing.current == Some(nth)))],
        );
    }
}
