//! `inspect`: a compressed file, in the explorer or as a listing.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, bail};

use super::args::InspectArgs;
use super::console::Console;
use super::explore::has_screen;
use super::options::DisplayOptions;
use super::paths::{is_dash, name_of};
use super::progress::Progress;
use crate::export::ReportFormat;
use crate::export::inspection::{self, FieldList, Listed, TextList};
use crate::formats::deflate::read::Start;
use crate::formats::deflate::read::block_index::BlockIndex;
use crate::tui::{self, CodedSource, Opening};

pub fn inspect(args: &InspectArgs, display: &DisplayOptions, console: &mut Console) -> Result<()> {
    let start = Start {
        offset: args.offset,
        is_raw: args.raw,
    };
    let outcome = if args.format.is_none() && !args.fields && has_screen() {
        explore(&args.file, start, display, console)
    } else {
        list(args, start, console)
    };
    outcome.with_context(|| name_of(&args.file))
}

fn list(args: &InspectArgs, start: Start, console: &mut Console) -> Result<()> {
    let file: Box<dyn Read> = if is_dash(&args.file) {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(&args.file)?)
    };
    let Console { out, charset, .. } = console;
    let Listed { notices, damage } = match (args.format, args.fields) {
        (Some(ReportFormat::Json), true) => {
            bail!("--fields is a listing in text, so it cannot go with --format json")
        }
        (Some(ReportFormat::Json), false) => inspection::list_as_json(file, start, out)?,
        (_, true) => inspection::list(file, start, FieldList::new(out, *charset))?,
        (_, false) => inspection::list(file, start, TextList::new(out, *charset))?,
    };
    console.notify(&notices);
    damage.map_or(Ok(()), |damage| Err(damage.into()))
}

fn explore(path: &Path, start: Start, display: &DisplayOptions, console: &Console) -> Result<()> {
    let file = rereadable(path)?;
    let block_index = Arc::new(BlockIndex::run(
        file.try_clone()?,
        Progress::new("reading", path).watch(file),
        start,
    ));
    console.notify(&block_index.notices);
    if block_index.damage.is_none() || !block_index.streams.is_empty() {
        let mut coded = CodedSource::default();
        coded.source.notices.clone_from(&block_index.notices);
        tui::run(
            coded,
            Opening::File {
                name: name_of(path),
                file: block_index.clone(),
            },
            display.look(),
        )?;
    }
    block_index
        .damage
        .as_ref()
        .map_or(Ok(()), |damage| bail!("{damage}"))
}

/// A block is read again when it is opened, so a pipe is first copied to a file.
fn rereadable(path: &Path) -> io::Result<File> {
    let spool = |mut pipe: &mut dyn Read| -> io::Result<File> {
        let mut copy = tempfile::tempfile()?;
        io::copy(&mut pipe, &mut copy)?;
        copy.rewind().map(|()| copy)
    };
    if is_dash(path) {
        return spool(&mut io::stdin());
    }
    let mut file = File::open(path)?;
    if file.rewind().is_err() {
        spool(&mut file)
    } else {
        Ok(file)
    }
}
