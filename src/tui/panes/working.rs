//! The side pane: whatever the method on show works with.

use ratatui::layout::Rect;

use super::{bits, coins, ledger, queue, totals};
use crate::tui::action::Pane;
use crate::tui::areas::padded;
use crate::tui::widgets::{Canvas, Frame};
use crate::walkthrough::{Stage, Working};

/// `pinned` is the first entry to show, if the user has scrolled.
pub fn draw(
    canvas: &mut Canvas,
    pane: Rect,
    working: &Working,
    stage: &Stage,
    pinned: Option<usize>,
) {
    match working {
        Working::Queue(cursor) => queue::draw(canvas, pane, cursor, stage, pinned),
        Working::Ledger(ledger) => ledger::draw(canvas, pane, ledger, stage),
        Working::Coins { limiting, row } => {
            coins::draw(canvas, pane, canvas.namer(stage.forest), limiting, *row)
        }
        Working::Bits(bits) => bits::draw(canvas, pane, bits),
        Working::Totals(solution) => {
            Frame::pane(canvas, pane, "Totals", Pane::Side);
            totals::draw(canvas, padded(pane), solution, stage.total, true);
        }
    }
}
