//! Paths as they are given on the command line, where `-` is standard input or output.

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
