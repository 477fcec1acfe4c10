//! Writing what is shown to the file that the user has named.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use super::app::{App, Mode};
use crate::system::{Destination, IfExists, write_file};

pub fn write(app: &App, may_replace: bool) -> io::Result<()> {
    let Mode::Write(dialog) = &app.mode else {
        return Ok(());
    };
    let if_exists = if may_replace {
        IfExists::Replace
    } else {
        IfExists::Refuse
    };
    let destination = Destination {
        path: &expand_home(dialog.name.text()),
        if_exists,
        permissions: None,
    };
    write_file(destination, |file| {
        let mut out = BufWriter::new(file);
        app.export(dialog, &mut out)?;
        out.flush()
    })
}

/// No shell has seen this name.
fn expand_home(name: &str) -> PathBuf {
    match (Path::new(name).strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => name.into(),
    }
}
