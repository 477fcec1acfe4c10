//! Windows has no job control, and its Ctrl-C arrives as a key that no paste can swallow.

use std::io;
use std::sync::mpsc::Sender;

use super::wake::Wake;

pub fn keep_signal_keys() -> io::Result<()> {
    Ok(())
}

pub fn watch(_wakes: Sender<Wake>) -> io::Result<()> {
    Ok(())
}

pub fn can_suspend() -> bool {
    false
}

pub fn suspend() -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}
