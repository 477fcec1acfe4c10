//! Our own tables. They need no guess, so none can go wrong on a symbol such as `total`.

use super::entries::{Entries, Naming, Reading};
use super::grid::{Grid, Row};
use super::hints::{Hints, Wanted};
use crate::input::{Decimal, Error, Place, Problem};
use crate::layout::cell;

const SYMBOL: usize = 0;
const WEIGHT: usize = 1;
const LENGTH: usize = 2;
const WORD: usize = 3;

/// A spreadsheet keeps only so many digits of a number, so a longer word cannot be restored.
const LONGEST_RESTORED: usize = 15;

pub fn is_export(grid: &Grid, hints: &Hints) -> bool {
    let has_our_header = grid
        .rows()
        .next()
        .is_some_and(|header| header.cells == cell::CSV_HEADER);
    has_our_header && matches!(hints.column.as_deref(), None | Some("2" | "weight"))
}

pub fn read<E: Entries>(grid: &Grid, notices: Vec<String>) -> Result<Reading<E>, Error> {
    let mut reading = Reading::<E>::new(Naming::ByUs, notices);
    for row in grid.rows().skip(1) {
        let place = Place::Line(row.line);
        let symbol = cell::read(row.cell(SYMBOL)).ok_or_else(|| Problem::EmptySymbol.at(place))?;
        match E::WANTED {
            Wanted::Weights => {
                reading
                    .entries
                    .push(place, symbol, row.cell(WEIGHT), Decimal::Point)?
            }
            Wanted::Words if row.cell(LENGTH) == "0" => {}
            Wanted::Words => reading
                .entries
                .push(place, symbol, &word(row), Decimal::Point)?,
        }
    }
    Ok(reading)
}

/// With the leading zeros that a spreadsheet has taken off.
fn word(row: Row) -> String {
    let word = row.cell(WORD);
    match row.cell(LENGTH).parse() {
        Ok(length @ ..=LONGEST_RESTORED) if !word.is_empty() => format!("{word:0>length$}"),
        _ => word.into(),
    }
}
