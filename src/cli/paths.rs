//! Paths as they are given on the command line, where `-` is standard input or output.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

pub fn is_dash(path: impl AsRef<Path>) -> bool {
    path.as_ref() == Path::new("-")
}

/// Returns the name by which a message calls this path.
pub fn name_of(path: &Path) -> String {
    if is_dash(path) {
        "standard input".into()
    } else {
        path.display().to_string()
    }
}

pub fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    Ok(if is_dash(path) {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path)?)
    })
}
