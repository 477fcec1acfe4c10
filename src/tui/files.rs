//! What the explorer asks of the file system. The host provides it, and may cancel any call.

use std::io::{self, Read, Write};

use crate::system::IfExists;

pub type FileContents<'a> = &'a dyn Fn(&mut dyn Write) -> io::Result<()>;

pub trait Files: Send + Sync {
    /// `name` is as the user typed it.
    fn write(&self, name: &str, if_exists: IfExists, contents: FileContents) -> io::Result<()>;

    /// `name` is as the user typed it.
    fn open(&self, name: &str) -> io::Result<Box<dyn Read + '_>>;
}
