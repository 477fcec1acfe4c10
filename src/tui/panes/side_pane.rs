//! The side pane: whatever the method on show works with.

use ratatui::layout::Rect;

use super::queue::{Entries, QueuePane};
use super::{bits, totals, worktable};
use crate::tui::action::Pane;
use crate::tui::areas::padded;
use crate::tui::canvas::{Canvas, Frame};
use crate::tui::needs::SideNeeds;
use crate::tui::widgets::scroll::Scroll;
use crate::walkthrough::SidePane;

pub fn draw(
    canvas: &mut Canvas,
    pane: Rect,
    side_pane: &SidePane,
    entries: Entries,
    scroll: &Scroll,
) {
    let stage = entries.stage;
    match side_pane {
        SidePane::Nothing | SidePane::Coins(_) | SidePane::File { .. } => {}
        SidePane::Unordered(kind) => canvas.render(
            QueuePane {
                kind: *kind,
                entries,
                scroll,
            },
            pane,
        ),
        SidePane::Queue(cursor) => canvas.render(
            QueuePane {
                kind: cursor.build().recipe.queue,
                entries: Entries {
                    cursor: Some(cursor),
                    ..entries
                },
                scroll,
            },
            pane,
        ),
        SidePane::Worktable(worktable) => worktable::draw(canvas, pane, worktable, stage),
        SidePane::Bits(bits) => bits::draw(canvas, pane, bits),
        SidePane::Totals(solution) => {
            Frame::pane(canvas, pane, "Totals", Pane::Side);
            totals::draw(canvas, padded(pane), solution);
        }
    }
}

/// The room that it asks for, on a stage whose finished tree has this many leaves.
pub fn needs(side_pane: &SidePane, leaves: usize) -> SideNeeds {
    match side_pane {
        SidePane::Nothing | SidePane::Coins(_) | SidePane::File { .. } => SideNeeds::Nothing,
        SidePane::Unordered(kind) => SideNeeds::Queue {
            kind: *kind,
            entries: leaves,
        },
        SidePane::Queue(cursor) => SideNeeds::Queue {
            kind: cursor.build().recipe.queue,
            entries: leaves,
        },
        SidePane::Worktable(_) => SideNeeds::List(leaves),
        SidePane::Bits(bits) => SideNeeds::Bits(bits.bytes.len()),
        SidePane::Totals(_) => SideNeeds::Facts(totals::FACTS),
    }
}
