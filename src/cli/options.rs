//! The options that many commands share. The doc comments are the help.

use std::ffi::OsString;
use std::fmt::Display;
use std::num::NonZeroU32;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::sync::Arc;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{ArgGroup, Args, ColorChoice};
use encoding_rs::Encoding;
use strum::VariantArray;

use crate::huffman::flat::{Form, LeafMark};
use crate::huffman::{
    Arity, BlockSize, Convention, FirstBit, Method, Order, QueueKind, Recipe, Repertoire, Ties,
    Unit,
};
use crate::input::Decimal;
use crate::input::reader::encoding_named;
use crate::layout::Charset;
use crate::tui::Look;

/// Any variant of an enum, by the name that it shows.
pub fn choice<T: VariantArray + Display + Copy + Send + Sync>() -> impl TypedValueParser<Value = T>
{
    PossibleValuesParser::new(T::VARIANTS.iter().map(T::to_string)).try_map(|name| {
        T::VARIANTS
            .iter()
            .copied()
            .find(|variant| variant.to_string() == name)
            .ok_or("unknown value")
    })
}

#[derive(Args)]
#[command(group = ArgGroup::new("read").multiple(true).args(["weights", "table", "code", "code_file", "lengths"]))]
pub struct ProblemOptions {
    #[command(flatten)]
    pub source: SourceOptions,
    #[command(flatten)]
    pub convention: ConventionOptions,
    #[command(flatten)]
    pub method: MethodOptions,
}

#[derive(Args)]
#[command(next_help_heading = "Source (at most one)")]
pub struct SourceOptions {
    /// Count the symbols of this text
    #[arg(long, group = "source", allow_hyphen_values = true)]
    pub text: Option<OsString>,
    /// Count the symbols of this file; - is standard input
    #[arg(short, long, value_name = "PATH", group = "source")]
    pub file: Option<PathBuf>,
    /// a=45,b=13 or a:0.25 b:1/3 EOF:5% or 45,13,12
    #[arg(
        short,
        long,
        value_name = "LIST",
        group = "source",
        allow_hyphen_values = true
    )]
    pub weights: Option<String>,
    /// A table of weights: CSV, Markdown, JSON, .xlsx
    #[arg(short, long, value_name = "PATH", group = "source")]
    pub table: Option<PathBuf>,
    /// A built-in example
    #[arg(short = 'x', long, value_name = "NAME", group = "source")]
    pub example: Option<String>,
    /// char, grapheme, byte, word or token
    #[arg(long, default_value = "char", value_parser = choice::<Unit>(), hide_possible_values = true)]
    pub unit: Unit,
    /// Code N symbols at a time
    #[arg(long, value_name = "N", value_parser = block)]
    pub block: Option<BlockSize>,
    /// Add the symbol EOF, which ends a message
    #[arg(long)]
    pub eof: bool,
    /// Count each letter as its capital, also in a message and in a given code
    #[arg(long)]
    pub ignore_case: bool,
    /// The same, and leave out all that is no letter
    #[arg(long)]
    pub letters: bool,
    /// Under --unit byte, give the weight 1 to each byte that does not occur
    #[arg(long)]
    pub all_bytes: bool,
    /// The column of weights or words, by name or number
    #[arg(long, requires = "read")]
    pub column: Option<String>,
    /// The workbook's sheet, by name or number
    #[arg(long, requires = "read")]
    pub sheet: Option<String>,
    /// Exactly these lines are the data, counting from 1
    #[arg(long, value_name = "FIRST-LAST", requires = "read", value_parser = rows)]
    pub rows: Option<RangeInclusive<usize>>,
    /// The decimal mark: point or comma
    #[arg(long, value_name = "MARK", requires = "read")]
    #[arg(value_parser = choice::<Decimal>(), hide_possible_values = true)]
    pub decimal: Option<Decimal>,
    /// The encoding of a table or a code file, such as windows-1251
    #[arg(long, value_name = "NAME", requires = "read")]
    #[arg(value_parser = |name: &str| encoding_named(name).ok_or("no such encoding"))]
    pub encoding: Option<&'static Encoding>,
    /// The symbols of a list, a table or a code are numbers: 97 or 0x61 for a
    #[arg(long, requires = "read")]
    pub char_codes: bool,
}

fn block(text: &str) -> Result<BlockSize, &'static str> {
    text.parse()
        .ok()
        .and_then(BlockSize::new)
        .ok_or("it must be from 1 to 255")
}

fn repertoire(text: &str) -> Result<Arc<Repertoire>, &'static str> {
    Repertoire::new(text)
        .map(Arc::new)
        .ok_or("it must have two characters or more, each once")
}

fn rows(text: &str) -> Result<RangeInclusive<usize>, &'static str> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    match (first.parse(), last.parse()) {
        (Ok(first @ 1..), Ok(last)) if first <= last => Ok(first..=last),
        _ => Err("give the first line and the last, such as 2-27"),
    }
}

/// `check` judges a given code under `--max-length` and `--arity`; the other commands refuse those.
pub const BUILDING: [&str; 3] = ["queue", "method", "canonical"];

#[derive(Args)]
#[command(next_help_heading = "Convention")]
pub struct ConventionOptions {
    /// oldest, merged-first or heap
    #[arg(long, default_value = "oldest", value_parser = choice::<Ties>(), hide_possible_values = true)]
    ties: Ties,
    /// The leaves' age: input, symbol or reverse
    #[arg(long, default_value = "input", value_parser = choice::<Order>(), hide_possible_values = true)]
    order: Order,
    /// The bit of the node taken first
    #[arg(long, value_name = "0|1", default_value = "0", value_parser = choice::<FirstBit>(), hide_possible_values = true)]
    first_bit: FirstBit,
}

