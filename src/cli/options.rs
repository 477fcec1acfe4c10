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
#[command(next_help_heading = "The symbols and their weights")]
pub struct SourceOptions {
    /// Count the symbols of this text
    #[arg(long, group = "source", allow_hyphen_values = true)]
    pub text: Option<OsString>,
    /// Count the symbols of this file; - is standard input
    ///
    /// Input that is piped in is counted without this option, except by encode, decode, quiz and
    /// worksheet.
    #[arg(short, long, value_name = "PATH", group = "source")]
    pub file: Option<PathBuf>,
    /// Take the weights from this list, such as a=45,b=13,c=12
    ///
    /// A weight is a count, a decimal, a fraction or a percentage: "a:0.25 b:1/3 c:5%". Bare
    /// numbers, as in 45,13,12, are named a, b, c and so on. Put a space or a comma in quotes to
    /// make it a symbol.
    #[arg(
        short,
        long,
        value_name = "LIST",
        group = "source",
        allow_hyphen_values = true
    )]
    pub weights: Option<String>,
    /// Read the weights from a table: CSV, JSON, .xlsx and more
    ///
    /// The table may also be Markdown, LaTeX, an .ods workbook or a program's printout. Wherever
    /// its layout had to be guessed, a notice says what was read.
    #[arg(short, long, value_name = "PATH", group = "source")]
    pub table: Option<PathBuf>,
    /// Take a built-in example; huffscope examples lists them
    #[arg(short = 'x', long, value_name = "NAME", group = "source")]
    pub example: Option<String>,
    /// Count a text by char, grapheme, byte, word or token
    ///
    /// A char is one Unicode character, and a grapheme is a letter with its accents, or a whole
    /// emoji. Under word, the gaps between the words are symbols too. Under token, white space only
    /// separates and is not coded.
    #[arg(long, default_value = "char", value_parser = choice::<Unit>(), hide_possible_values = true)]
    pub unit: Unit,
    /// Give one code word to every N symbols in a row
    ///
    /// Larger blocks waste less of a bit for each symbol, but need a larger table.
    #[arg(long, value_name = "N", value_parser = block)]
    pub block: Option<BlockSize>,
    /// Add a symbol named EOF, of weight 1, which marks the end of a message
    #[arg(long)]
    pub eof: bool,
    /// Count each letter as its capital, also in a message and in a given code
    #[arg(long)]
    pub ignore_case: bool,
    /// Count only the letters, each as its capital
    #[arg(long)]
    pub letters: bool,
    /// Give the weight 1 to each byte that does not occur
    ///
    /// The code can then encode any file. This needs --unit byte.
    #[arg(long)]
    pub all_bytes: bool,
    /// Take the weights or the code words from this column, by its name or its number from 1
    #[arg(long, requires = "read")]
    pub column: Option<String>,
    /// Read this sheet of a workbook, by its name or its number from 1
    #[arg(long, requires = "read")]
    pub sheet: Option<String>,
    /// Read exactly these lines of a table, counting from 1
    #[arg(long, value_name = "FIRST-LAST", requires = "read", value_parser = rows)]
    pub rows: Option<RangeInclusive<usize>>,
    /// Say whether the decimal mark of a table is a point or a comma
    #[arg(long, value_name = "MARK", requires = "read")]
    #[arg(value_parser = choice::<Decimal>(), hide_possible_values = true)]
    pub decimal: Option<Decimal>,
    /// Read a table in this character encoding, such as windows-1251
    #[arg(long, value_name = "NAME", requires = "read")]
    #[arg(value_parser = |name: &str| encoding_named(name).ok_or("no such encoding"))]
    pub encoding: Option<&'static Encoding>,
    /// Take the symbols of a table for character numbers, so that 97 or 0x61 is a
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
#[command(next_help_heading = "Choices on which books differ")]
pub struct ConventionOptions {
    /// Break ties by the rule oldest, merged-first or heap
    ///
    /// Where two trees weigh the same, either may be taken, and the total is the same. oldest takes
    /// the one that has waited longest. merged-first takes merged trees before single symbols, and
    /// the newest of them first. heap takes whichever a plain binary heap gives, as most programs
    /// do.
    #[arg(long, default_value = "oldest", value_parser = choice::<Ties>(), hide_possible_values = true)]
    ties: Ties,
    /// Queue the symbols in the order input, symbol or reverse
    ///
    /// This matters only at ties. input is the order in which the symbols were given, symbol sorts
    /// them by character number, and reverse turns the given order round.
    #[arg(long, default_value = "input", value_parser = choice::<Order>(), hide_possible_values = true)]
    order: Order,
    /// Give this bit to the lighter tree of a merge
    #[arg(long, value_name = "0|1", default_value = "0", value_parser = choice::<FirstBit>(), hide_possible_values = true)]
    first_bit: FirstBit,
}

