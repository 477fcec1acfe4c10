//! The heap, drawn as the tree that its array stands for. Its boxes and dotted lines tell it from
//! the code tree.

use ratatui::prelude::*;

use super::entries::Entries;
use super::tag_widths::heap_levels;
use crate::layout::GridSize;
use crate::tui::panes::motion::Point;
use crate::tui::widgets::{Ink, render_at};

/// Entries without children stand no further apart than this.
const WIDEST_PITCH: usize = 12;

pub struct HeapTree<'a> {
    entries: Entries<'a>,
    /// Each slot keeps its column as the heap shrinks.
    centres: Vec<i64>,
    /// A level has two rows if the edges have a row of their own.
    rows_per_level: i64,
}

impl<'a> HeapTree<'a> {
    /// The tree has places for the first `capacity` slots.
    pub fn new(entries: Entries<'a>, capacity: usize, room: GridSize) -> Self {
        // With an odd number, every parent has two children.
        let slots = capacity | 1;
        let childless = slots.div_ceil(2);
        let least_pitch = entries.tag_widths.pitch;
        let pitch =
            ((room.width + 1) / childless).clamp(least_pitch, WIDEST_PITCH.max(least_pitch));
        let mut next = (room.width.saturating_sub((childless - 1) * pitch + 1) / 2) as i64;
        let mut centres = vec![0; slots];
        let mut pending = vec![0];
        while let Some(slot) = pending.pop() {
            if 2 * slot + 1 < slots {
                pending.extend([2 * slot + 2, 2 * slot + 1]);
            } else {
                centres[slot] = next;
                next += pitch as i64;
            }
        }
        for slot in (0..slots / 2).rev() {
            centres[slot] = centres[2 * slot + 1].midpoint(centres[2 * slot + 2]);
        }
        let has_edge_rows = 2 * heap_levels(capacity) - 1 <= room.height;
        Self {
            entries,
            centres,
            rows_per_level: 1 + i64::from(has_edge_rows),
        }
    }

    fn row_of(&self, slot: usize) -> i64 {
        (heap_levels(slot + 1) as i64 - 1) * self.rows_per_level
    }

    fn place_of(&self, slot: usize) -> Option<Point> {
        Some((*self.centres.get(slot)?, self.row_of(slot)))
    }

    /// Returns the edge from a slot up to its parent, and the column at which that starts.
    fn edge(&self, child: usize) -> (Span<'static>, i64) {
        let parent = (child - 1) / 2;
        let is_trail = self.entries.is_on_trail(parent) && self.entries.is_on_trail(child);
        let ink = if is_trail { Ink::Strong } else { Ink::Faint };
        let [own, fork] = [self.centres[child], self.centres[parent]];
        let bar = "┄".repeat(own.abs_diff(fork).saturating_sub(1) as usize);
        let edge = if own < fork {
            format!("╭{bar}╯")
        } else {
            format!("┴{bar}╮")
        };
        (self.entries.ui.span(edge, ink), own.min(fork))
    }
}

impl Widget for HeapTree<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let entries = self.entries;
        let shown = entries.len().min(self.centres.len());
        for child in 1..shown {
            let (edge, x) = self.edge(child);
            render_at(edge, (x, self.row_of(child) - 1), area, buf);
        }
        for slot in 0..shown {
            if let Some((centre, y)) = entries.place(slot, |slot| self.place_of(slot)) {
                let entry = entries.boxed(slot);
                let x = centre - (entry.width() as i64 - 1) / 2;
                entries.render_entry(slot, entry, (x.max(0), y), area, buf);
            }
        }
    }
}
