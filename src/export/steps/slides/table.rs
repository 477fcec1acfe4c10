//! The table beside the figure.

use std::io::{self, Write};

use itertools::Itertools;

use super::ink;
use super::room::CHARACTER;
use super::room::MAIN_HEIGHT;
use crate::export::escape;
use crate::huffman::{Solution, SymbolId};
use crate::layout::{Charset, Namer, shorten, width};
use crate::walkthrough::{Heading, Stage, WordSoFar, WordsShown, Worktable};
use crate::wording::totals::weight_name;

/// These lengths are in pixels, or are shares of the font's size.
const LARGEST_FONT: f64 = 40.0;
const LARGEST_FONT_IN_COLUMNS: f64 = 23.0;
const LINE: f64 = 1.25;
/// A longer table is set in several columns, of which there are at most so many.
const MOST_ROWS: usize = 25;
const MOST_COLUMNS: usize = 4;
const LONGEST_WORD: usize = 16;

/// Every symbol keeps its row and every column its width, so that nothing moves between slides.
pub struct TableShape {
    order: Vec<SymbolId>,
    rows: usize,
    /// These are the widths of a symbol, a weight and a word, in characters.
    widths: [usize; 3],
}

fn font_for(rows: usize) -> f64 {
    LARGEST_FONT.min(MAIN_HEIGHT / (rows + 1) as f64 / LINE)
}

impl TableShape {
    pub fn of(solution: &Solution, longest_word: usize) -> Self {
        let (alphabet, namer) = (
            &solution.alphabet,
            Namer::new(solution.forest(), Charset::Document),
        );
        let widest = |text: &dyn Fn(SymbolId) -> String| {
            alphabet.ids().map(|id| width(&text(id))).max().unwrap_or(0)
        };
        let columns = alphabet.len().div_ceil(MOST_ROWS).clamp(1, MOST_COLUMNS);
        Self {
            order: alphabet
                .ids()
                .sorted_by_key(|&id| alphabet.table_order(id))
                .collect(),
            rows: alphabet.len().div_ceil(columns).max(1),
            widths: [
                widest(&|id| namer.symbol(id)),
                widest(&|id| namer.amount(alphabet.weight(id))).max(3),
                (longest_word.max(solution.deepest()) + 1).clamp(4, LONGEST_WORD),
            ],
        }
    }

    fn font(&self) -> f64 {
        let has_columns = self.rows < self.order.len();
        font_for(self.rows).min(if has_columns {
            LARGEST_FONT_IN_COLUMNS
        } else {
            LARGEST_FONT
        })
    }

    /// Returns the width in pixels. The gaps between the cells take five characters.
    pub fn width(&self) -> f64 {
        let characters = self.widths.iter().sum::<usize>() + 5;
        (self.order.len().div_ceil(self.rows) * characters) as f64 * CHARACTER * self.font()
    }

    pub fn write(
        &self,
        out: &mut impl Write,
        solution: &Solution,
        stage: &Stage,
    ) -> io::Result<()> {
        let ([symbol, weight, word], font) = (self.widths, self.font());
        let weights = weight_name(&solution.alphabet);
        let words = if let WordsShown::Lengths(_) = stage.words {
            "length"
        } else {
            "code"
        };
        writeln!(
            out,
            r#"<div class="tables" style="--font: {font:.1}; --symbol: {symbol}ch; --weight: {weight}ch; --word: {word}ch">"#
        )?;
        for column in self.order.chunks(self.rows) {
            writeln!(
                out,
                r#"<table class="symbols"><thead><tr><th colspan="2">{weights}</th><th>{words}</th></tr></thead><tbody>"#
            )?;
            column.iter().try_for_each(|&id| row(out, stage, id))?;
            writeln!(out, "</tbody></table>")?;
        }
        writeln!(out, "</div>")
    }
}

fn row(out: &mut impl Write, stage: &Stage, id: SymbolId) -> io::Result<()> {
    if id.index() >= stage.forest.alphabet.len() {
        return writeln!(out, "<tr><td></td><td></td><td></td></tr>");
    }
    let namer = stage.namer(Charset::Document);
    let word = match stage.word(id) {
        WordSoFar::Known(word) => word.to_string(),
        WordSoFar::Ending(word) if !word.is_empty() => format!("…{word}"),
        WordSoFar::Beginning(word) if !word.is_empty() => format!("{word}…"),
        WordSoFar::Length(length) => length.to_string(),
        _ => String::new(),
    };
    writeln!(
        out,
        r#"<tr class="{}"><td>{}</td><td>{}</td><td>{}</td></tr>"#,
        ink::class(ink::role_of_symbol(stage, id)),
        escape::xml(&namer.symbol(id)),
        namer.amount(stage.forest.alphabet.weight(id)),
        shorten(&word, LONGEST_WORD)
    )
}

pub fn items(out: &mut impl Write, items: &Worktable) -> io::Result<()> {
    let heading =
        |&(Heading::Text(name) | Heading::Number(name)): &Heading| format!("<th>{name}</th>");
    let (font, headings) = (
        font_for(items.length),
        items.headings.iter().map(heading).join(""),
    );
    writeln!(
        out,
        r#"<div class="tables" style="--font: {font:.1}"><table class="items"><thead><tr>{headings}</tr></thead><tbody>"#
    )?;
    for nth in 0..items.length {
        writeln!(
            out,
            "<tr><td>{}</td></tr>",
            (items.row)(nth).cells.join("</td><td>")
        )?;
    }
    writeln!(out, "</tbody></table></div>")
}
