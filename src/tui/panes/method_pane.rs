//! The side pane: whatever the method on show works with.

use ratatui::layout::Rect;

use super::bits::BitsPane;
use super::queue::{Entries, QueuePane};
use super::totals::{self, TotalsPane};
use super::worktable::WorktablePane;
use crate::tui::canvas::Canvas;
use crate::tui::needs::SideNeeds;
use crate::tui::widgets::scroll::Scroll;
use crate::walkthrough::MethodPane;

pub fn draw(
    canvas: &mut Canvas,
    pane: Rect,
    method_pane: &MethodPane,
    entries: Entries,
    scroll: &Scroll,
) {
    let Entries { ui, stage, .. } = entries;
    match method_pane {
        MethodPane::Nothing | MethodPane::Coins(_) | MethodPane::File { .. } => {}
        MethodPane::Unordered(kind) => canvas.render(
            QueuePane {
                kind: *kind,
                entries,
                scroll,
            },
            pane,
        ),
        MethodPane::Queue(cursor) => canvas.render(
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
        MethodPane::Worktable(worktable) => canvas.render(
            WorktablePane {
                ui,
                worktable,
                stage,
                scroll,
            },
            pane,
        ),
        MethodPane::Bits(bits) => canvas.render(BitsPane { ui, bits }, pane),
        MethodPane::Totals(solution) => canvas.render(TotalsPane { ui, solution }, pane),
    }
}

/// The room that it asks for, on a stage whose finished tree has this many leaves.
pub fn needs(method_pane: &MethodPane, leaves: usize) -> SideNeeds {
    match method_pane {
        MethodPane::Nothing | MethodPane::Coins(_) | MethodPane::File { .. } => SideNeeds::Nothing,
        MethodPane::Unordered(kind) => SideNeeds::Queue {
            kind: *kind,
            entries: leaves,
        },
        MethodPane::Queue(cursor) => SideNeeds::Queue {
            kind: cursor.build().recipe.queue,
            entries: leaves,
        },
        MethodPane::Worktable(_) => SideNeeds::List(leaves),
        MethodPane::Bits(bits) => SideNeeds::Bits(bits.bytes.len()),
        MethodPane::Totals(_) => SideNeeds::Facts(totals::FACTS),
    }
}
