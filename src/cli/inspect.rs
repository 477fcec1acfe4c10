//! `inspect`: a compressed file, in the explorer or as a listing.

use std::fs::File;
use std::io::{self, Cursor, Read, Seek, SeekFrom, Write};
use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, ensure};

use super::args::InspectArgs;
use super::console::{Console, Status};
use super::explore::has_screen;
use super::options::{DisplayOptions, ProblemOptions};
use super::paths::{is_dash, name_of, open};
use super::progress::Progress;
use crate::export::inspection::{self, FieldList, Listed, TextList};
use crate::export::{ReportFormat, paragraph};
use crate::formats::packed::{Packed, Packing};
use crate::formats::{Comparison, Damage, Difference, Dissection, FileFormat, recognise};
use crate::tui::{self, CodedSource, Opening};

const NO_DIFFERENCE: &str = "There is no difference: the file is the original, compressed.";

/// A file with the format that it is read in.
struct Inspection<'a> {
    args: &'a InspectArgs,
    format: Arc<dyn FileFormat>,
    comparison: Option<Comparison>,
}

pub fn inspect(args: &InspectArgs, display: &DisplayOptions, console: &mut Console) -> Result<()> {
    ensure!(
        !args.fields || args.format != Some(ReportFormat::Json),
        "--fields is a listing in text, so it cannot go with --format json"
    );
    let readers_of_stdin = [
        is_dash(&args.path),
        args.expect.as_ref().is_some_and(is_dash),
        args.problem.reads_stdin(),
    ];
    ensure!(
        readers_of_stdin.iter().filter(|&&reads| reads).count() <= 1,
        "standard input can be only one of the file, its original and the source"
    );
    let original = match &args.expect {
        Some(path) => Some(rereadable(path).with_context(|| name_of(path))?),
        None => None,
    };
    let pack = |packing| packed(packing, &args.problem, original.as_ref(), console);
    let packed = args.pack.as_ref().map(pack).transpose()?;
    let (format, input) = open_input(args, packed).with_context(|| name_of(&args.path))?;
    let mut inspection = Inspection {
        args,
        format,
        comparison: None,
    };
    let damage = inspection
        .show(input, original, display, console)
        .with_context(|| name_of(&args.path))?;
    match (inspection.difference(), damage) {
        // Damage is likely to follow from the difference, which is what was asked about.
        (Some(_), _) => {
            console.status = Status::FoundWrong;
            Ok(())
        }
        (None, Some(damage)) => Err(damage).with_context(|| name_of(&args.path)),
        (None, None) => Ok(()),
    }
}

/// The file that is inspected.
enum Input {
    /// It is only listed, as it arrives.
    Stream(Box<dyn Read>),
    File(File),
}

fn is_explored(args: &InspectArgs) -> bool {
    args.format.is_none() && !args.fields && has_screen()
}

/// A file that is not said to be packed is read in the format that it starts with.
fn open_input(
    args: &InspectArgs,
    packed: Option<Packed>,
) -> io::Result<(Arc<dyn FileFormat>, Input)> {
    let start = args.stream.start();
    let format_of = |file: &mut dyn Read| match packed {
        Some(packed) => Ok((Arc::new(packed) as _, Vec::new())),
        None => recognise(file, start),
    };
    if !is_explored(args) && args.expect.is_none() && start.offset == 0 {
        let mut stream = open(&args.path)?;
        let (format, first) = format_of(&mut stream)?;
        return Ok((
            format,
            Input::Stream(Box::new(Cursor::new(first).chain(stream))),
        ));
    }
    let mut file = rereadable(&args.path)?;
    let length = file.metadata()?.len();
    file.seek(SeekFrom::Start(start.offset.min(length)))?;
    let (format, _) = format_of(&mut file)?;
    file.rewind()?;
    Ok((format, Input::File(file)))
}

