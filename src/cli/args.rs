//! The commands and their own options. The doc comments are the help.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::RangedU64ValueParser;
use clap::{ArgGroup, Args, Parser, Subcommand};

use super::options::{
    BUILDING, ConventionOptions, DisplayOptions, ProblemOptions, SourceOptions, choice,
};
use super::packing::PackOptions;
use crate::export::{ReportFormat, codes, grades, proof, steps, tree, worksheet};
use crate::formats::Start;
use crate::formats::packed::Packing;
use crate::input::parse_offset;
use crate::lesson::knapsack::{Amount, Items, parse_amount};
use crate::lesson::practice::exercise::SYMBOLS;
use crate::lesson::practice::task::Question;
use crate::walkthrough::Stride;
use crate::wording::totals::Compression;

const EXAMPLES: &str = "\
Examples:
  huffscope \"go go gophers\"                       step through your own text
  huffscope codes -w a=45,b=13,c=12               print a code table
  huffscope check -w a=5,b=2,c=1 --code 0,10,11   check your answer
  huffscope inspect access.log.gz                 see the codes that gzip chose";

/// Explore Huffman coding: build a code, check one, or look inside a file
///
/// Huffman coding gives each symbol, such as a letter, a code word of 0s and 1s. A symbol's weight
/// says how often it occurs, and heavier symbols get shorter words. The method starts with one tree
/// for each symbol, and merges the two lightest trees until one is left.
///
/// Without a command, huffscope opens the explorer, which shows that step by step. Press the right
/// arrow to go on, ? for the other keys, and q to quit. A command prints its result instead, and
/// huffscope COMMAND --help explains it.
///
/// The weights come from one source: a text, a file, a list, a table or an example. A command that
/// is given none uses a classic table of six letters, except that encode counts its own message.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true, disable_help_subcommand = true, after_help = EXAMPLES, max_term_width = 100)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub explorer: ExplorerArgs,
    #[command(flatten)]
    pub display: DisplayOptions,
}

