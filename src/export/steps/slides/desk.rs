//! The desk of a slide: the text, and whatever the moment needs beside it.

use std::io::{self, Write};
use std::ops::Range;

use super::ink;
use crate::export::escape;
use crate::export::steps::Tour;
use crate::export::steps::stops::{Line, working_lines};
use crate::huffman::decode::{DecodedWord, Meaning};
use crate::huffman::{Coding, Sample, Solution, SymbolId, Word};
use crate::layout::{Charset, Namer, shorten, width};
use crate::walkthrough::{
    Chapter, DecodedMessage, EncodedMessage, EncodedPiece, MethodPane, Role, Stage, Story,
    TapeCell, Walkthrough, Worktable,
};
use crate::wording::totals::{Yardstick, cost, yardsticks};

/// So many characters fit on a line of the desk.
const LINE: usize = 96;
const MOST_ENLARGED: f64 = 1.5;
const LONGEST_WORD: usize = 32;
/// A table that is worked down shows at most so many of its latest rows.
const LATEST_ROWS: usize = 4;

/// A symbol above its code word. The two always stand on one line.
struct Pair {
    symbol: String,
    word: String,
    /// So many digits of the word have been written or read.
    done: usize,
    is_named: bool,
}

pub struct Desk<'t> {
    tour: &'t Tour,
    sample: Option<Sample>,
}

impl<'t> Desk<'t> {
    pub fn new(tour: &'t Tour) -> Self {
        Self {
            tour,
            sample: Sample::of(&tour.solution.alphabet),
        }
    }

    pub fn write(&self, out: &mut impl Write, story: &Story) -> io::Result<()> {
        let (solution, stage) = (&self.tour.solution, story.stage());
        let namer = stage.namer(Charset::Document);
        writeln!(out, "<aside>")?;
        match (
            story.method_pane(Charset::Document),
            story.tape(Charset::Document),
            &self.tour.coding,
        ) {
            (_, _, Some(coding)) if story.is_at_result() => {
                sizes(out, coding, &yardsticks(coding))?
            }
            (_, None, Some(coding)) if story.chapter() == Chapter::Weights => {
                let mut others = yardsticks(coding);
                others.pop();
                sizes(out, coding, &others)?;
            }
            (MethodPane::Encoding { message, written }, ..) => {
                pairs(
                    out,
                    "encoded",
                    &encoded(message, written, namer),
                    written.checked_sub(1),
                )?;
            }
            (MethodPane::Decoding { message, read }, ..) => {
                pairs(
                    out,
                    "decoded",
                    &decoded(message, read, namer),
                    message.place_after(read),
                )?;
            }
            (MethodPane::Decoded(message), ..) => pairs(
                out,
                "decoded",
                &decoded(message, message.digits.len(), namer),
                None,
            )?,
            (_, Some(tape), _) => {
                self.text(out, &stage)?;
                pairs(
                    out,
                    "sent",
                    &Vec::from_iter((0..tape.length).map(|nth| sent((tape.cell)(nth)))),
                    tape.current,
                )?;
            }
            (MethodPane::Worktable(table), ..) => {
                self.text(out, &stage)?;
                lines(out, &[latest_rows(&table)])?;
            }
            (pane, ..) => {
                self.text(out, &stage)?;
                if story.chapter() != Chapter::Count && matches!(pane, MethodPane::Queue(_)) {
                    lines(out, &working_lines(solution, story, Charset::Document))?;
                }
            }
        }
        writeln!(out, "</aside>")
    }

