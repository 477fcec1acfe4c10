//! The commands and their own options. The doc comments are the help.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::builder::RangedU64ValueParser;
use clap::error::{ContextKind, ContextValue};
use clap::{
    ArgGroup, ArgMatches, Args, ColorChoice, CommandFactory, FromArgMatches, Parser, Subcommand,
};

use super::options::{
    BUILDING, ConventionOptions, DisplayOptions, ProblemOptions, SourceOptions, choice,
};
use super::packing::{PackOptions, with_named_defaults};
use crate::export::{ReportFormat, codes, grades, proof, steps, tree, worksheet};
use crate::formats::deflate::Start;
use crate::formats::packed::Packing;
use crate::input::parse_offset;
use crate::layout::Charset;
use crate::lesson::knapsack::{Amount, Items, parse_amount};
use crate::lesson::practice::exercise::SYMBOLS;
use crate::lesson::practice::task::Question;
use crate::walkthrough::Stride;
use crate::wording::totals::Compression;

const SHORT_EXAMPLES: &str = "\
Examples:
  huffscope \"go go gophers\"           step through your own text
  huffscope codes -w a=45,b=13,c=12   print a code table
  huffscope inspect access.log.gz     see the codes that gzip chose";

const EXAMPLES: &str = "\
Examples:
  huffscope                               step through the six-letter example
  huffscope \"go go gophers\"               explore your own text
  huffscope codes -w a=45,b=13,c=12       print a code table
  huffscope codes -w 0.8,0.2 --block 2    code pairs of symbols
  huffscope tree -t hw.csv --format svg   draw the tree of a table
  huffscope check -w 5,2,1 --code a=0,b=10,c=11
  huffscope inspect access.log.gz         see the codes that gzip chose";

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

/// Explore Huffman coding: watch a code being built, check one, or open a gzip
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true, disable_help_subcommand = true, after_help = SHORT_EXAMPLES, after_long_help = EXAMPLES, max_term_width = 100)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub explorer: ExplorerArgs,
    #[command(flatten)]
    pub display: DisplayOptions,
}

/// Exits on bad usage.
pub fn parse() -> (Cli, ArgMatches) {
    let arguments: Vec<_> = std::env::args_os().collect();
    let mut command = showing_first(Cli::command(), &FIRST_OPTIONS)
        .mut_subcommands(|command| showing_first(with_named_defaults(command), &COMMON_OPTIONS))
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

/// A stray argument that names a file was probably meant as the source.
fn with_tip(mut error: clap::Error) -> clap::Error {
    if let Some(ContextValue::String(name)) = error.get(ContextKind::InvalidArg)
        && Path::new(name).is_file()
    {
        let tip = "to read that file, put --table or --file before it".into();
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip]));
    }
    error
}

#[derive(Args)]
pub struct ExplorerArgs {
    /// Text to explore; with no source, "mississippi river"
    #[arg(value_name = "TEXT", group = "source")]
    pub words: Option<OsString>,
    #[command(flatten)]
    pub problem: ProblemOptions,
    /// Open after K merges
    #[arg(long, value_name = "K", help_heading = "Display")]
    pub merge: Option<usize>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the code table and its totals
    Codes {
        /// How to write it
        #[arg(long, default_value = "text", value_parser = choice::<codes::Format>())]
        format: codes::Format,
        /// The bits per symbol that the compression ratio is against
        #[arg(long, value_name = "BITS", default_value_t = Compression::USUAL_BASELINE, value_parser = baseline)]
        baseline: f64,
        /// Also list every optimal list of lengths
        #[arg(long, conflicts_with_all = ["max_length", "arity"])]
        all: bool,
        #[command(flatten)]
        problem: ProblemOptions,
    },
    /// Print the worked solution
    Steps(StepsArgs),
    /// Draw the tree, or the forest after some merges
    Tree {
        /// How to draw it, or to flatten it
        #[arg(long, default_value = "text", value_parser = choice::<tree::Format>())]
        format: tree::Format,
        /// Draw the forest after K merges
        #[arg(long, value_name = "K")]
        merge: Option<usize>,
        #[command(flatten)]
        problem: ProblemOptions,
    },
    /// Turn a message into bits
    Encode {
        /// The message, or - for standard input; with no source, it is its own
        message: OsString,
        #[command(flatten)]
        packed: PackOptions,
        #[command(flatten)]
        problem: ProblemOptions,
    },
    /// Turn bits into a message
    Decode {
        /// The bits, or - for standard input; white space is ignored
        bits: OsString,
        #[command(flatten)]
        packed: PackOptions,
        #[command(flatten)]
        problem: ProblemOptions,
    },
    /// Judge a code, or grade a folder of them
    Check(CheckArgs),
    /// Turn a code into Huffman's by the exchange argument
    Prove(ProveArgs),
    /// Set the methods and the queues side by side
    Compare {
        /// How to write it
        #[arg(long, default_value = "text", value_parser = choice::<ReportFormat>())]
        format: ReportFormat,
        #[command(flatten)]
        problem: ProblemOptions,
    },
    /// Predict each step, on a random exercise or a source
    Quiz {
        #[command(flatten)]
        exercise: Exercise,
        #[command(flatten)]
        problem: ProblemOptions,
    },
    /// Print exercises: random ones, or one on a source
    Worksheet(WorksheetArgs),
    /// Write FILE.gz with Huffman coding alone
    Compress(FileArgs),
    /// Read any gzip or zlib file
    Decompress {
        #[command(flatten)]
        files: FileArgs,
        #[command(flatten)]
        stream: StreamArgs,
    },
    /// Open the codes inside a gzip, zlib, PNG, zip or JPEG file, or a packed one
    Inspect(InspectArgs),
    /// List the built-in examples
    Examples,
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    Man,
}

