//! The parts of a frame that answer to the mouse.

use ratatui::layout::Rect;

use crate::tui::action::{Action, Pane};

/// A part of the last frame that answers to the mouse. Later ones cover earlier ones.
#[derive(Clone, Copy, Debug)]
pub struct Hotspot {
    pub area: Rect,
    pub target: Target,
}

#[derive(Clone, Copy, Debug)]
pub enum Target {
    Button(Action),
    Pane(Pane),
    /// The wheel moves its selection.
    List,
    /// A part of the progress bar, from one step to another.
    Progress {
        first: usize,
        last: usize,
    },
}