    /// Shows the start of the text, with the symbols of this step lit.
    fn text(&self, out: &mut impl Write, stage: &Stage) -> io::Result<()> {
        let Some(Sample { symbols, is_whole }) = &self.sample else {
            return Ok(());
        };
        let solution: &Solution = &self.tour.solution;
        let label = |symbol| {
            Namer::new(solution.forest(), Charset::Document).symbol(symbol)
                + solution.alphabet.separator
        };
        let class = |symbol: SymbolId, bytes: &Range<usize>| match &stage.counted {
            Some(counted) if bytes.start >= counted.end => "later".into(),
            Some(counted) => ink::class((bytes == counted).then_some(Role::New)),
            None => ink::class(ink::role_of_symbol(stage, symbol)),
        };
        let shown = page(
            symbols.iter().map(|&(symbol, _)| width(&label(symbol))),
            0,
            LINE,
        );
        let size = enlarged(
            symbols[shown.clone()]
                .iter()
                .map(|&(symbol, _)| width(&label(symbol)))
                .sum(),
        );
        write!(out, r#"<div class="text" style="{size}">"#)?;
        for (symbol, bytes) in &symbols[shown.clone()] {
            write!(
                out,
                r#"<code class="{}">{}</code>"#,
                class(*symbol, bytes),
                escape::xml(&label(*symbol))
            )?;
        }
        writeln!(
            out,
            "{}</div>",
            if *is_whole && shown.end == symbols.len() {
                ""
            } else {
                "…"
            }
        )
    }
}

/// Cuts items of these widths into pages with so much room, and returns the one with `current`.
fn page(widths: impl Iterator<Item = usize>, current: usize, room: usize) -> Range<usize> {
    let (mut page, mut used) = (0..0, 0);
    for width in widths {
        if used + width > room && page.end > current {
            break;
        } else if used + width > room {
            (page.start, used) = (page.end, 0);
        }
        (page.end, used) = (page.end + 1, used + width);
    }
    page
}

fn encoded(message: &EncodedMessage, written: usize, namer: Namer) -> Vec<Pair> {
    let pair = |(nth, piece): (usize, &EncodedPiece)| Pair {
        symbol: piece
            .piece
            .symbol
            .as_ref()
            .map_or("?".into(), |&symbol| namer.symbol(symbol)),
        word: message.bits[piece.bits.clone()].into(),
        done: if nth < written { piece.bits.len() } else { 0 },
        is_named: true,
    };
    message.pieces.iter().enumerate().map(pair).collect()
}

fn decoded(message: &DecodedMessage, read: usize, namer: Namer) -> Vec<Pair> {
    let pair = |(word, _): &(DecodedWord, usize)| Pair {
        symbol: if let Meaning::Symbol(symbol) = word.meaning {
            namer.symbol(symbol)
        } else {
            "?".into()
        },
        word: Word::from_iter(message.digits[word.digits.clone()].iter().copied()).to_string(),
        done: read.saturating_sub(word.digits.start),
        is_named: read >= word.digits.end,
    };
    message.words.iter().map(pair).collect()
}

fn sent(
    TapeCell {
        label,
        word,
        spelling,
    }: TapeCell,
) -> Pair {
    let word = format!("{word} {spelling}").trim().to_owned();
    Pair {
        symbol: label,
        done: word.len(),
        word,
        is_named: true,
    }
}

/// `kind` is a class, by which the style sheet hides or dims the digits that are yet to come.
fn pairs(
    out: &mut impl Write,
    kind: &str,
    pairs: &[Pair],
    current: Option<usize>,
) -> io::Result<()> {
    let width_of = |pair: &Pair| width(&pair.symbol).max(pair.word.len().min(LONGEST_WORD)) + 1;
    let shown = page(pairs.iter().map(width_of), current.unwrap_or(0), LINE);
    let used: usize = pairs[shown.clone()].iter().map(width_of).sum();
    let (size, more) = (
        enlarged(used),
        |has_more| if has_more { "<li>…</li>" } else { "" },
    );
    write!(
        out,
        r#"<ol class="pairs {kind}" style="{size}; min-width: {used}ch">{}"#,
        more(shown.start > 0)
    )?;
    for nth in shown.clone() {
        let Pair {
            symbol,
            word,
            done,
            is_named,
        } = &pairs[nth];
        let word = shorten(word, LONGEST_WORD);
        let (done, to_come) = word.split_at(word.floor_char_boundary(*done));
        let (class, done) = match current == Some(nth) {
            true => (ink::class(Some(Role::New)), ink::digits(done)),
            false => (ink::class(None), done.into()),
        };
        let state = if *is_named { "named" } else { "unnamed" };
        write!(
            out,
            r#"<li class="{state}"><code class="{class}">{}</code><samp>{done}<s>{to_come}</s></samp></li>"#,
            escape::xml(symbol)
        )?;
    }
    writeln!(out, "{}</ol>", more(shown.end < pairs.len()))
}

/// Older rows give way, so that the newest is shown and the type keeps its size.
fn latest_rows(table: &Worktable) -> Line {
    let end = table.length.min(table.current.unwrap_or(0) + 1);
    let item = |nth| {
        (
            (table.row)(nth).cells.join("  "),
            (table.current == Some(nth)).then_some(Role::New),
        )
    };
    let mut line = Line {
        name: table.title.to_lowercase(),
        items: (end.saturating_sub(LATEST_ROWS)..end).map(item).collect(),
    };
    while line.items.len() > 1 && characters_in(&line) as f64 * MOST_ENLARGED > LINE as f64 {
        line.items.remove(0);
    }
    line
}

/// Each item's box takes the room of one more character.
fn characters_in(line: &Line) -> usize {
    width(&line.text()) + line.items.len()
}

/// A line that is too long shows its start.
pub fn lines(out: &mut impl Write, lines: &[Line]) -> io::Result<()> {
    let size = enlarged(lines.iter().map(characters_in).sum());
    write!(out, r#"<div class="lines" style="{size}">"#)?;
    for Line { name, items } in lines {
        let shown = page(items.iter().map(|(text, _)| width(text) + 2), 0, 2 * LINE);
        write!(out, r#"<ol><li class="name">{name}</li>"#)?;
        for (text, role) in &items[shown.clone()] {
            write!(
                out,
                r#"<li class="{}">{}</li>"#,
                ink::class(*role),
                escape::xml(text)
            )?;
        }
        writeln!(
            out,
            "{}</ol>",
            if shown.end < items.len() {
                r#"<li class="name">…</li>"#
            } else {
                ""
            }
        )?;
    }
    writeln!(out, "</div>")
}

fn sizes(out: &mut impl Write, coding: &Coding, sizes: &[Yardstick]) -> io::Result<()> {
    let largest = sizes.iter().map(|size| size.total).fold(1, u128::max);
    let is_least = sizes.len() > 1 && sizes.iter().all(|size| coding.size() <= size.total);
    write!(
        out,
        r#"<div class="sizes{}">"#,
        if is_least { " least" } else { "" }
    )?;
    for Yardstick { name, total } in sizes {
        let (figure, percent) = (
            cost(coding.solution(), *total),
            100.0 * *total as f64 / largest as f64,
        );
        write!(
            out,
            r#"<span>{name}</span><b>{figure}</b><i style="width: {percent:.1}%"></i>"#
        )?;
    }
    writeln!(out, "</div>")
}

/// Returns the style by which a line of so few characters is set larger.
fn enlarged(characters: usize) -> String {
    format!(
        "--larger: {:.2}",
        (LINE as f64 / characters.max(1) as f64).clamp(1.0, MOST_ENLARGED)
    )
}
