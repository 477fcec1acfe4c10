//! Reading the arguments, with the help and the errors as the user should see them.

use std::ffi::OsString;
use std::path::Path;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{ArgMatches, ColorChoice, CommandFactory, FromArgMatches};

use super::args::Cli;
use super::packing::with_named_defaults;
use crate::layout::Charset;

/// The shared options that `-h` shows: at the top, and under a command. `--help` has them all.
const FIRST_OPTIONS: [&str; 3] = ["file", "weights", "table"];
const COMMON_OPTIONS: [&str; 13] = [
    "text",
    "file",
    "weights",
    "table",
    "example",
    "unit",
    "block",
    "ties",
    "order",
    "first_bit",
    "code",
    "method",
    "max_length",
];

/// Exits on bad usage.
pub fn parse() -> (Cli, ArgMatches) {
    let arguments: Vec<_> = std::env::args_os().collect();
    let mut command = showing_first(Cli::command(), &FIRST_OPTIONS)
        .mut_subcommands(|command| showing_first(with_named_defaults(command), &COMMON_OPTIONS))
        // `inspect` takes a source only under `--pack`.
        .mut_subcommand("inspect", |inspect| showing_first(inspect, &[]))
        .color(colour_asked_for(&arguments));
    let parsed = command
        .try_get_matches_from_mut(&arguments)
        .and_then(|matches| Ok((Cli::from_arg_matches(&matches)?, matches)));
    parsed.unwrap_or_else(|error| {
        // An error echoes the arguments, so it is made again from ones that cannot command a terminal.
        let safe = |argument: &OsString| {
            Charset::Terminal
                .safe(&argument.to_string_lossy())
                .into_owned()
        };
        let error = command
            .try_get_matches_from_mut(arguments.iter().map(safe))
            .err()
            .unwrap_or(error);
        with_tip(error).format(&mut command).exit()
    })
}

/// A command's own options have no heading, and are always shown.
fn showing_first(command: clap::Command, shown: &[&str]) -> clap::Command {
    command.mut_args(|option| {
        let is_hidden =
            option.get_help_heading().is_some() && !shown.contains(&option.get_id().as_str());
        option.hide_short_help(is_hidden)
    })
}

/// Read ahead of the parser, because it decides how the parser's own errors and help look.
fn colour_asked_for(arguments: &[OsString]) -> ColorChoice {
    let words: Vec<_> = arguments
        .iter()
        .map(|argument| argument.to_string_lossy())
        .collect();
    let mut options = words.iter().take_while(|word| *word != "--");
    let mut choice = ColorChoice::Auto;
    while let Some(option) = options.next() {
        let value = match option.strip_prefix("--color") {
            Some("") => options.next().map(AsRef::as_ref),
            Some(rest) => rest.strip_prefix('='),
            None => None,
        };
        choice = value.and_then(|value| value.parse().ok()).unwrap_or(choice);
    }
    choice
}

/// A stray argument that names a file was probably meant as the source, and a second word as
/// part of the text.
fn with_tip(mut error: clap::Error) -> clap::Error {
    if let Some(ContextValue::String(name)) = error.get(ContextKind::InvalidArg)
        && Path::new(name).is_file()
    {
        let tip = "to read that file, put --table or --file before it".into();
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip]));
    }
    if error.kind() == ErrorKind::ArgumentConflict
        && error.get(ContextKind::InvalidSubcommand).is_some()
    {
        let tip =
            "a text of several words needs quotes round it, and options follow the command".into();
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip]));
    }
    error
}
