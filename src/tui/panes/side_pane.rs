//! The side pane: whatever the method on show works with.

use ratatui::layout::Rect;

use super::bits::BitsPane;
use super::queue::{Entries, QueuePane};
use super::totals::{self, TotalsPane};
use super::worktable::WorktablePane;
use crate::tui::canvas::Canvas;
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
    let Entries { ui, stage, .. } = entries;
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
        SidePane::Worktable(worktable) => canvas.render(
            WorktablePane {
                ui,
                worktable,
                stage,
                scroll,
            },
            pane,
        ),
        SidePane::Bits(bits) => canvas.render(BitsPane { ui, bits }, pane),
        SidePane::Totals(solution) => canvas.render(TotalsPane { ui, solution }, pane),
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
