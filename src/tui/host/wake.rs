//! Everything that can wake the host. Each source sleeps on a thread of its own and sends into one
//! channel, so a paused explorer makes no system call at all.

use std::any::Any;
use std::time::Duration;

use crate::system::Cancel;
use crate::tui::action::Effect;
use crate::tui::app::App;
use crate::tui::event::Event;

/// The parts of one paste come closer together than this, and the repeats of a held key do not.
pub const BURST_GAP: Duration = Duration::from_millis(8);

pub enum Wake {
    /// All that came together.
    Input(Vec<Event>),
    Resized,
    /// With the flag of the worker that did it, which may have been cancelled meanwhile.
    Done(Box<Done>, Cancel),
    Panicked(Box<dyn Any + Send>),
    #[cfg(unix)]
    Stopped,
    #[cfg(unix)]
    Continued,
}

/// A job leaves the app changed, and may ask something of the host.
pub struct Done {
    pub app: App,
    pub effect: Option<Effect>,
}
