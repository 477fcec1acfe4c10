//! The parts of a frame that answer to the mouse.

use std::cell::RefCell;

use ratatui::layout::Rect;

use crate::tui::action::{Action, Pane};

#[derive(Clone, Copy, Debug)]
pub struct Hotspot {
    pub area: Rect,
    pub target: Target,
}

#[derive(Clone, Copy, Debug)]
pub enum Target {
    Button(Action),
    /// A click gives the pane the focus, and the wheel scrolls it.
    Pane(Pane),
    /// The wheel moves the list's selection.
    List,
    /// A click picks one of a map's tiles, which fill the area.
    Map {
        columns: u32,
        rows: u32,
    },
    /// A dialog hides whatever was here before it.
    Cover,
    /// This part of the progress bar runs from one step to another.
    Progress {
        first: usize,
        last: usize,
    },
}

/// Widgets add to this list as they render, since only they know where their parts end up. Later
/// hotspots cover earlier ones.
#[derive(Default)]
pub struct Hotspots(RefCell<Vec<Hotspot>>);

impl Hotspots {
    pub fn add(&self, area: Rect, target: Target) {
        self.0.borrow_mut().push(Hotspot { area, target });
    }

    pub fn add_button(&self, area: Rect, action: Action) {
        self.add(area, Target::Button(action));
    }

    pub fn into_vec(self) -> Vec<Hotspot> {
        self.0.into_inner()
    }
}
