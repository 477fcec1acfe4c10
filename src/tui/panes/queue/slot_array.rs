//! A queue's array. A long one shows the slots in use, and then its front.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use ratatui::prelude::*;

use super::entries::Entries;
use crate::layout::GridSize;
use crate::tui::panes::motion::Point;
use crate::tui::widgets::{Ink, render_at};

/// No entry takes fewer cells than this one, with its blank.
const NARROWEST_ENTRY: usize = "a:1 ".len();

pub struct SlotArray<'a> {
    entries: Entries<'a>,
    /// Indices count from the first of these slots.
    slots: Range<usize>,
    /// Only the slots in view have a place.
    places: BTreeMap<usize, Point>,
    has_indices: bool,
}

impl<'a> SlotArray<'a> {
    /// Chooses the richest form that shows every slot, or else shows a part of them: the slots
    /// from `scrolled_to` on, if the array has been scrolled by hand.
    pub fn new(
        entries: Entries<'a>,
        slots: Range<usize>,
        room: GridSize,
        scrolled_to: Option<usize>,
    ) -> Self {
        let empty = Self {
            entries,
            slots: slots.clone(),
            places: BTreeMap::new(),
            has_indices: false,
        };
        if slots.len() <= (room.width / NARROWEST_ENTRY + 1) * room.height {
            let all = Vec::from_iter(slots.clone());
            let whole = [true, false]
                .into_iter()
                .map(|has_indices| empty.in_columns(&all, room, has_indices))
                .chain(std::iter::once_with(|| empty.as_running_text(room)))
                .find(|array| array.shown() == all.len());
            if let Some(whole) = whole {
                return whole;
            }
        }
        let most = (room.width + 1) / entries.tag_widths.pitch * room.height;
        let front =
            slots.start + scrolled_to.unwrap_or(0).min(slots.len().saturating_sub(1))..slots.end;
        let touched = entries
            .touched()
            .filter(|slot| slots.contains(slot) && scrolled_to.is_none());
        let mut seen = BTreeSet::new();
        let wanted = touched.chain(front).filter(|&slot| seen.insert(slot));
        empty.in_columns(&Vec::from_iter(wanted.take(most)), room, room.height > 1)
    }

    pub fn shown(&self) -> usize {
        self.places.len()
    }

    /// An index is in brackets, so that it is not taken for a weight.
    fn index(&self, slot: usize) -> String {
        format!("[{}]", slot - self.slots.start)
    }

    /// Places as many of the wanted slots as fit, in the order of the array.
    fn in_columns(&self, wanted: &[usize], room: GridSize, has_indices: bool) -> Self {
        let cells = |&slot: &usize| {
            let index_width = if has_indices {
                self.index(slot).len()
            } else {
                0
            };
            self.entries.tag(slot).width().max(index_width) + 1
        };
        let pitch = wanted
            .iter()
            .map(cells)
            .fold(self.entries.tag_widths.pitch, usize::max);
        let across = ((room.width + 1) / pitch).max(1);
        let rows_each = 1 + usize::from(has_indices);
        let shown: BTreeSet<_> = wanted
            .iter()
            .take(across * (room.height / rows_each))
            .collect();
        let place = |(nth, &slot): (usize, &usize)| {
            let y = (nth / across + 1) * rows_each - 1;
            (slot, ((nth % across * pitch) as i64, y as i64))
        };
        Self {
            places: shown.into_iter().enumerate().map(place).collect(),
            has_indices,
            slots: self.slots.clone(),
            ..*self
        }
    }

    fn as_running_text(&self, room: GridSize) -> Self {
        let mut places = BTreeMap::new();
        let (mut x, mut y) = (0, 0);
        for slot in self.slots.clone() {
            let width = self.entries.tag(slot).width();
            if x + width > room.width {
                (x, y) = (0, y + 1);
            }
            if y < room.height {
                places.insert(slot, (x as i64, y as i64));
            }
            x += width + 1;
        }
        Self {
            places,
            slots: self.slots.clone(),
            ..*self
        }
    }
}

impl Widget for SlotArray<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let entries = self.entries;
        for (&slot, &(x, y)) in &self.places {
            if self.has_indices {
                let ink = if entries.is_on_trail(slot) {
                    Ink::Strong
                } else {
                    Ink::Faint
                };
                render_at(
                    entries.ui.span(self.index(slot), ink),
                    (x, y - 1),
                    area,
                    buf,
                );
            }
            if let Some(at) = entries.place(slot, |slot| self.places.get(&slot).copied()) {
                entries.render_tag(slot, at, area, buf);
            }
        }
    }
}
