//! Which part of something long is in view.

/// The start of a window that holds `focus`. It moves half a window at a time, so that it mostly
/// stands still, and it depends on nothing else, so that a step looks the same from either side.
pub fn follow(length: usize, room: usize, focus: usize) -> usize {
    let stride = (room / 2).max(1);
    (focus.saturating_sub(room / 4) / stride * stride).min(length.saturating_sub(room))
}

/// A window that follows the action until it is moved by hand.
#[derive(Clone, Copy, Debug, Default)]
pub struct Scroll {
    pub start: usize,
    pub is_pinned: bool,
}

impl Scroll {
    /// Where it starts, if it has been moved by hand.
    pub fn pinned(self) -> Option<usize> {
        self.is_pinned.then_some(self.start)
    }

    pub fn shift(&mut self, by: i64) {
        *self = Self {
            start: self.start.saturating_add_signed(by as isize),
            is_pinned: true,
        };
    }

    pub fn settle(&mut self, length: usize, room: usize, focus: usize) {
        let wanted = if self.is_pinned {
            self.start
        } else {
            follow(length, room, focus)
        };
        self.start = wanted.min(length.saturating_sub(room));
    }
}

/// The place `by` further down a list, stopping at its ends.
pub fn moved(place: usize, by: isize, length: usize) -> usize {
    place
        .saturating_add_signed(by)
        .min(length.saturating_sub(1))
}

/// The value `by` further on in a ring of values.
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
