//! The side pane: whatever the method on show works with.

use ratatui::layout::Rect;

use super::queue::{self, QueueView};
use super::{bits, ledger, totals};
use crate::tui::action::Pane;
use crate::tui::areas::padded;
use crate::tui::needs::SideNeeds;
use crate::tui::widgets::{Canvas, Frame};
use crate::walkthrough::Working;

pub fn draw(canvas: &mut Canvas, pane: Rect, working: &Working, view: &QueueView) {
    let stage = view.stage;
    match working {
        Working::Nothing | Working::Coins(_) | Working::File { .. } => {}
        Working::Unordered(kind) => queue::draw(canvas, pane, *kind, None, view),
        Working::Queue(cursor) => queue::draw(
            canvas,
            pane,
            cursor.build().recipe.queue,
            Some(cursor),
            view,
        ),
        Working::Ledger(ledger) => ledger::draw(canvas, pane, ledger, stage),
        Working::Bits(bits) => bits::draw(canvas, pane, bits),
        Working::Totals(solution) => {
            Frame::pane(canvas, pane, "Totals", Pane::Side);
            totals::draw(canvas, padded(pane), solution);
        }
    }
}

/// The room that it asks for, on a stage whose finished tree has this many leaves.
pub fn needs(working: &Working, leaves: usize) -> SideNeeds {
    match working {
        Working::Nothing | Working::Coins(_) | Working::File { .. } => SideNeeds::Nothing,
        Working::Unordered(kind) => SideNeeds::Queue {
            kind: *kind,
            entries: leaves,
        },
        Working::Queue(cursor) => SideNeeds::Queue {
            kind: cursor.build().recipe.queue,
            entries: leaves,
        },
        Working::Ledger(_) => SideNeeds::List(leaves),
        Working::Bits(bits) => SideNeeds::Bits(bits.bytes.len()),
        Working::Totals(_) => SideNeeds::Facts(totals::FACTS),
    }
}
