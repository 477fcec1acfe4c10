//! The explorer's host, which owns the terminal, the signals, the threads and the files.

mod backlog;
mod busy_notice;
pub mod disk;
mod event_loop;
mod input;
mod keys;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod platform;
mod terminal;
#[cfg(all(test, unix))]
mod tests;
mod wake;
mod worker;

pub use self::event_loop::run;
