//! The explorer's files, on the real file system.

use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use crate::cancel::Cancellable;
use crate::system::{Destination, IfExists, write_file};
use crate::tui::files::{FileContents, Files};

pub struct Disk;

impl Files for Disk {
    fn write(&self, name: &str, if_exists: IfExists, contents: FileContents) -> io::Result<()> {
        let destination = Destination {
            path: &resolve(name, |path| path.parent().is_some_and(Path::is_dir)),
            if_exists,
            original: None,
        };
        write_file(destination, |file| {
            // Outside the buffer, whose destructor writes and must not unwind.
            let mut out = Cancellable(BufWriter::new(file));
            contents(&mut out)?;
            out.flush()
        })
    }

    fn open(&self, name: &str) -> io::Result<Box<dyn Read + '_>> {
        let path = resolve(name, Path::exists);
        // A pipe or the terminal itself would wait for ever, or take the keys.
        if !path.metadata()?.is_file() {
            return Err(io::Error::other("it is not an ordinary file"));
        }
        Ok(Box::new(Cancellable(File::open(path)?)))
    }
}

/// A terminal writes the name of a dropped file as a shell would read it, such as `My\ Course`. That
/// reading is taken if it leads somewhere and the name as it was typed does not.
fn resolve(name: &str, leads_somewhere: fn(&Path) -> bool) -> PathBuf {
    let typed = expand_home(name);
    match shell_words::split(name).as_deref() {
        Ok([word]) if !leads_somewhere(&typed) && leads_somewhere(&expand_home(word)) => {
            expand_home(word)
        }
        _ => typed,
    }
}

/// Expands `~`, since no shell has seen this name.
fn expand_home(name: &str) -> PathBuf {
    match (Path::new(name).strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => name.into(),
    }
}
