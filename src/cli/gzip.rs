//! `compress` and `decompress`: the input is kept, and an output is whole or absent.

use std::fs::{self, File};
use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};

use super::args::Files;
use super::console::Console;
use super::paths::{is_dash, name_of};
use super::progress::Progress;
use crate::deflate::write::Account;
use crate::deflate::{self, gunzip};
use crate::export::OutputFile;
use crate::layout::count_of;

const ON_TERMINAL: &str = "compressed bytes are not for a terminal; name a file, or use a pipe";

pub fn compress(files: &Files, console: &mut Console) -> Result<()> {
    let (from, to) = paths(files, |path| Ok(path.with_added_extension("gz")))?;
    ensure!(!(is_dash(&to) && io::stdout().is_terminal()), ON_TERMINAL);
    let threads = std::thread::available_parallelism().map_or(1, usize::from);
    let account = convert(
        "compressing",
        (from, &to),
        files.force,
        |input, output, is_terminal| {
            ensure!(!is_terminal, ON_TERMINAL);
            Ok(deflate::write::gzip(input, output, threads)?)
        },
    )?;
    for line in tell(&account, &to).iter() {
        console.say(line);
    }
    Ok(())
}

pub fn decompress(files: &Files, console: &mut Console) -> Result<()> {
    let (from, to) = paths(files, |path| {
        match path.extension().and_then(|extension| extension.to_str()) {
            Some("gz" | "GZ" | "bgz") => Ok(path.with_extension("")),
            Some("tgz") => Ok(path.with_extension("tar")),
            _ => bail!(
                "{} does not end in .gz, so name the output with -o",
                path.display()
            ),
        }
    })?;
    ensure!(!(is_dash(from) && io::stdin().is_terminal()), ON_TERMINAL);
    if convert(
        "decompressing",
        (from, &to),
        files.force,
        |input, mut output, _| Ok(gunzip(input, &mut output)?),
    )? {
        console.notify(&["what follows the last gzip member is not gzip, and was left out".into()]);
    }
    Ok(())
}

fn paths(
    files: &Files,
    name_output: impl Fn(&Path) -> Result<PathBuf>,
) -> Result<(&Path, PathBuf)> {
    let from = files.file.as_deref().unwrap_or(Path::new("-"));
    let to = match &files.output {
        Some(path) => path.clone(),
        None if is_dash(from) => from.into(),
        None => name_output(from)?,
    };
    Ok((from, to))
}

/// The job is also told whether its output file is a terminal.
fn convert<T>(
    verb: &'static str,
    (from, to): (&Path, &Path),
    may_replace: bool,
    job: impl FnOnce(&mut (dyn Read + Send), &mut (dyn Write + Send), bool) -> Result<T>,
) -> Result<T> {
    let file = (!is_dash(from))
        .then(|| File::open(from))
        .transpose()
        .with_context(|| name_of(from))?;
    let metadata = file.as_ref().map(File::metadata).transpose()?;
    ensure!(
        metadata.as_ref().is_none_or(|metadata| !metadata.is_dir()),
        "{} is a folder",
        from.display()
    );
    let progress = Progress::new(verb, from);
    let mut input = progress.watch(file.map_or_else(
        || Box::new(io::stdin()) as Box<dyn Read + Send>,
        |file| Box::new(file),
    ));
    if is_dash(to) {
        return job(&mut input, &mut io::stdout(), false)
            .with_context(|| format!("{verb} {}", name_of(from)));
    }

    let is_same_file = !is_dash(from)
        && fs::canonicalize(to).is_ok_and(|to| fs::canonicalize(from).is_ok_and(|from| from == to));
    ensure!(
        !is_same_file,
        "{} is the input, which is always kept",
        to.display()
    );
    let explain = |error: io::Error| match error.kind() {
        ErrorKind::AlreadyExists => anyhow!("{} already exists; --force replaces it", to.display()),
        _ => anyhow!(error).context(to.display().to_string()),
    };
    let signals = Signals::hold()?;
    let permissions = metadata
        .filter(|metadata| metadata.is_file())
        .map(|metadata| metadata.permissions());
    let output = OutputFile::create(to, may_replace, permissions).map_err(explain)?;
    signals.remove_on_arrival(output.temporary_path().map(Path::to_owned));
    let result = job(&mut input, &mut output.file(), output.file().is_terminal());
    let result =
        result.with_context(|| format!("{verb} {} into {}", name_of(from), to.display()))?;
    output.finish().map_err(explain)?;
    Ok(result)
}

/// The signals that would end the program, held back from before the temporary file exists.
struct Signals(signal_hook::iterator::Signals);

impl Signals {
    fn hold() -> io::Result<Self> {
        use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
        // Caught, a file size limit becomes an ordinary write error.
        signal_hook::flag::register(SIGXFSZ, std::sync::Arc::default())?;
        signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM]).map(Self)
    }

    fn remove_on_arrival(mut self, path: Option<PathBuf>) {
        std::thread::spawn(move || {
            for signal in &mut self.0 {
                _ = path.as_ref().map(fs::remove_file);
                _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        });
    }
}

fn tell(account: &Account, to: &Path) -> [String; 3] {
    let Account {
        input_bytes,
        output_bytes,
        payload_bits,
        table_bits,
        blocks: [stored, fixed, dynamic],
    } = *account;
    let name = if is_dash(to) {
        "standard output".into()
    } else {
        to.display().to_string()
    };
    let ratio = if input_bytes == 0 {
        String::new()
    } else {
        format!(
            " ({:.1}%)",
            100.0 * output_bytes as f64 / input_bytes as f64
        )
    };
    let part = |bits: u64| format!("{bits} ({:.1}%)", 12.5 * bits as f64 / output_bytes as f64);
    [
        format!(
            "{name}: {} from {input_bytes}{ratio}",
            count_of(output_bytes, "byte")
        ),
        format!(
            "bits: payload {}, code tables {}, framing {}",
            part(payload_bits),
            part(table_bits),
            part(account.framing_bits())
        ),
        format!("blocks: {dynamic} dynamic, {fixed} fixed, {stored} stored"),
    ]
}
