//! Whether `1,234` is a little over one or a little over a thousand. The whole column decides.

use super::TableError;
use super::dialect::Dialect;
use super::grid::Row;
use crate::input::number::parse;
use crate::input::{Decimal, Error, quoted};

pub fn infer(
    rows: &[Row],
    column: usize,
    dialect: Dialect,
    notices: &mut Vec<String>,
) -> Result<Decimal, Error> {
    let has_mark = |row: &&Row| row.cell(column).contains([',', '.']);
    let mut doubtful = None;
    for row in rows.iter().filter(has_mark) {
        match [Decimal::Point, Decimal::Comma]
            .map(|decimal| parse(row.cell(column), decimal).is_ok())
        {
            [true, false] => return Ok(Decimal::Point),
            [false, true] => return Ok(Decimal::Comma),
            [true, true] => _ = doubtful.get_or_insert(row),
            [false, false] => {}
        }
    }
    let Some(row) = doubtful else {
        return Ok(Decimal::Point);
    };

    // Every mark has exactly three digits after it.
    let cell = row.cell(column);
    let unmarked = || {
        rows.iter()
            .filter(|row| !has_mark(row))
            .map(|row| row.cell(column))
            .filter(|&cell| cell != "0")
    };
    let has_hundreds = unmarked().any(|cell| cell.len() == 3);
    let is_mixed = unmarked().next().is_some();
    let (is_continental, is_english) = (
        dialect == Dialect::Delimited(';'),
        matches!(dialect, Dialect::Delimited(',') | Dialect::Records),
    );
    let has_comma = cell.contains(',');
    let decimal = match has_comma {
        false if is_english || cell.ends_with('%') => return Ok(Decimal::Point),
        false if has_hundreds || is_continental && is_mixed => None,
        false if is_continental || is_mixed => Some(Decimal::Point),
        false => return Ok(Decimal::Point),
        true if cell.ends_with('%') => Some(Decimal::Comma),
        true if has_hundreds || is_english => Some(Decimal::Point),
        true if is_mixed => None,
        // With the mark in every weight, both readings give the same code.
        true => Some(if is_continental {
            Decimal::Comma
        } else {
            Decimal::Point
        }),
    };
    let decimal =
        decimal.ok_or_else(|| TableError::WhichDecimal(quoted(cell)).on_line(row.line))?;
    let mark = if has_comma { "comma" } else { "point" };
    let meaning = if has_comma == (decimal == Decimal::Comma) {
        "a decimal mark"
    } else {
        "a thousands separator"
    };
    notices.push(format!(
        "the {mark} in {} is read as {meaning}; --decimal says otherwise",
        quoted(cell)
    ));
    Ok(decimal)
}
