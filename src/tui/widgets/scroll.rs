//! Which part of something long is in view.

use std::cell::Cell;
use std::ops::Range;

/// Returns the start of a window that holds `focus`. It moves half a window at a time, so that it mostly
/// stands still, and it depends on nothing else, so that a step looks the same from either side.
pub fn follow(length: usize, room: usize, focus: usize) -> usize {
    let stride = (room / 2).max(1);
    (focus.saturating_sub(room / 4) / stride * stride).min(length.saturating_sub(room))
}

/// Returns the rows of a list that are in view, for one that cannot be scrolled by hand.
pub fn in_view_around(length: usize, room: usize, focus: usize) -> Range<usize> {
    Scroll::default().in_view(length, room, focus)
}

/// A window on a list follows the action until it is pinned, by being moved by hand.
#[derive(Clone, Debug, Default)]
pub struct Scroll {
    /// Rendering notes where the window came to rest, as it does in ratatui's `TableState`, so that
    /// the hand moves it from there.
    start: Cell<usize>,
    pub is_pinned: bool,
}

impl Scroll {
    pub fn start(&self) -> usize {
        self.start.get()
    }

    pub fn move_to(&mut self, start: usize) {
        self.start.set(start);
        self.is_pinned = true;
    }

    pub fn shift(&mut self, by: i64) {
        self.move_to(self.start().saturating_add_signed(by as isize));
    }

    /// Moves the window to hold `focus`, unless it is pinned, and keeps it within the list.
    pub fn follow(&mut self, length: usize, room: usize, focus: usize) {
        self.in_view(length, room, focus);
    }

    /// Returns the part of a list that is in view. Unless the window is pinned, that holds `focus`.
    pub fn in_view(&self, length: usize, room: usize, focus: usize) -> Range<usize> {
        self.in_view_from(length, room, follow(length, room, focus))
    }

    /// Returns the part of a list that is in view. Unless the window is pinned, that is from `start`.
    pub fn in_view_from(&self, length: usize, room: usize, start: usize) -> Range<usize> {
        let wanted = if self.is_pinned { self.start() } else { start };
        self.start.set(wanted.min(length.saturating_sub(room)));
        self.start()..length.min(self.start() + room)
    }
}

/// The place `by` further down a list, stopping at its ends.
pub fn moved(place: usize, by: isize, length: usize) -> usize {
    place
        .saturating_add_signed(by)
        .min(length.saturating_sub(1))
}

/// Returns the value `by` further on in a ring of values.
pub fn cycled<T: Copy + PartialEq>(values: &[T], current: T, by: isize) -> T {
    let place = values
        .iter()
        .position(|&value| value == current)
        .unwrap_or(0);
    values[(place as isize + by).rem_euclid(values.len() as isize) as usize]
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_focus_is_always_in_view() {
        for (room, focus) in (1..12).flat_map(|room| (0..30).map(move |focus| (room, focus))) {
            let start = super::follow(30, room, focus);
            assert!((start..start + room).contains(&focus) && start + room <= 30);
        }
    }
}