#[derive(Args)]
pub struct StepsArgs {
    /// How to write it; html makes slides, and latex a handout
    #[arg(long, default_value = "text", value_parser = choice::<steps::Format>())]
    pub format: steps::Format,
    /// The size of a step
    #[arg(long, default_value = "merge", value_parser = choice::<Stride>())]
    pub detail: Stride,
    /// The title of the slides or the document
    #[arg(long, value_name = "TEXT")]
    pub title: Option<String>,
    /// Go on to encode this message
    #[arg(long, value_name = "MESSAGE", allow_hyphen_values = true)]
    pub encode: Option<OsString>,
    /// Go on to decode these bits
    #[arg(long, value_name = "BITS")]
    pub decode: Option<String>,
    #[command(flatten)]
    pub problem: ProblemOptions,
}

#[derive(Args)]
pub struct ProveArgs {
    /// How to write it; html makes slides, and latex a handout
    #[arg(long, default_value = "text", value_parser = choice::<proof::Format>())]
    pub format: proof::Format,
    /// Show only where greed fails, on a knapsack that holds this weight
    #[arg(long, value_name = "CAPACITY", conflicts_with_all = ["source", "given", "ties", "order", "first_bit", "method", "queue", "canonical", "max_length", "arity"], value_parser = parse_amount)]
    pub knapsack: Option<Amount>,
    /// Up to 20 items for the knapsack [default: 60:10,100:20,120:30]
    #[arg(long, value_name = "VALUE:WEIGHT,...", requires = "knapsack")]
    pub items: Option<Items>,
    #[command(flatten)]
    pub problem: ProblemOptions,
}

#[derive(Args)]
#[command(group = ArgGroup::new("read").multiple(true).args(["weights", "table"]))]
#[command(mut_arg("symbols", |symbols| symbols.conflicts_with("source")))]
pub struct WorksheetArgs {
    #[command(flatten)]
    pub exercise: Exercise,
    /// How many exercises
    #[arg(long, value_name = "N", default_value = "3", conflicts_with = "source", value_parser = exercise_number())]
    pub count: usize,
    /// What to ask about each exercise
    #[arg(long, value_name = "LIST", value_delimiter = ',', default_value = "code,total,encode,decode,efficiency", value_parser = choice::<Question>())]
    pub questions: Vec<Question>,
    /// The word to encode [default: one that suits the symbols]
    #[arg(long, value_name = "WORD", allow_hyphen_values = true)]
    pub encode: Option<OsString>,
    /// Add the worked solutions
    #[arg(long)]
    pub key: bool,
    /// Print the worked solutions alone
    #[arg(long)]
    pub key_only: bool,
    /// How to write it
    #[arg(long, default_value = "markdown", value_parser = choice::<worksheet::Format>())]
    pub format: worksheet::Format,
    #[command(flatten)]
    pub source: SourceOptions,
    #[command(flatten)]
    pub convention: ConventionOptions,
}

