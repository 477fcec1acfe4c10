//! Everything that can wake the host. Each source sleeps on a thread of its own and sends into one
//! channel, so a paused explorer makes no system call at all.

use std::any::Any;

use crate::cancel::CancelToken;
use crate::tui::action::Effect;
use crate::tui::app::App;
use crate::tui::event::Event;

pub enum Wake {
    /// These events all came together.
    Input(Vec<Event>),
    Resized,
    /// The token is that of the worker, which may have been cancelled meanwhile.
    Done(Box<Done>, CancelToken),
    Panicked(Box<dyn Any + Send>),
    /// Ctrl-C or Ctrl-Z has come as a signal.
    Signal(Effect),
    #[cfg(unix)]
    Continued,
}

/// A job leaves the app changed, and may ask something of the host.
pub struct Done {
    pub app: App,
    pub effect: Option<Effect>,
}
