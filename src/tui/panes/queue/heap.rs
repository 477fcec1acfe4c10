//! The heap, drawn as the tree that its array stands for.

use ratatui::layout::Rect;

use super::entries::{Entries, Place};
use crate::layout::{Size, width};
use crate::tui::canvas::{Canvas, Ink};
use crate::tui::panes::tags::heap_levels;

/// Entries without children stand no further apart than this.
const WIDEST_PITCH: usize = 10;

/// The places of the slots of a heap of a given size. They stay the same as the heap shrinks.
pub struct HeapShape {
    centres: Vec<i64>,
    /// 2 if the edges have rows of their own, and otherwise 1.
    rows_per_level: i64,
}

impl HeapShape {
    pub fn new(capacity: usize, room: Size, least_pitch: usize) -> Self {
        // With an odd number, every parent has two children.
        let slots = capacity | 1;
        let childless = slots.div_ceil(2);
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
            centres,
            rows_per_level: 1 + i64::from(has_edge_rows),
        }
    }

    pub fn rows(&self) -> usize {
        (heap_levels(self.centres.len()) - 1) * self.rows_per_level as usize + 1
    }

    fn place(&self, slot: usize) -> Option<Place> {
        let level = heap_levels(slot + 1) as i64 - 1;
        Some((*self.centres.get(slot)?, level * self.rows_per_level))
    }

    /// As many of the entries as it has places for.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect, entries: &Entries) {
        let shown = entries.len().min(self.centres.len());
        for child in 1..shown {
            let parent = (child - 1) / 2;
            let is_trail = entries.trail.contains(&parent) && entries.trail.contains(&child);
            let (ink, [line, to_left, to_right]) = if is_trail {
                (Ink::Plain, ["━", "┏", "┓"])
            } else {
                (Ink::Faint, ["─", "┌", "┐"])
            };
            let [own, fork] = [self.centres[child], self.centres[parent]];
            let bar = line.repeat(own.abs_diff(fork).saturating_sub(1) as usize);
            let y = (heap_levels(child + 1) as i64 - 1) * self.rows_per_level - 1;
            if own < fork {
                canvas.put(area, (own, y), &format!("{to_left}{bar}┘"), ink);
            } else {
                canvas.put(area, (fork, y), &format!("┴{bar}{to_right}"), ink);
            }
        }
        for slot in 0..shown {
            if let Some((centre, y)) = entries.place(slot, |slot| self.place(slot)) {
                let x = centre - (width(&entries.tag(slot)) as i64 - 1) / 2;
                entries.draw_tag(canvas, area, slot, (x.max(0), y));
            }
        }
    }
}
