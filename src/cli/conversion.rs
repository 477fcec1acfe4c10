//! Turning one file into another: the input is kept, and the output is whole or absent.

use std::fs::{File, Metadata};
use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};

use super::args::FileArgs;
use super::inputs::{Inputs, is_standard_output};
use super::paths::{is_dash, name_of};
use super::progress::Progress;
use crate::system::{Destination, IfExists, write_file};

/// One file or stream on its way into another.
pub struct Conversion<'a> {
    verb: &'static str,
    from: &'a Path,
    pub to: PathBuf,
    if_exists: IfExists,
}

pub struct Output<'a> {
    pub stream: &'a mut (dyn Write + Send),
    pub is_terminal: bool,
}

impl<'a> Conversion<'a> {
    pub fn new(
        verb: &'static str,
        from: &'a Path,
        files: &FileArgs,
        name_output: fn(&Path) -> Result<PathBuf>,
    ) -> Result<Self> {
        let to = match &files.output {
            Some(path) => path.clone(),
            None if files.stdout || is_dash(from) => "-".into(),
            None => name_output(from)?,
        };
        let if_exists = if files.force {
            IfExists::Replace
        } else {
            IfExists::Refuse
        };
        Ok(Self {
            verb,
            from,
            to,
            if_exists,
        })
    }

    /// Returns the input, and its permissions and time if it is an ordinary file.
    fn open(&self) -> Result<(Box<dyn Read + Send>, Option<Metadata>)> {
        if is_dash(self.from) {
            return Ok((Box::new(io::stdin()), None));
        }
        ensure!(!self.from.is_dir(), "{} is a folder", self.from.display());
        let file = File::open(self.from).with_context(|| name_of(self.from))?;
        let metadata = file.metadata()?;
        Ok((Box::new(file), metadata.is_file().then_some(metadata)))
    }

    pub fn run<T>(
        &self,
        inputs: &Inputs,
        convert: impl FnOnce(&mut (dyn Read + Send), Output) -> Result<T>,
    ) -> Result<T> {
        let (input, original) = self.open()?;
        let progress = Progress::new(self.verb, self.from);
        let mut input = progress.watch(input);
        let doing = format!("{} {}", self.verb, name_of(self.from));
        if is_dash(&self.to) {
            ensure!(
                !is_standard_output(self.from),
                "standard output is an input, which is always kept"
            );
            let output = Output {
                is_terminal: io::stdout().is_terminal(),
                stream: &mut io::stdout(),
            };
            return convert(&mut input, output).context(doing);
        }

        let to = self.to.display();
        ensure!(
            !inputs.include(&self.to),
            "{to} is an input, which is always kept"
        );
        let destination = Destination {
            path: &self.to,
            if_exists: self.if_exists,
            original,
        };
        let written = write_file(destination, |mut file| {
            let output = Output {
                is_terminal: file.is_terminal(),
                stream: &mut file,
            };
            convert(&mut input, output)
        });
        written.map_err(|error| match error.downcast_ref().map(io::Error::kind) {
            Some(ErrorKind::AlreadyExists) => {
                anyhow!("{to} already exists; -o names another file, and --force replaces this one")
            }
            _ => error.context(format!("{doing} into {to}")),
        })
    }
}
