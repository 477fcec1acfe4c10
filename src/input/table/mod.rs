//! Frequency tables as people really save or type them.
//!
//! A file passes through general stages, each of which announces its guesses:
//!
//! 1. `encoding`: bytes into text.
//! 2. `json`, or `dialect` with `delimited` and `loose`: text into a grid of cells.
//! 3. `shape`: a grid that runs across, or has several pairs on a line, into one row a symbol.
//! 4. `body`: the rows that are data, apart from titles, a header and notes.
//! 5. `columns`: which column holds the symbols and which the weights.
//! 6. `summary`: which rows only look like data, such as a total.
//! 7. `decimal`: what points and commas mean in the weights.

mod body;
mod columns;
mod decimal;
mod delimited;
mod dialect;
mod encoding;
mod error;
mod grid;
mod hints;
mod json;
mod loose;
mod shape;
mod summary;
#[cfg(test)]
mod tests;
mod vocabulary;

use std::io::Read;

use self::body::Body;
use self::dialect::Dialect;
pub use self::encoding::encoding_named;
pub use self::error::TableError;
use self::grid::Grid;
pub use self::hints::Hints;
use super::entries::Entries;
use super::{Decimal, Error, Place, Problem, Source};
use crate::huffman::Symbol;
use crate::layout::cell;

const MOST_BYTES: u64 = 256_000_000;

/// `length` is the size, if it is known in advance.
pub fn read(stream: impl Read, length: Option<u64>, hints: &Hints) -> Result<Source, Error> {
    let mut bytes = Vec::new();
    if length > Some(MOST_BYTES)
        || stream.take(MOST_BYTES + 1).read_to_end(&mut bytes)? as u64 > MOST_BYTES
    {
        return Err(TableError::TooLarge.into());
    }
    let mut notices = Vec::new();
    let text = encoding::decode(&bytes, hints.encoding, &mut notices)?;
    let (grid, dialect) = match json::read(&text, &mut notices)? {
        Some(grid) => (grid, Dialect::Json),
        None => dialect::split(&text)?,
    };
    let entries = if is_our_own(&grid, hints) {
        own_entries(&grid)?
    } else {
        let grid = if dialect == Dialect::Json {
            grid
        } else {
            shape::one_row_a_symbol(grid, hints, &mut notices)?
        };
        foreign_entries(&grid, dialect, hints, &mut notices)?
    };
    Ok(Source::new(entries.into_alphabet(&mut notices)?, notices))
}

fn is_our_own(grid: &Grid, hints: &Hints) -> bool {
    let has_our_header = grid
        .rows()
        .next()
        .is_some_and(|header| header.cells == cell::CSV_HEADER);
    has_our_header && matches!(hints.column.as_deref(), None | Some("2" | "weight"))
}

/// Our own tables need no guess, so none can go wrong on a symbol such as `total`.
fn own_entries(grid: &Grid) -> Result<Entries, Error> {
    let mut entries = Entries::default();
    for row in grid.rows().skip(1) {
        let place = Place::Line(row.line);
        let symbol = cell::read(row.cell(0)).ok_or_else(|| Problem::EmptySymbol.at(place))?;
        entries.push(place, symbol, row.cell(1), Decimal::Point)?;
    }
    Ok(entries)
}

fn foreign_entries(
    grid: &Grid,
    dialect: Dialect,
    hints: &Hints,
    notices: &mut Vec<String>,
) -> Result<Entries, Error> {
    let mut entries = Entries::default();
    let Some(mut body) = Body::find(grid, dialect)? else {
        return Ok(entries);
    };
    let columns = columns::choose(&body, hints, notices)?;
    body.drop_summaries(columns);
    body.announce(columns, notices);
    let decimal = hints.decimal.map_or_else(
        || decimal::infer(&body.rows, columns.weight, dialect, notices),
        Ok,
    )?;
    for (index, row) in body.rows.iter().enumerate() {
        let symbol = match columns.symbol.map(|column| row.cell(column)) {
            None => Symbol::nth_letters(index),
            Some("") => {
                notices.push(format!(
                    "line {} has no symbol; it is read as the space",
                    row.line
                ));
                ' '.into()
            }
            Some(text) => text.into(),
        };
        entries.push(
            Place::Line(row.line),
            symbol,
            row.cell(columns.weight),
            decimal,
        )?;
    }
    Ok(entries)
}
