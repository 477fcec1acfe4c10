//! Whether `1,234` is a little over one or a little over a thousand. The whole column decides.

use crate::input::number::parse;
use crate::input::reader::TableError;
use crate::input::reader::free_text::tell_mark;
use crate::input::reader::grid::{Cell, CellKind, Locale, Row};
use crate::input::{Decimal, Error};
use crate::layout::quoted;

pub fn infer(
    rows: &[Row],
    column: usize,
    locale: Locale,
    guesses: &mut Vec<String>,
) -> Result<Decimal, Error> {
    let has_mark = |cell: &Cell| {
        cell.kind == CellKind::Numeral && cell.bytes().any(|byte| b",.".contains(&byte))
    };
    let mut doubtful = None;
    for row in rows.iter().filter(|row| has_mark(row.cell(column))) {
        match [Decimal::Point, Decimal::Comma]
            .map(|decimal| parse(row.cell(column), decimal).is_ok())
        {
            [true, false] => return Ok(Decimal::Point),
            [false, true] => {
                // The same mark then separates the cells too.
                let told = (locale == Locale::English)
                    .then(|| tell_mark(row.cell(column), Decimal::Comma));
                guesses.extend(told);
                return Ok(Decimal::Comma);
            }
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
            .map(|row| row.cell(column))
            .filter(|cell| !has_mark(cell) && cell.text != "0")
    };
    let has_hundreds = unmarked().any(|cell| cell.len() == 3);
    let is_mixed = unmarked().next().is_some();
    let is_continental = locale == Locale::Continental;
    let decimal = match cell.contains(',') {
        false if locale == Locale::English || cell.ends_with('%') => {
            return Ok(Decimal::Point);
        }
        false if has_hundreds || is_continental && is_mixed => None,
        false if is_continental || is_mixed => Some(Decimal::Point),
        false => return Ok(Decimal::Point),
        true if cell.ends_with('%') => Some(Decimal::Comma),
        true if has_hundreds || locale == Locale::English => Some(Decimal::Point),
        true if is_mixed => None,
        // With the mark in every weight, both readings give the same code.
        true if is_continental => Some(Decimal::Comma),
        true => Some(Decimal::Point),
    };
    let decimal =
        decimal.ok_or_else(|| TableError::WhichDecimal(quoted(&**cell)).on_line(row.line))?;
    guesses.push(tell_mark(cell, decimal));
    Ok(decimal)
}
