//! Rows that have the form of data but speak of the table: a count, a title, a total, a mean.

use std::ops::Range;

use super::grid::Columns;
use super::grid::{Row, is_one_character};
use super::vocabulary::{SYMBOL, TITLE, mentions, names_a_summary, names_a_symbol};
use crate::input::number::approximate;

const LONGEST_FOOTER: usize = 5;
/// With fewer rows, there is no pattern for another to stand out from.
const FEWEST_DATA_ROWS: usize = 2;

/// What is left between the summaries above and below.
pub fn data_among(rows: &[Row], has_header: bool, columns: Columns) -> Range<usize> {
    let start = match rows {
        [first, rest @ ..] if rest.len() >= FEWEST_DATA_ROWS => usize::from(
            !has_header && is_count_or_title(*first, rest, columns)
                || is_named(*first) && sums_up(*first, rest, columns),
        ),
        _ => 0,
    };
    let earliest = (start + FEWEST_DATA_ROWS).max(rows.len().saturating_sub(LONGEST_FOOTER));
    let starts_the_footer = |&at: &usize| {
        rows[at + 1..].iter().all(|&row| is_named(row))
            && sums_up(rows[at], &rows[start..at], columns)
    };
    start
        ..(earliest..rows.len())
            .find(starts_the_footer)
            .unwrap_or(rows.len())
}

fn is_named(row: Row) -> bool {
    row.cells.iter().any(|cell| names_a_summary(cell))
}

fn are_letters(rows: &[Row], symbol: usize) -> bool {
    rows.iter().all(|row| is_one_character(row.cell(symbol)))
}

fn is_count_or_title(first: Row, rest: &[Row], columns: Columns) -> bool {
    let is_count = first.width() == 1 && first.cell(0) == rest.len().to_string();
    let is_title = |symbol| {
        let label = first.cell(symbol);
        let stands_apart =
            rest[0].line > first.line + 1 && rest[1].line == rest[0].line + 1 && label.len() > 5;
        // The last row may be a total.
        (mentions(label, TITLE) || mentions(label, SYMBOL) || stands_apart)
            && are_letters(&rest[..rest.len() - 1], symbol)
    };
    is_count || columns.symbol.is_some_and(is_title)
}

/// Takes two of three signs: the row's name, a label unlike the others, a weight that is their sum.
fn sums_up(row: Row, others: &[Row], columns: Columns) -> bool {
    let Some(symbol) = columns.symbol else {
        return false;
    };
    let (label, is_named) = (row.cell(symbol), is_named(row));
    let stands_out = label.is_empty() || !is_one_character(label) && are_letters(others, symbol);
    if is_named == stands_out {
        return is_named;
    }
    let value = |row: &Row| approximate(row.cell(columns.weight)).unwrap_or(0.0);
    let comes_to = |sum: f64, whole: f64| (sum / whole - 1.0).abs() < 0.005;
    let sum: f64 = others.iter().map(value).sum();
    // Of only three weights, one is often the sum of the others by chance.
    let may_be_foreign = label.chars().count() > 2 && others.len() > 2 && !names_a_symbol(label);
    // The last of 1/8, 1/8, 1/4 and 1/2 is the sum of the others, and yet no total.
    let completes_one = comes_to(sum + value(&row), 1.0);
    comes_to(sum, value(&row))
        && (is_named || (label.is_empty() || may_be_foreign) && !completes_one)
}
