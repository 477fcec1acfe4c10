//! Choosing how to cut text into cells: try each way on a sample, and keep the most table-like.

use std::collections::HashSet;

use super::grid::{Grid, Row, commonest};
use super::{delimited, loose};
use crate::huffman::MAX_SYMBOLS;
use crate::input::number::is_number;
use crate::input::{Error, Problem};
use crate::layout::cell::CSV_HEADER;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// A header and then nothing but data, from JSON or the like.
    Records,

    Delimited(char),
    Markdown,
    Latex,
    Loose,
}

/// Of equally good ones, the first wins.
const CANDIDATES: [Dialect; 5] = [
    Dialect::Delimited('\t'),
    Dialect::Delimited(';'),
    Dialect::Markdown,
    Dialect::Delimited(','),
    Dialect::Loose,
];

const SAMPLE_ROWS: usize = 300;

pub fn has_our_header(text: &str) -> bool {
    text.starts_with(&CSV_HEADER.join(","))
}

pub fn split(text: &str) -> Result<(Grid<'_>, Dialect), Error> {
    // The margin is for titles and notes; the exact limit is checked later.
    if text
        .lines()
        .filter(|line| !line.is_empty())
        .nth(MAX_SYMBOLS + 1000)
        .is_some()
    {
        return Err(Problem::TooManySymbols.into());
    }
    let cut = |dialect, most_rows| match dialect {
        Dialect::Delimited(delimiter) => delimited::split(text, delimiter, most_rows),
        Dialect::Markdown => delimited::split_markdown(text, most_rows),
        Dialect::Latex => delimited::split_latex(text, most_rows),
        Dialect::Loose | Dialect::Records => loose::split(text, most_rows),
    };
    // Our own header settles it, whatever the symbols below it hold.
    if has_our_header(text) {
        return Ok((delimited::split_strictly(text), Dialect::Delimited(',')));
    }
    if text
        .lines()
        .take(SAMPLE_ROWS)
        .filter(|line| line.contains('&') && line.contains(r"\\"))
        .count()
        > 1
    {
        return Ok((cut(Dialect::Latex, usize::MAX), Dialect::Latex));
    }
    let score = |&dialect: &Dialect| likeness(&cut(dialect, SAMPLE_ROWS), dialect);
    let best = CANDIDATES
        .into_iter()
        .rev()
        .max_by_key(score)
        .unwrap_or(Dialect::Loose);
    Ok((cut(best, usize::MAX), best))
}

/// The number of distinct labels on rows of the usual width that have a number. They count for more
/// unless most of those rows look cut in the wrong place, and most between tabs or semicolons,
/// which seldom stand there by chance.
fn likeness(grid: &Grid, dialect: Dialect) -> usize {
    let with_numbers = || {
        grid.rows()
            .filter(|row| row.numbers() > 0 && (row.width() > 1 || dialect == Dialect::Loose))
    };
    let width = commonest(with_numbers().map(Row::width));
    let rows: Vec<_> = with_numbers()
        .filter(|row| Some(row.width()) == width)
        .collect();
    let miscut = rows
        .iter()
        .filter(|row| row.cells.iter().any(|cell| is_miscut(cell)))
        .count();
    let labels: HashSet<_> = rows.iter().copied().map(label).collect();
    let factor = match dialect {
        _ if 2 * miscut > rows.len() => 1,
        Dialect::Delimited('\t' | ';') => 3,
        _ => 2,
    };
    labels.len() * factor
}

/// A bare weight is its own row's label, for it may well be repeated.
fn label(row: Row<'_>) -> (&str, Option<usize>) {
    let text = row
        .cells
        .iter()
        .find(|cell| !cell.is_empty() && !is_number(cell));
    (
        text.map_or(row.cell(0), |cell| cell),
        (row.width() == 1).then_some(row.line),
    )
}

/// Like `a;0`, which is what commas make of `a;0,5`.
fn is_miscut(cell: &str) -> bool {
    let is_separator = |character: char| character.is_whitespace() || ":=;,|".contains(character);
    !is_number(cell)
        && cell.chars().nth(2).is_some()
        && cell.contains(is_separator)
        && cell.split(is_separator).any(is_number)
}
