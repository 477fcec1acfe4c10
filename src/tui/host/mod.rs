//! The explorer's host, which owns the terminal, the signals, the threads and the files.

mod backlog;
pub mod disk;
#[cfg(unix)]
mod escapes;
mod event_loop;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod platform;
mod progress;
mod terminal;
#[cfg(all(test, unix))]
mod tests;
mod wake;
mod worker;

pub use self::event_loop::run;
