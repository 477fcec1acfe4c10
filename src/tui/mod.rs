//! The explorer, which is pure, and its `host`, which owns the terminal, the threads and the files.
//!
//! The `keymap` turns events into actions, and `app` hands each to the open tool or the screen. Those
//! put `panes`, which are made of `widgets`, in the places that the `frame` gives them.

mod action;
mod answer;
mod app;
mod coded_source;
mod command_line;
mod event;
mod files;
mod frame;
mod host;
mod keymap;
mod look;
mod outcome;
mod panes;
mod player;
mod reply;
mod screens;
#[cfg(test)]
mod tests;
mod text_field;
mod tools;
mod view;
mod widgets;
mod workspace;

pub use self::coded_source::CodedSource;
pub use self::host::run;
pub use self::look::Look;
pub use self::screens::Opening;