#[derive(Args)]
pub struct ExplorerArgs {
    /// The text to explore [default: "mississippi river"]
    #[arg(value_name = "TEXT", group = "source")]
    pub words: Option<OsString>,
    #[command(flatten)]
    pub problem: ProblemOptions,
    /// Open the explorer after K merges
    #[arg(long, value_name = "K", help_heading = "Display")]
    pub merge: Option<usize>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print each symbol's code word, and how many bits the code takes
    ///
    /// Under the table are the average length of a code word and the entropy, which is the lowest
    /// average that any code could have.
    ///
    /// Example: huffscope codes -w a=45,b=13,c=12
    Codes {
        /// Write the result in this format
        #[arg(long, default_value = "text", value_parser = choice::<codes::Format>())]
        format: codes::Format,
        /// Work out the compression ratio against this many bits per symbol
        #[arg(long, value_name = "BITS", default_value_t = Compression::USUAL_BASELINE, value_parser = baseline)]
        baseline: f64,
        /// Also list every choice of word lengths that is equally good
        #[arg(long, conflicts_with_all = ["max_length", "arity"])]
        all: bool,
        #[command(flatten)]
        problem: ProblemOptions,
    },
    /// Print the worked solution, or make slides of it
    ///
    /// Each merge is told in the sentences that the explorer uses.
    ///
    /// Example: huffscope steps --text "mississippi river" --format html > slides.html
    Steps(StepsArgs),
    /// Draw the code's tree, finished or after some merges
    ///
    /// The formats from preorder on write the tree on one line, as a compressor stores it.
    ///
    /// Example: huffscope tree -w a=45,b=13,c=12 --format svg > tree.svg
    Tree {
        /// Draw or write the tree in this format
        #[arg(long, default_value = "text", value_parser = choice::<tree::Format>())]
        format: tree::Format,
        /// Draw the trees as they are after K merges
        #[arg(long, value_name = "K")]
        merge: Option<usize>,
        #[command(flatten)]
        problem: ProblemOptions,
    },
    /// Turn a message into bits
    ///
    /// If you give no weights and no code, the code is built from the message itself.
    ///
    /// Example: huffscope encode cab -w a=45,b=13,c=12
    Encode {
        /// The message, or - for standard input
        message: OsString,
        #[command(flatten)]
        packed: PackOptions,
        #[command(flatten)]
        problem: ProblemOptions,
    },
    /// Turn bits into a message
    ///
    /// Give the same weights or the same code that the message was encoded with.
    ///
    /// Example: huffscope decode 11010 --code a=0,b=10,c=11
    Decode {
        /// The bits, or - for standard input; white space is ignored
        bits: OsString,
        #[command(flatten)]
        packed: PackOptions,
        #[command(flatten)]
        problem: ProblemOptions,
    },
    /// Say whether your code is right, or grade a class's answers
    ///
    /// A code is right if no word is the start of another, and no other code takes fewer bits. It
    /// need not be the one that huffscope builds. The exit status is 1 if it is wrong.
    ///
    /// Example: huffscope check -w a=45,b=13,c=12 --code a=0,b=10,c=11
    Check(CheckArgs),
    /// Show why no code takes fewer bits than Huffman's
    ///
    /// It starts from your code, or from one whose words all have the same length, and turns that
    /// into Huffman's by exchanges of which none makes the total larger.
    ///
    /// Example: huffscope prove -w a=45,b=13,c=12
    Prove(ProveArgs),
    /// Compare Huffman's code with those of other methods
    ///
    /// Example: huffscope compare --text "mississippi river"
    Compare {
        /// Write the result in this format
        #[arg(long, default_value = "text", value_parser = choice::<ReportFormat>())]
        format: ReportFormat,
        #[command(flatten)]
        problem: ProblemOptions,
    },
    /// Test yourself by predicting each merge
    ///
    /// The quiz opens in the explorer, on your own weights or else on random ones.
    ///
    /// Example: huffscope quiz --symbols 5
    Quiz {
        #[command(flatten)]
        exercise: Exercise,
        #[command(flatten)]
        problem: ProblemOptions,
    },
    /// Print exercises, with or without their solutions
    ///
    /// The exercises are random, unless you give weights of your own.
    ///
    /// Example: huffscope worksheet --seed 7 --key > sheet.md
    Worksheet(WorksheetArgs),
    /// Compress a file to FILE.gz, by Huffman coding alone
    ///
    /// Any gzip program can read the result. It is usually larger than gzip's own, because gzip
    /// also looks for strings that repeat.
    ///
    /// Example: huffscope compress access.log
    Compress(FileArgs),
    /// Decompress any gzip or zlib file
    ///
    /// Example: huffscope decompress access.log.gz
    Decompress {
        #[command(flatten)]
        files: FileArgs,
        #[command(flatten)]
        stream: StreamArgs,
    },
    /// Show the codes inside a gzip, zlib, PNG, zip or JPEG file
    ///
    /// On a terminal this opens the explorer, in which you can read the file one code word at a
    /// time. Elsewhere it prints where the bits went. If the file is damaged, it names the byte and
    /// the bit. With --pack it reads the files of your own compressor.
    ///
    /// Example: huffscope inspect access.log.gz
    Inspect(InspectArgs),
    /// List the built-in examples
    Examples,
    /// Print a script with which a shell completes the options
    Completions {
        /// The shell that the script is for
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    Man,
}

#[derive(Args)]
pub struct StepsArgs {
    /// Write the result in this format; html makes slides, and latex a handout
    #[arg(long, default_value = "text", value_parser = choice::<steps::Format>())]
    pub format: steps::Format,
    /// Make each step one merge, one operation on the heap, or one comparison
    #[arg(long, default_value = "merge", value_parser = choice::<Stride>())]
    pub detail: Stride,
    /// Give the slides or the document this title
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
    /// Write the result in this format; html makes slides, and latex a handout
    #[arg(long, default_value = "text", value_parser = choice::<proof::Format>())]
    pub format: proof::Format,
    /// Show only a problem on which the greedy method fails: a knapsack that holds this weight
    #[arg(long, value_name = "CAPACITY", conflicts_with_all = ["source", "given", "ties", "order", "first_bit", "method", "queue", "canonical", "max_length", "arity"], value_parser = parse_amount)]
    pub knapsack: Option<Amount>,
    /// Offer the knapsack these items, at most 20 [default: 60:10,100:20,120:30]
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
    /// Print this many exercises
    #[arg(long, value_name = "N", default_value = "3", conflicts_with = "source", value_parser = exercise_number())]
    pub count: usize,
    /// Ask these questions about each exercise
    #[arg(long, value_name = "LIST", value_delimiter = ',', default_value = "code,total,encode,decode,efficiency", value_parser = choice::<Question>())]
    pub questions: Vec<Question>,
    /// Ask for this word to be encoded [default: one that suits the symbols]
    #[arg(long, value_name = "WORD", allow_hyphen_values = true)]
    pub encode: Option<OsString>,
    /// Add the worked solutions
    #[arg(long)]
    pub key: bool,
    /// Print the worked solutions alone
    #[arg(long)]
    pub key_only: bool,
    /// Write the result in this format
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
    /// Grade these files, and all the files in these folders
    #[arg(long, value_name = "PATH", num_args = 1.., group = "given", conflicts_with = "complete", conflicts_with_all = BUILDING)]
    pub answers: Vec<PathBuf>,
    /// Accept only the very code that --ties, --order and --first-bit give
    #[arg(long)]
    pub exact: bool,
    /// Take the weights from the worksheet that was printed with this seed
    #[arg(long, value_name = "N", conflicts_with_all = ["source", "unit", "block", "eof", "letters", "ignore_case"])]
    pub seed: Option<u64>,
    /// Say how many symbols each exercise of that worksheet has
    #[arg(long, value_name = "N", default_value = "6", requires = "seed", value_parser = symbol_count())]
    pub symbols: usize,
    /// Take this exercise of that worksheet
    #[arg(long, value_name = "K", default_value = "1", requires = "seed", value_parser = exercise_number())]
    pub exercise: usize,
    /// Write the verdict in this format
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
    /// Make the exercises from this number, so that they can be made again
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// Give each exercise this many symbols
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
    /// Read a file from a course's compressor; encode --help explains PACKING
    #[arg(long, value_name = "PACKING", conflicts_with_all = ["raw", "offset"])]
    pub pack: Option<Packing>,
    /// Find the first bit that does not match this original file
    ///
    /// The exit status is 1 if there is one.
    #[arg(long, value_name = "ORIGINAL")]
    pub expect: Option<PathBuf>,
    /// Print every code word and every other field of the file, one on each line
    #[arg(long)]
    pub fields: bool,
    /// Print where the bits went in this format, and do not open the explorer
    #[arg(long, value_parser = choice::<ReportFormat>())]
    pub format: Option<ReportFormat>,
    #[command(flatten)]
    pub problem: ProblemOptions,
}

#[derive(Args)]
pub struct StreamArgs {
    /// Read gzip's compressed data (DEFLATE) with no header before it
    #[arg(long)]
    raw: bool,
    /// Start at this byte, for compressed data inside another file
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
    /// Write to this file, or to standard output for -
    #[arg(short, long, value_name = "OUT")]
    pub output: Option<PathBuf>,
    /// Write to standard output
    #[arg(short = 'c', long, conflicts_with = "output")]
    pub stdout: bool,
    /// Replace the output if it exists
    #[arg(short, long)]
    pub force: bool,
    /// Keep the input; it is always kept, and this option is here because gzip has it
    #[arg(short, long)]
    pub keep: bool,
    /// Print nothing but errors
    #[arg(short, long)]
    pub quiet: bool,
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    #[test]
    fn every_option_is_consistent_has_help_and_is_in_the_manual() {
        let cli = super::Cli::command();
        let manual = [
            include_str!("../../docs/commands.md"),
            include_str!("../../docs/homework.md"),
            include_str!("../../docs/methods.md"),
            include_str!("../../docs/saving.md"),
            include_str!("../../docs/sources.md"),
        ]
        .concat();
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
