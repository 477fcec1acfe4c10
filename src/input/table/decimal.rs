//! Whether `1,234` is a little over one or a little over a thousand. The whole column decides.

use super::Trouble;
use super::dialect::Dialect;
use super::grid::Row;
use crate::input::number::parse;
use crate::input::{Decimal, Error, quoted};

pub fn infer(rows: &[Row], column: usize, dialect: Dialect, notices: &mut Vec<String>) -> Result<Decimal, Error> {
    let has_mark = |row: &&Row| row.cell(column).contains([',', '.']);
    let mut doubtful = None;
    for row in rows.iter().filter(has_mark) {
        match [Decimal::Point, Decimal::Comma].map(|decimal| parse(row.cell(column), decimal).is_ok()) {
            [true, false] => return Ok(Decimal::Point),
            [false, true] => return Ok(Decimal::Comma),
            [true, true] => _ = doubtful.get_or_insert(row),
            [false, false] => {}
        }
    }
    let Some(row) = doubtful else { return Ok(Decimal::Point) };

    // Every mark has exactly three digits after it.
    let cell = row.cell(column);
    let unmarked = || rows.iter().filter(|row| !has_mark(row)).map(|row| row.cell(column)).filter(|&cell| cell != "0");
    let has_hundreds = unmarked().any(|cell| cell.len() == 3);
    let is_continental = dialect == Dialect::Delimited(';');
    let decimal = match cell.contains(',') {
        false if is_continental && has_hundreds => None,
        false => return Ok(Decimal::Point),
        true if cell.ends_with('%') => Some(Decimal::Comma),
        true if has_hundreds || matches!(dialect, Dialect::Delimited(',') | Dialect::Json) => Some(Decimal::Point),
        // With the mark in every weight, both readings give the same code.
        true if unmarked().next().is_none() => Some(if is_continental { Decimal::Comma } else { Decimal::Point }),
        true => None,
    };
    let decimal = decimal.ok_or_else(|| Trouble::WhichDecimal(quoted(cell)).on_line(row.line))?;
    let meaning = if decimal == Decimal::Comma { "a decimal mark" } else { "a thousands separator" };
    notices.push(format!("the comma in {} is read as {meaning}; --decimal says otherwise", quoted(cell)));
    Ok(decimal)
}
