//! A queue's array, as a row of boxes that runs on over several lines. A long one shows the slots in
//! use, and then its front.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use itertools::Itertools;
use ratatui::prelude::*;

use super::entries::Entries;
use crate::layout::GridSize;
use crate::tui::panes::motion::Point;
use crate::tui::widgets::{Ink, render_at};

/// No entry takes fewer cells than this one, with its blank.
const NARROWEST_ENTRY: usize = "a:1 ".len();
const NEXT: &str = "next";
const GAP_MARK: &str = "…";

/// The forms run from the richest to the plainest.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    /// Each box has the number of its slot above it.
    Numbered,
    Boxed,
    Bare,
}

pub struct SlotArray<'a> {
    entries: Entries<'a>,
    /// Slots are numbered from the first of these.
    slots: Range<usize>,
    /// The first slot is marked as the next to be taken.
    has_next: bool,
    form: Form,
    /// Only the slots in view have a place.
    places: BTreeMap<usize, Point>,
}

impl<'a> SlotArray<'a> {
    /// Chooses the richest form that shows every slot, or else shows a part of them: the slots
    /// from `scrolled_to` on, if the array has been scrolled by hand.
    pub fn new(
        entries: Entries<'a>,
        slots: Range<usize>,
        has_next: bool,
        room: GridSize,
        scrolled_to: Option<usize>,
    ) -> Self {
        let mut array = Self {
            entries,
            slots: slots.clone(),
            has_next,
            form: Form::Bare,
            places: BTreeMap::new(),
        };
        let most = (room.width / NARROWEST_ENTRY + 1) * room.height;
        if slots.len() <= most {
            let all = BTreeSet::from_iter(slots.clone());
            // Slots mean nothing until the queue is being put in order.
            let forms = [Form::Numbered, Form::Boxed, Form::Bare].into_iter();
            for form in forms.skip(usize::from(!entries.has_begun())) {
                array.form = form;
                if array.place(&all, room) {
                    return array;
                }
            }
        }

        let front =
            slots.start + scrolled_to.unwrap_or(0).min(slots.len().saturating_sub(1))..slots.end;
        let touched = entries
            .touched()
            .filter(|slot| slots.contains(slot) && scrolled_to.is_none());
        let mut cells = 0;
        let mut wanted = Vec::from_iter(touched.chain(front).unique().take_while(|&slot| {
            cells += entries.tag(slot).width() + 1;
            cells <= (room.width + 1) * room.height
        }));
        while !array.place(&wanted.iter().copied().collect(), room) {
            wanted.pop();
        }
        array
    }

    pub fn shown(&self) -> usize {
        self.places.len()
    }

    fn entry(&self, slot: usize) -> Line<'static> {
        match self.form {
            Form::Numbered | Form::Boxed => self.entries.boxed(slot),
            Form::Bare => self.entries.tag(slot),
        }
    }

    fn is_next(&self, slot: usize) -> bool {
        self.has_next && slot == self.slots.start
    }

    /// Returns what stands before an entry on its own line: that it is next, or that some before it
    /// are left out.
    fn prefix(&self, slot: usize, has_neighbour: bool) -> Option<&'static str> {
        match self.form {
            Form::Numbered => None,
            Form::Boxed | Form::Bare if self.is_next(slot) => Some(NEXT),
            Form::Boxed | Form::Bare => {
                (slot > self.slots.start && !has_neighbour).then_some(GAP_MARK)
            }
        }
    }

    /// Gives these slots their places, and says whether they all fit.
    fn place(&mut self, wanted: &BTreeSet<usize>, room: GridSize) -> bool {
        let rows_each = 1 + usize::from(self.form == Form::Numbered);
        let (mut x, mut y) = (0, rows_each - 1);
        self.places.clear();
        for &slot in wanted {
            let prefix = self.prefix(slot, wanted.contains(&slot.wrapping_sub(1)));
            let indent = prefix.map_or(0, |prefix| prefix.chars().count() + 1);
            let width = indent + self.entry(slot).width();
            if x > 0 && x + width > room.width {
                (x, y) = (0, y + rows_each);
            }
            if y >= room.height || width > room.width {
                return false;
            }
            self.places.insert(slot, ((x + indent) as i64, y as i64));
            x += width + 1;
        }
        true
    }

    fn render_label(&self, slot: usize, (x, y): Point, area: Rect, buf: &mut Buffer) {
        let ui = self.entries.ui;
        if let Some(prefix) = self.prefix(slot, self.places.contains_key(&slot.wrapping_sub(1))) {
            let prefix = ui.faint(prefix);
            render_at(
                prefix.clone(),
                (x - 1 - prefix.width() as i64, y),
                area,
                buf,
            );
        } else if self.form == Form::Numbered {
            let number = slot - self.slots.start;
            let ink = if self.entries.is_on_trail(slot) {
                Ink::Strong
            } else {
                Ink::Faint
            };
            let label = match number {
                _ if self.is_next(slot) => ui.plain(NEXT),
                // The first number says what the numbers are.
                1 => ui.span("slot 1", ink),
                _ => ui.span(number, ink),
            };
            let indent = self.entry(slot).width().saturating_sub(label.width()) / 2;
            render_at(label, (x + indent as i64, y - 1), area, buf);
        }
    }
}

impl Widget for SlotArray<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        for (&slot, &place) in &self.places {
            self.render_label(slot, place, area, buf);
            if let Some(at) = self
                .entries
                .place(slot, |slot| self.places.get(&slot).copied())
            {
                self.entries
                    .render_entry(slot, self.entry(slot), at, area, buf);
            }
        }
    }
}
