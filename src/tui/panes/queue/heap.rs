//! The heap's top levels, drawn as the tree that its array stands for.

use ratatui::layout::Rect;

use super::entries::Entries;
use crate::layout::{shorten, width};
use crate::tui::action::Selection;
use crate::tui::widgets::{Canvas, Ink, below};

/// In cells, for an entry of the lowest level shown.
const NARROWEST: usize = 5;
const WIDEST: usize = 14;
const ARRAY_ROWS: usize = 2;

/// Sized for the `most` entries that the heap ever has, so that it stands still as it shrinks.
/// Returns the rows that are left for the array.
pub fn draw(canvas: &mut Canvas, area: Rect, view: &Entries, most: usize) -> Rect {
    let gap = usize::from(area.height >= 6);
    let rows = usize::from(area.height).saturating_sub(ARRAY_ROWS + gap);
    let levels_for = |entries: usize| {
        entries
            .checked_ilog2()
            .map_or(0, |level| level as usize + 1)
    };
    let levels = levels_for(most)
        .min(levels_for(usize::from(area.width) / NARROWEST))
        .min(rows);
    if levels == 0 {
        return area;
    }
    // With no room for a row of edges, each entry's own row holds those to its children.
    let pitch = if 2 * levels - 1 <= rows { 2 } else { 1 };
    let breadth = usize::from(area.width).min(WIDEST << (levels - 1));
    let centre = |slot: usize| {
        let level = (slot + 1).ilog2();
        let margin = (usize::from(area.width) - breadth) / 2;
        (margin + (((2 * (slot + 1 - (1 << level)) + 1) * breadth) >> (level + 1))) as i64
    };

    let shown = view.queue.len().min((1 << levels) - 1);
    for vacant in shown..most.min((1 << levels) - 1) {
        canvas.put(
            area,
            (centre(vacant), i64::from((vacant + 1).ilog2()) * pitch),
            "·",
            Ink::Faint,
        );
    }
    for slot in 0..shown {
        let level = i64::from((slot + 1).ilog2());
        let own = centre(slot);
        for child in (2 * slot + 1..=2 * slot + 2).filter(|&child| child < shown) {
            let is_trail = view.trail.contains(&slot) && view.trail.contains(&child);
            let (ink, [line, to_left, to_right]) = if is_trail {
                (Ink::Strong, ["━", "┏", "┓"])
            } else {
                (Ink::Faint, ["─", "┌", "┐"])
            };
            let y = level * pitch + pitch - 1;
            let bar = line.repeat(centre(child).abs_diff(own).saturating_sub(1) as usize);
            match child % 2 {
                1 => canvas.put(area, (centre(child), y), &format!("{to_left}{bar}┘"), ink),
                _ => canvas.put(area, (own, y), &format!("┴{bar}{to_right}"), ink),
            };
        }
        let tag = shorten(&view.namer.tag(view.node(slot)), (breadth >> level) - 1);
        let x = (own - width(&tag) as i64 / 2)
            .min(i64::from(area.width) - width(&tag) as i64)
            .max(0);
        let end = canvas.put(area, (x, level * pitch), &tag, view.ink(slot));
        canvas.button(
            area,
            x..end,
            level * pitch,
            Selection::of(view.node(slot), view.stage).on_click(),
        );
        if pitch == 2 && 2 * slot + 1 >= (1 << levels) - 1 && 2 * slot + 1 < view.queue.len() {
            canvas.put(
                area,
                (own, level * pitch + 1),
                "┊",
                if view.trail.contains(&slot) {
                    Ink::Strong
                } else {
                    Ink::Faint
                },
            );
        }
    }
    below(area, (levels - 1) * pitch as usize + 1 + gap)
}
