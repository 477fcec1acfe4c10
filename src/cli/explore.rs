//! The commands that open the explorer, and what they do where there is no screen.

use std::io::{self, IsTerminal};
use std::path::Path;

use anyhow::{Result, ensure};
use clap::CommandFactory;

use super::args::{Cli, Exercise, ExplorerArgs};
use super::commands::story_after;
use super::console::Console;
use super::options::{DisplayOptions, ProblemOptions};
use super::paths::is_dash;
use super::problem::UnknownSymbols;
use crate::export::codes;
use crate::input::Source;
use crate::layout::quoted;
use crate::lesson::practice::exercise::{Rng, new_seed};
use crate::tui::{self, CodedSource, Opening};

/// With no source the explorer opens on this text. The commands take the six letters.
const FIRST_TEXT: &str = "mississippi river";

pub fn has_screen() -> bool {
    io::stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

pub fn explorer(
    ExplorerArgs {
        words,
        problem,
        merge,
    }: ExplorerArgs,
    display: &DisplayOptions,
    console: &mut Console,
) -> Result<()> {
    let source = match words {
        Some(dash) if is_dash(&dash) => Some(problem.count_piped()?),
        Some(text) => {
            let mut source = problem.source.count(text.as_encoded_bytes())?;
            source.notices.extend(text.to_str().and_then(hint));
            Some(source)
        }
        None => match problem.named_or_piped()? {
            None if has_screen() && !problem.has_code() => {
                Some(problem.source.count(FIRST_TEXT.as_bytes())?)
            }
            source => source,
        },
    };
    let (source, code) = problem.source_and_code(source, UnknownSymbols::Admit)?;
    let coding = problem.solve(&source, code.as_ref())?;
    let story = merge
        .map(|merges| story_after(&coding, merges))
        .transpose()?;
    console.notify(&source.remarks());
    if has_screen() {
        let coded = CodedSource::new(source, coding, problem.source.framing());
        return Ok(tui::run(coded, Opening::Build(story), display.look())?);
    }
    Ok(codes::write(
        &mut console.out,
        &coding,
        codes::Format::Text,
        console.charset,
    )?)
}

/// Returns a hint if the text was probably meant as something else.
fn hint(text: &str) -> Option<String> {
    let advice = if Path::new(text).is_file() {
        "to read that file, use --file, --table or the command inspect".into()
    } else if text == "help" {
        "did you mean --help?".into()
    } else {
        match nearest_command(text)? {
            command if command == text => "to run that command, put it before its options".into(),
            command => format!("did you mean the command {command}?"),
        }
    };
    Some(format!("{} is taken as text; {advice}", quoted(text)))
}

/// A typist slips about once in four letters, and more than twice is another word.
fn nearest_command(text: &str) -> Option<String> {
    const LETTERS_PER_SLIP: usize = 4;
    const MOST_SLIPS: usize = 2;
    let cli = Cli::command();
    let commands = cli.get_subcommands().map(|command| command.get_name());
    let (slips, command) = commands
        .filter(|command| text.len() <= command.len() + MOST_SLIPS)
        .map(|command| (strsim::damerau_levenshtein(command, text), command))
        .min_by_key(|&(slips, _)| slips)?;
    let allowed = command.len().div_ceil(LETTERS_PER_SLIP).min(MOST_SLIPS);
    (slips <= allowed).then(|| command.to_owned())
}

pub fn quiz(exercise: &Exercise, problem: &ProblemOptions, display: &DisplayOptions) -> Result<()> {
    ensure!(
        has_screen(),
        "quiz needs a terminal; worksheet prints exercises"
    );
    let seed = exercise.seed.unwrap_or_else(new_seed);
    let named = problem.named()?;
    let is_random = named.is_none();
    let source =
        named.unwrap_or_else(|| Source::new(Rng(seed).exercise(exercise.symbols), Vec::new()));
    let (source, code) = problem.source_and_code(Some(source), UnknownSymbols::Admit)?;
    let coding = problem.solve(&source, code.as_ref())?;
    let coded = CodedSource::new(source, coding, problem.source.framing());
    Ok(tui::run(
        coded,
        Opening::Quiz { seed, is_random },
        display.look(),
    )?)
}
