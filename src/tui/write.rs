//! Writing what is shown to the file that the user has named.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use super::app::{App, Mode};
use crate::export::OutputFile;

pub fn write(app: &App, may_replace: bool) -> io::Result<()> {
    let Mode::Write(dialog) = &app.mode else {
        return Ok(());
    };
    let output = OutputFile::create(&expand_home(dialog.name.text()), may_replace, None)?;
    let mut out = BufWriter::new(output.file());
    app.export(dialog, &mut out)?;
    out.flush()?;
    drop(out);
    output.finish()
}

/// No shell has seen this name.
fn expand_home(name: &str) -> PathBuf {
    match (Path::new(name).strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => name.into(),
    }
}
