//! `compress` and `decompress`.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};

use super::args::FileArgs;
use super::console::{Console, is_closed_pipe};
use super::conversion::Conversion;
use super::inputs::Inputs;
use super::paths::{is_dash, name_of};
use crate::formats::Start;
use crate::formats::deflate::write::Account;
use crate::formats::deflate::{self, Trailing, gunzip};
use crate::layout::count_of;

const ON_TERMINAL: &str = "compressed bytes are not for a terminal; name a file, or use a pipe";

/// Each ending is listed with what takes its place. Case does not matter.
const SUFFIXES: [(&str, &str); 10] = [
    (".gz", ""),
    (".z", ""),
    ("-gz", ""),
    ("-z", ""),
    ("_z", ""),
    (".bgz", ""),
    (".zz", ""),
    (".zlib", ""),
    (".tgz", ".tar"),
    (".taz", ".tar"),
];

pub fn compress(files: &FileArgs, console: &mut Console) -> Result<()> {
    let threads = std::thread::available_parallelism().map_or(1, usize::from);
    each_file(files, console, |from, inputs| {
        let conversion = Conversion::new("compressing", from, files, |path| {
            Ok(path.with_added_extension("gz"))
        })?;
        let account = conversion.run(inputs, |input, output| {
            ensure!(!output.is_terminal, ON_TERMINAL);
            Ok(deflate::write::gzip(input, output.stream, threads)?)
        })?;
        Ok(tell(&account, &conversion.to).into())
    })
}

pub fn decompress(files: &FileArgs, start: Start, console: &mut Console) -> Result<()> {
    each_file(files, console, |from, inputs| {
        ensure!(!(is_dash(from) && io::stdin().is_terminal()), ON_TERMINAL);
        let conversion = Conversion::new("decompressing", from, files, without_suffix)?;
        Ok(
            match conversion.run(inputs, |input, output| {
                Ok(gunzip(input, start, output.stream)?)
            })? {
                Trailing::Nothing => Vec::new(),
                Trailing::OtherData => vec![format!(
                    "note: what follows the last stream of {} is not gzip, and was left out",
                    name_of(from)
                )],
            },
        )
    })
}

/// `convert` returns what there is to say. One file's failure does not stop the others.
fn each_file(
    files: &FileArgs,
    console: &mut Console,
    convert: impl Fn(&Path, &Inputs) -> Result<Vec<String>>,
) -> Result<()> {
    ensure!(
        files.files.len() <= 1 || files.output.as_ref().is_none_or(is_dash),
        "-o names one file; for several, leave it out or use -c"
    );
    let standard_input = [PathBuf::from("-")];
    let paths = if files.files.is_empty() {
        &standard_input[..]
    } else {
        &files.files
    };
    let inputs = Inputs::new(paths);
    for from in paths {
        match convert(from, &inputs) {
            Ok(_) if files.quiet => {}
            Ok(lines) => lines.iter().for_each(|line| console.say(line)),
            Err(error) if is_closed_pipe(&error) => return Err(error),
            Err(error) => console.fail(&error),
        }
    }
    Ok(())
}

fn without_suffix(path: &Path) -> Result<PathBuf> {
    let name = path.file_name().unwrap_or_default();
    let lower_case = name.to_string_lossy().to_ascii_lowercase();
    let known = SUFFIXES
        .iter()
        .find(|(suffix, _)| lower_case.len() > suffix.len() && lower_case.ends_with(suffix));
    match (known, name.to_str()) {
        (Some((suffix, replacement)), _) if suffix.starts_with('.') => {
            Ok(path.with_extension(replacement.trim_start_matches('.')))
        }
        (Some((suffix, _)), Some(name)) => {
            Ok(path.with_file_name(&name[..name.len() - suffix.len()]))
        }
        _ => bail!(
            "{} does not end in .gz, so name the output with -o",
            path.display()
        ),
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
            ", which is {:.1}% of the size",
            100.0 * output_bytes as f64 / input_bytes as f64
        )
    };
    let part = |bits: u64| {
        let percent = 100.0 * bits as f64 / (8 * output_bytes) as f64;
        format!("{bits} ({percent:.1}%)")
    };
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