#[derive(Args)]
#[command(mut_group("read", |group| group.arg("answers")))]
pub struct CheckArgs {
    /// Grade these files, and all in these folders; exit status 1 unless all are right
    #[arg(long, value_name = "PATH", num_args = 1.., group = "given", conflicts_with = "complete", conflicts_with_all = BUILDING)]
    pub answers: Vec<PathBuf>,
    /// Accept only the very code that the convention gives
    #[arg(long)]
    pub exact: bool,
    /// Judge against the worksheet with this seed
    #[arg(long, value_name = "N", conflicts_with_all = ["source", "unit", "block", "eof", "letters", "ignore_case"])]
    pub seed: Option<u64>,
    /// The symbols in each exercise of that sheet
    #[arg(long, value_name = "N", default_value = "6", requires = "seed", value_parser = symbol_count())]
    pub symbols: usize,
    /// The exercise of that sheet
    #[arg(long, value_name = "K", default_value = "1", requires = "seed", value_parser = exercise_number())]
    pub exercise: usize,
    /// How to write the verdict
    #[arg(long, default_value = "text", value_parser = choice::<grades::Format>())]
    pub format: grades::Format,
    #[command(flatten)]
    pub problem: ProblemOptions,
}

fn baseline(text: &str) -> Result<f64, &'static str> {
    let is_sound = |bits: &f64| bits.is_normal() && (0.0..=1e6).contains(bits);
    text.parse()
        .ok()
        .filter(is_sound)
        .ok_or("give a number of bits above 0, such as 7")
}

fn exercise_number() -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(1..=1000)
}

fn symbol_count() -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(*SYMBOLS.start() as u64..=*SYMBOLS.end() as u64)
}

#[derive(Args)]
pub struct Exercise {
    /// The same seed gives the same exercises [default: a new one]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// Symbols in an exercise
    #[arg(long, value_name = "N", default_value = "6")]
    #[arg(value_parser = symbol_count())]
    pub symbols: usize,
}

#[derive(Args)]
#[command(group = ArgGroup::new("source").requires("pack"))]
#[command(group = ArgGroup::new("given").requires("pack"))]
pub struct InspectArgs {
    /// The file, or - for standard input
    #[arg(value_name = "FILE")]
    pub path: PathBuf,
    #[command(flatten)]
    pub stream: StreamArgs,
    /// What the file holds: "msb tree:8 count:32 message", or a name such as algs4
    #[arg(long, value_name = "PACKING", conflicts_with_all = ["raw", "offset"])]
    pub pack: Option<Packing>,
    /// Find the first difference from this file, compressed; exit status 1 if there is one
    #[arg(long, value_name = "ORIGINAL")]
    pub expect: Option<PathBuf>,
    /// List every field, a line each
    #[arg(long)]
    pub fields: bool,
    /// Print the listing, even on a terminal
    #[arg(long, value_parser = choice::<ReportFormat>())]
    pub format: Option<ReportFormat>,
    #[command(flatten)]
    pub problem: ProblemOptions,
}

#[derive(Args)]
pub struct StreamArgs {
    /// The file is bare DEFLATE
    #[arg(long)]
    raw: bool,
    /// Start at this byte, for a stream inside another file
    #[arg(long, value_name = "BYTES", default_value = "0", value_parser = |text: &str| parse_offset(text).ok_or("give a number, such as 1200 or 0x4b0"))]
    offset: u64,
}

impl StreamArgs {
    pub fn start(&self) -> Start {
        Start {
            offset: self.offset,
            is_raw: self.raw,
        }
    }
}

#[derive(Args)]
pub struct FileArgs {
    /// The files to read, which are kept [default: standard input, to standard output]
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// The file to write, or - for standard output
    #[arg(short, long, value_name = "OUT")]
    pub output: Option<PathBuf>,
    /// Write to standard output
    #[arg(short = 'c', long, conflicts_with = "output")]
    pub stdout: bool,
    /// Replace the output if it exists
    #[arg(short, long)]
    pub force: bool,
    /// Keep the input, as is always done
    #[arg(short, long)]
    pub keep: bool,
    /// Say nothing but errors
    #[arg(short, long)]
    pub quiet: bool,
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    #[test]
    fn every_option_is_consistent_has_help_and_is_in_the_manual() {
        let cli = super::Cli::command();
        let manual = include_str!("../../docs/commands.md").to_owned()
            + include_str!("../../docs/sources.md");
        cli.clone().debug_assert();
        for command in cli.get_subcommands().chain([&cli]) {
            assert!(manual.contains(command.get_name()), "{command}");
            for option in command.get_arguments() {
                assert!(
                    option.get_help().is_some()
                        && option
                            .get_long()
                            .is_none_or(|long| manual.contains(&format!("--{long}"))),
                    "{}",
                    option.get_id()
                );
            }
        }
    }
}
