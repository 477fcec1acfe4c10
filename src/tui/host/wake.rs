//! Everything that can wake the host. Each source sleeps on a thread of its own and sends into one
//! channel, so a paused explorer makes no system call at all.

use std::time::Duration;

use crate::tui::event::Event;

/// The parts of one paste come closer together than this, and the repeats of a held key do not.
pub const BURST_GAP: Duration = Duration::from_millis(8);

pub enum Wake {
    /// All that came together.
    Input(Vec<Event>),
    Resized,
    #[cfg(unix)]
    Stopped,
    #[cfg(unix)]
    Continued,
}