#[derive(Args)]
#[command(next_help_heading = "Your own code, or another method")]
pub struct MethodOptions {
    /// Use your own code, such as a=0,b=10,c=11
    #[arg(long, group = "given", allow_hyphen_values = true, conflicts_with_all = BUILDING)]
    pub code: Option<String>,
    /// Use the code in this file, which may be any table or what the command codes has saved
    #[arg(long, value_name = "PATH", group = "given", conflicts_with_all = BUILDING)]
    pub code_file: Option<PathBuf>,
    /// Use the code whose words have these lengths, such as a=1,b=2,c=2
    ///
    /// The words are assigned as under --canonical.
    #[arg(long, value_name = "LIST", group = "given", conflicts_with = "arity", conflicts_with_all = BUILDING)]
    pub lengths: Option<String>,
    /// Use the code of this tree, written on one line as (a (b c)) or 01a01b1c
    ///
    /// In the second form, 0 is a node with two children, and 1 is a leaf with its symbol after it.
    #[arg(long, value_name = "TEXT", group = "given", conflicts_with = "arity", conflicts_with_all = BUILDING)]
    pub tree: Option<OsString>,
    /// Give the best unused code words to the symbols that your own code lacks
    #[arg(long, requires = "given", conflicts_with = "lengths")]
    pub complete: bool,
    /// Say how --tree is written: preorder, postorder, shape, bits or brackets
    ///
    /// To see each form, give its name to huffscope tree --format.
    #[arg(long, value_name = "FORM", requires = "tree", default_value = "preorder", value_parser = choice::<Form>(), hide_possible_values = true)]
    pub tree_form: Form,
    /// Mark a leaf with this digit, in a tree that is written on one line
    #[arg(long, value_name = "0|1", default_value = "1", value_parser = choice::<LeafMark>(), hide_possible_values = true)]
    pub leaf_mark: LeafMark,
    /// Keep the waiting trees in a heap, a list or two-queues
    ///
    /// All three give the same code, by different work.
    #[arg(long, default_value = "heap", value_parser = choice::<QueueKind>(), hide_possible_values = true)]
    queue: QueueKind,
    /// Build the code by another method, such as shannon-fano
    ///
    /// The methods are huffman, which is the default, shannon-fano, shannon, fixed, fgk and vitter.
    /// fixed gives every code word the same length. fgk and vitter are
    /// adaptive: they change the tree after each symbol of a text, so that no table has to be sent.
    #[arg(long, value_parser = choice::<Method>(), hide_possible_values = true)]
    pub method: Option<Method>,
    /// Let an adaptive code send a new symbol by its place among these characters
    ///
    /// Without this option, a symbol is sent in UTF-8 the first time that it occurs.
    #[arg(long, value_name = "TEXT", requires = "method", conflicts_with_all = ["unit", "block", "eof"], allow_hyphen_values = true, value_parser = repertoire)]
    pub alphabet: Option<Arc<Repertoire>>,
    /// Start an adaptive code from the tree that this text leaves behind
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub after: Option<OsString>,
    /// Number the code words in order of length, as gzip does
    ///
    /// Every word keeps its length, so the total stays the same, and the lengths alone are enough
    /// to rebuild the code.
    #[arg(long)]
    canonical: bool,
    /// Build the best code that has no word longer than N bits
    #[arg(long, value_name = "N")]
    max_length: Option<NonZeroU32>,
    /// Write the code words with N different digits, from 2 to 10
    #[arg(long, value_name = "N", value_parser = |text: &str| text.parse().ok().and_then(Arity::new).ok_or("it must be from 2 to 10"))]
    arity: Option<Arity>,
}

#[derive(Args)]
#[command(next_help_heading = "Display")]
pub struct DisplayOptions {
    /// Draw with 7-bit characters only
    #[arg(long, global = true)]
    ascii: bool,
    /// Use colour always, never, or by auto unless NO_COLOR is set
    #[arg(
        long,
        global = true,
        value_name = "WHEN",
        default_value = "auto",
        hide_possible_values = true
    )]
    color: ColorChoice,
    /// Leave the mouse to the terminal, so that text can be selected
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