/// The original is the source of the code that the file should have, unless another is named.
fn packed(
    packing: &Packing,
    problem: &ProblemOptions,
    original: Option<&File>,
    console: &Console,
) -> Result<Packed> {
    ensure!(
        problem.recipe().method.adaptive_rule().is_none(),
        "an adaptive code cannot be packed"
    );
    let code = match original {
        None => problem.code_to_read(packing, console)?,
        Some(mut original) => {
            let mut text = Vec::new();
            original.read_to_end(&mut text)?;
            original.rewind()?;
            let source = match problem.named()? {
                None if !problem.has_code() => Some(problem.source.count(&text)?),
                named => named,
            };
            Some(problem.static_code(source, console)?)
        }
    };
    Ok(Packed(problem.unpacker(packing.clone(), code)?))
}

impl Inspection<'_> {
    fn show(
        &mut self,
        input: Input,
        original: Option<File>,
        display: &DisplayOptions,
        console: &mut Console,
    ) -> Result<Option<Damage>> {
        let mut file = match input {
            Input::Stream(stream) => return self.list(stream, console),
            Input::File(file) => file,
        };
        if let Some(original) = original {
            let difference = self.format.compare(&file, &original)?;
            self.comparison = Some(Comparison { difference });
            file.rewind()?;
        }
        if is_explored(self.args) {
            self.explore(file, display, console)
        } else {
            self.list(file, console)
        }
    }

    fn list(&self, file: impl Read, console: &mut Console) -> Result<Option<Damage>> {
        let (format, Console { out, charset, .. }) = (&*self.format, &mut *console);
        let is_json = self.args.format == Some(ReportFormat::Json);
        let Listed {
            notices, damage, ..
        } = if is_json {
            inspection::list_as_json(format, file, self.comparison.as_ref(), out)?
        } else if self.args.fields {
            inspection::list(format, file, FieldList::new(out, *charset))?
        } else {
            inspection::list(format, file, TextList::new(out, format.legend(), *charset))?
        };
        if let Some(verdict) = self.verdict(damage.as_ref()).filter(|_| !is_json) {
            let Console { out, charset, .. } = console;
            if self.args.fields {
                writeln!(out, "# {}", charset.safe(&verdict))?;
            } else {
                writeln!(out)?;
                paragraph(out, &charset.safe(&verdict), "", *charset)?;
            }
        }
        console.out.flush()?;
        console.notify(&notices);
        Ok(damage)
    }

    fn explore(
        &self,
        file: File,
        display: &DisplayOptions,
        console: &Console,
    ) -> Result<Option<Damage>> {
        let path = &self.args.path;
        let mut dissection = Dissection::new(
            self.format.clone(),
            file.try_clone()?,
            Progress::new("reading", path).watch(file),
        );
        dissection.difference = self.difference().cloned();
        let damage = dissection.damage.clone();
        let verdict = self.verdict(damage.as_ref());
        console.notify(&dissection.notices);
        if damage.is_none() || !dissection.entries.is_empty() {
            let mut coded = CodedSource::default();
            coded.source.notices.clone_from(&dissection.notices);
            coded
                .source
                .notices
                .extend(verdict.clone().filter(|_| dissection.difference.is_none()));
            let opening = Opening::File {
                name: name_of(path),
                file: Arc::new(dissection),
            };
            tui::run(coded, opening, display.look())?;
        }
        verdict.inspect(|verdict| console.say(verdict));
        Ok(damage)
    }

    fn difference(&self) -> Option<&Difference> {
        self.comparison.as_ref()?.difference.as_ref()
    }

    /// Returns what the comparison has shown. It shows nothing if damage came first.
    fn verdict(&self, damage: Option<&Damage>) -> Option<String> {
        match &self.comparison.as_ref()?.difference {
            Some(difference) => Some(difference.tell()),
            None => damage.is_none().then(|| NO_DIFFERENCE.into()),
        }
    }
}

/// A file is read again to compare it or to open a block, so a pipe is first copied to a file.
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
