//! A filled-in copy of our Markdown worksheet. We wrote its form, so it needs no guess.

use std::ops::Range;

use super::document::Document;
use super::printed::{markdown_cells, unguarded};
use crate::huffman::{Alphabet, Symbol, Word};
use crate::input::{Error, GivenCode, Naming, Place, Problem};
use crate::layout::{Charset, quoted};

const HEADING: &str = "## Exercise ";
/// An editor may change the mark of a list's items.
const LIST_MARKS: [&str; 3] = ["- ", "* ", "+ "];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CodeRow {
    /// The table has only its weights, so the code was not asked for.
    Absent,
    Blank,
    Written,
}

pub struct SheetExercise {
    /// These count from 0.
    pub(super) table_lines: Range<usize>,
    /// Each row of the table has its line, its name and its other cells.
    rows: Vec<(usize, String, Vec<String>)>,
    /// These are the lines under the table, without their Markdown.
    pub lines: Vec<String>,
}

impl Document<'_> {
    /// Returns the numbers of its exercises, of which there are none unless it is our worksheet.
    pub fn exercises(&self) -> Vec<usize> {
        self.text().lines().filter_map(number_in_heading).collect()
    }

    pub fn sheet_exercise(&self, number: usize) -> Option<SheetExercise> {
        let start = 1 + self
            .text()
            .lines()
            .position(|line| number_in_heading(line) == Some(number))?;
        let lines: Vec<_> = self
            .text()
            .lines()
            .skip(start)
            .take_while(|line| !line.starts_with("## "))
            .map(str::trim)
            .collect();
        let first_item = lines.iter().position(|line| list_item(line).is_some());
        let (table, list) = lines.split_at(first_item.unwrap_or(lines.len()));
        let row = |(number, line): (usize, &&str)| {
            let mut cells = markdown_cells(line)?
                .into_iter()
                .map(|cell| cell.trim().to_owned());
            Some((number, cells.next()?, cells.collect()))
        };
        Some(SheetExercise {
            table_lines: start..start + table.len(),
            rows: (start + 1..).zip(table).filter_map(row).collect(),
            lines: list
                .iter()
                .map(|&line| unguarded(&without_blank(list_item(line).unwrap_or(line))))
                .collect(),
        })
    }
}

impl SheetExercise {
    fn rows(&self, wanted: &str) -> impl Iterator<Item = (usize, &[String])> {
        let rows = self.rows.iter().filter(move |(_, name, _)| name == wanted);
        rows.map(|(line, _, cells)| (*line, &cells[..]))
    }

    pub fn code_row(&self) -> CodeRow {
        match self
            .rows("code")
            .map(|(_, cells)| !cells.concat().is_empty())
            .max()
        {
            None if self.rows("weight").next().is_some() => CodeRow::Absent,
            Some(false) => CodeRow::Blank,
            Some(true) | None => CodeRow::Written,
        }
    }

    /// Returns `None` unless the table is still as we wrote it, with the question's symbols.
    pub(super) fn code(&self, question: &Alphabet) -> Option<Result<GivenCode, Error>> {
        let (mut symbols, mut words) = (question.used().map(|id| question.symbol(id)), Vec::new());
        for ((_, labels), (line, cells)) in self.rows("symbol").zip(self.rows("code")) {
            for (nth, label) in labels.iter().filter(|label| !label.is_empty()).enumerate() {
                let symbol = symbols
                    .next()
                    .filter(|symbol| spellings_of(symbol).contains(label))?;
                let cell = cells
                    .get(nth)
                    .map_or(String::new(), |cell| cell.replace([' ', '`', '*'], ""));
                match Word::from_digits(&cell) {
                    Some(word) if word.is_empty() => {}
                    Some(word) => words.push((Place::Line(line), symbol.clone(), word)),
                    None => {
                        let (symbol, text) = (quoted(symbol.clone()), quoted(&*cell));
                        return Some(Err(Problem::Word { symbol, text }.at(Place::Line(line))));
                    }
                }
            }
        }
        symbols
            .next()
            .is_none()
            .then(|| GivenCode::new(words, Naming::ByUs, ""))
    }
}

/// Returns the ways in which a symbol stands on a sheet, or is copied from one.
pub fn spellings_of(symbol: &Symbol) -> [String; 4] {
    let label = Charset::Document.label(symbol);
    [
        Charset::Ascii.spell(&label).into(),
        Charset::Ascii.label(symbol),
        label,
        symbol.name().into(),
    ]
}

fn number_in_heading(line: &str) -> Option<usize> {
    line.trim().strip_prefix(HEADING)?.parse().ok()
}

/// Returns the line without its mark, if it is an item of a list.
fn list_item(line: &str) -> Option<&str> {
    LIST_MARKS.iter().find_map(|mark| line.strip_prefix(mark))
}

/// Takes out what is left of the line to write on, and any bold type. A symbol that is one of those
/// marks has a backslash before it.
fn without_blank(item: &str) -> String {
    let is_kept = |&(at, mark): &(usize, char)| {
        let is_doubled =
            item[..at].ends_with(mark) || item[at + mark.len_utf8()..].starts_with(mark);
        !(mark == '`' || "_*".contains(mark) && is_doubled) || item[..at].ends_with('\\')
    };
    item.char_indices()
        .filter(is_kept)
        .map(|(_, mark)| mark)
        .collect()
}
