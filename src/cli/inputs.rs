//! The files that a command reads, none of which it may write.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use same_file::Handle;

use super::paths::is_dash;

pub struct Inputs {
    /// There may be more files than can be held open, so they are known by their full paths.
    paths: HashSet<PathBuf>,
    standard_input: Option<Handle>,
}

impl Inputs {
    pub fn new(paths: &[PathBuf]) -> Self {
        let files = paths.iter().filter(|path| !is_dash(path));
        Self {
            paths: files.flat_map(fs::canonicalize).collect(),
            standard_input: Handle::stdin().ok().filter(|_| paths.iter().any(is_dash)),
        }
    }

    pub fn include(&self, path: &Path) -> bool {
        let is_named = fs::canonicalize(path).is_ok_and(|path| self.paths.contains(&path));
        is_named || self.standard_input.is_some() && handle_of(path) == self.standard_input
    }
}

/// Says whether standard output has been sent to this input, which would then grow without end.
pub fn is_standard_output(input: &Path) -> bool {
    let input = if is_dash(input) {
        Handle::stdin().ok().filter(is_file)
    } else {
        handle_of(input)
    };
    input.is_some() && input == Handle::stdout().ok()
}

fn is_file(handle: &Handle) -> bool {
    handle
        .as_file()
        .metadata()
        .is_ok_and(|metadata| metadata.is_file())
}

/// Opening a pipe could wait for ever, so only an ordinary file has a handle.
fn handle_of(path: &Path) -> Option<Handle> {
    path.is_file().then(|| Handle::from_path(path).ok())?
}
