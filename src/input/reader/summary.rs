//! Rows that have the form of data but speak of the table: a count, a title, a total, a mean.

use std::ops::Range;

use super::grid::Columns;
use super::grid::{Row, is_one_character};
use super::vocabulary::{SYMBOL, TITLE, mentions, names_a_summary};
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
    // pandas calls the one column of a series 0.
    let is_pandas_header = first.cells == ["", "0"];
    is_count || is_pandas_header || columns.symbol.is_some_and(is_title)
}

/// Takes two signs: a name for a summary, a label unlike the others, a gap above, or the sum of the
/// others. A label unlike the others may well be a symbol such as `EOF`, so it needs the name.
fn sums_up(row: Row, others: &[Row], columns: Columns) -> bool {
    let Some(symbol) = columns.symbol else {
        return false;
    };
    let label = row.cell(symbol);
    let is_named = is_named(row);
    if is_named && (label.is_empty() || stands_out(row, others, symbol)) {
        return true;
    }
    let is_set_apart = matches!(others, [first, .., last] if last.line - first.line < others.len() && row.line > last.line + 1);
    // The last of 1/8, 1/8, 1/4 and 1/2 is the sum of the others, and yet no total.
    let completes_one = comes_to(2.0 * weight(&row, columns), 1.0);
    (is_named || (label.is_empty() || is_set_apart) && !completes_one)
        && is_sum(row, others, columns)
}

/// A last row that could be a total in a language that we do not know.
pub fn doubtful_total<'g>(rows: &[Row<'g>], columns: Columns) -> Option<Row<'g>> {
    let (&last, others) = rows.split_last()?;
    // Of only three weights, one is often the sum of the others by chance.
    let is_doubtful = others.len() > 2
        && stands_out(last, others, columns.symbol?)
        && last.cell(columns.symbol?).contains(char::is_lowercase)
        && !comes_to(2.0 * weight(&last, columns), 1.0);
    (is_doubtful && is_sum(last, others, columns)).then_some(last)
}

fn stands_out(row: Row, others: &[Row], symbol: usize) -> bool {
    !is_one_character(row.cell(symbol)) && are_letters(others, symbol)
}

fn weight(row: &Row, columns: Columns) -> f64 {
    approximate(row.cell(columns.weight)).unwrap_or(0.0)
}

fn is_sum(row: Row, others: &[Row], columns: Columns) -> bool {
    comes_to(
        others.iter().map(|row| weight(row, columns)).sum(),
        weight(&row, columns),
    )
}

/// Within what rounding can do.
fn comes_to(sum: f64, whole: f64) -> bool {
    (sum / whole - 1.0).abs() < 0.005
}