#[derive(Args)]
#[command(next_help_heading = "Method")]
pub struct MethodOptions {
    /// Use this code: a=0,b=10,c=11
    #[arg(long, group = "given", allow_hyphen_values = true, conflicts_with_all = BUILDING)]
    pub code: Option<String>,
    /// Use the code in this file: a table, a dictionary, or what codes saved
    #[arg(long, value_name = "PATH", group = "given", conflicts_with_all = BUILDING)]
    pub code_file: Option<PathBuf>,
    /// Use the canonical code with these lengths: a=1,b=2,c=2
    #[arg(long, value_name = "LIST", group = "given", conflicts_with = "arity", conflicts_with_all = BUILDING)]
    pub lengths: Option<String>,
    /// Use the code of this flattened tree: 01a01b1c
    #[arg(long, value_name = "TEXT", group = "given", conflicts_with = "arity", conflicts_with_all = BUILDING)]
    pub tree: Option<OsString>,
    /// Give the symbols that the given code lacks the best free words
    #[arg(long, requires = "given", conflicts_with = "lengths")]
    pub complete: bool,
    /// preorder, postorder, shape, bits or brackets
    #[arg(long, value_name = "FORM", requires = "tree", default_value = "preorder", value_parser = choice::<Form>(), hide_possible_values = true)]
    pub tree_form: Form,
    /// The mark of a leaf in a flattened tree
    #[arg(long, value_name = "0|1", default_value = "1", value_parser = choice::<LeafMark>(), hide_possible_values = true)]
    pub leaf_mark: LeafMark,
    /// heap, list or two-queues
    #[arg(long, default_value = "heap", value_parser = choice::<QueueKind>(), hide_possible_values = true)]
    queue: QueueKind,
    /// huffman, shannon-fano, shannon, fixed, or the adaptive fgk or vitter
    #[arg(long, value_parser = choice::<Method>(), hide_possible_values = true)]
    pub method: Option<Method>,
    /// The characters that an adaptive code may have to spell
    #[arg(long, value_name = "TEXT", requires = "method", conflicts_with_all = ["unit", "block", "eof"], allow_hyphen_values = true, value_parser = repertoire)]
    pub alphabet: Option<Arc<Repertoire>>,
    /// Encode or decode from the adaptive tree that this text has left
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub after: Option<OsString>,
    /// Assign the words by length, as DEFLATE does
    #[arg(long)]
    canonical: bool,
    /// No word longer than N
    #[arg(long, value_name = "N")]
    max_length: Option<NonZeroU32>,
    /// Use N digits, 2 to 10
    #[arg(long, value_name = "N", value_parser = |text: &str| text.parse().ok().and_then(Arity::new).ok_or("it must be from 2 to 10"))]
    arity: Option<Arity>,
}

#[derive(Args)]
#[command(next_help_heading = "Display")]
pub struct DisplayOptions {
    /// Draw with 7-bit characters only
    #[arg(long, global = true)]
    ascii: bool,
    /// auto, always or never
    #[arg(
        long,
        global = true,
        value_name = "WHEN",
        default_value = "auto",
        hide_possible_values = true
    )]
    color: ColorChoice,
    /// Leave the mouse to the terminal
    #[arg(long, global = true)]
    no_mouse: bool,
    /// Show each step at once, with nothing sliding
    #[arg(long, global = true)]
    no_motion: bool,
}

impl ConventionOptions {
    pub fn convention(&self) -> Convention {
        Convention {
            ties: self.ties,
            order: self.order,
            first_bit: self.first_bit,
        }
    }
}

impl ProblemOptions {
    pub fn recipe(&self) -> Recipe {
        let MethodOptions {
            queue,
            method,
            canonical,
            max_length,
            arity,
            ..
        } = self.method;
        let method = method.unwrap_or_default();
        let arity = arity.unwrap_or_default();
        Recipe {
            convention: self.convention.convention(),
            queue,
            method,
            arity,
            canonical: canonical || self.method.lengths.is_some(),
            max_length,
        }
    }
}

fn variable(name: &str) -> Option<String> {
    std::env::var_os(name)
        .filter(|value| !value.is_empty())
        .map(|value| value.to_string_lossy().to_lowercase())
}

/// A locale is `language_TERRITORY.codeset@modifier`, here in lower case. One with no codeset, such
/// as `en_IN`, may well be UTF-8.
fn is_known_not_utf8(locale: &str) -> bool {
    match locale.split_once('.') {
        Some((_, codeset)) => !codeset.replace('-', "").starts_with("utf8"),
        None => matches!(locale, "c" | "posix") || locale.ends_with("@euro"),
    }
}

impl DisplayOptions {
    pub fn charset(&self) -> Charset {
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
            .into_iter()
            .find_map(variable);
        if self.ascii || locale.is_some_and(|locale| is_known_not_utf8(&locale)) {
            Charset::Ascii
        } else {
            Charset::Terminal
        }
    }

    pub fn look(&self) -> Look {
        let has_colour = self.color == ColorChoice::Always
            || self.color == ColorChoice::Auto && variable("NO_COLOR").is_none();
        Look {
            charset: self.charset(),
            has_colour,
            has_mouse: !self.no_mouse,
            has_motion: !self.no_motion,
        }
    }
}
