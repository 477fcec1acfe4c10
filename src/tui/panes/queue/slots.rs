//! A queue's array, each entry under its index. A long one shows the slots in use, then its front.

use std::collections::BTreeSet;
use std::ops::Range;

use ratatui::layout::Rect;

use super::entries::Entries;
use crate::layout::{shorten, width};
use crate::tui::action::Selection;
use crate::tui::widgets::{Canvas, Ink};

const WIDEST_TAG: usize = 11;
const NARROWEST_CELL: usize = 4;

/// Indices count from the start of `slots`. Returns how many it had room for.
pub fn draw(canvas: &mut Canvas, area: Rect, view: &Entries, slots: Range<usize>) -> usize {
    let room = usize::from(area.width);
    let bands = usize::from(area.height) / 2;
    if slots.is_empty() {
        canvas.put(area, (1, i64::from(area.height > 1)), "empty", Ink::Faint);
        return 0;
    }
    let touched = view
        .touched
        .iter()
        .copied()
        .filter(|slot| slots.contains(slot) && view.pinned.is_none());
    let front = (slots.start + view.pinned.unwrap_or(0)).min(slots.end - 1)..slots.end;
    let mut seen = BTreeSet::new();
    let wanted = touched
        .chain(front)
        .filter(|&slot| seen.insert(slot))
        .take(bands * room / NARROWEST_CELL);
    let tag = |node| shorten(&view.namer.tag(node), WIDEST_TAG);
    let mut cells: Vec<_> = wanted.map(|slot| (slot, tag(view.node(slot)))).collect();

    let pitch = 1 + cells
        .iter()
        .map(|(slot, tag)| width(tag).max(slot.to_string().len() + "[]".len()))
        .max()
        .unwrap_or(0);
    let per_band = (room / pitch).max(1);
    cells.truncate(per_band * bands);
    cells.sort_unstable();
    for (place, (slot, tag)) in cells.iter().enumerate() {
        let x = (1 + place % per_band * pitch) as i64;
        let y = 2 * (place / per_band) as i64;
        let ink = if view.trail.contains(slot) {
            Ink::Strong
        } else {
            Ink::Faint
        };
        canvas.put(area, (x, y), &format!("[{}]", slot - slots.start), ink);
        let end = canvas.put(area, (x, y + 1), tag, view.ink(*slot));
        canvas.button(
            area,
            x..end,
            y + 1,
            Selection::of(view.node(*slot), view.stage).on_click(),
        );
    }
    cells.len()
}
