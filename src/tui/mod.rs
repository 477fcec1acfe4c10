//! The explorer. Events become actions, `app` applies them without I/O, and `view` only reads.

mod action;
mod app;
mod areas;
mod controls;
mod event;
mod host;
mod keymap;

#[cfg(test)]
mod tests;
mod view;
mod write;

pub use self::host::run;
use crate::layout::Charset;

pub use self::app::{Opening, Subject};

#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub charset: Charset,
    pub has_colour: bool,
    pub has_mouse: bool,
}
