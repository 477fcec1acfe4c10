//! Files, signals and the end of the process, with what differs in `unix.rs` and `windows.rs`.

pub mod ending;
mod output;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod platform;

pub use self::output::{Destination, IfExists, write_file};
pub use self::platform::is_stdin_piped;
