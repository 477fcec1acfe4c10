//! Tables that others have made: a guess at their parts, and then the entries.

use super::body::Body;
use super::dialect::Dialect;
use super::entries::{Entries, Naming, Reading, symbol_of};
use super::grid::{Columns, Grid, Row};
use super::hints::{Hints, Wanted};
use super::vocabulary::{WORD, mentions};
use super::{TableError, columns, decimal, shape};
use crate::input::{Decimal, Error, Place};

/// What each part of a table is taken for.
struct Interpretation<'g> {
    body: Body<'g>,
    columns: Columns,
    decimal: Decimal,
}

pub fn read<E: Entries>(
    grid: Grid,
    dialect: Dialect,
    hints: &Hints,
    mut notices: Vec<String>,
) -> Result<Reading<E>, Error> {
    let grid = match dialect {
        Dialect::Records => grid,
        _ => shape::one_row_a_symbol(grid, hints, &mut notices)?,
    };
    match Interpretation::guess(&grid, dialect, E::WANTED, hints, &mut notices)? {
        Some(interpretation) => interpretation.entries(hints, notices),
        None => Ok(Reading::new(Naming::ByPeople, notices)),
    }
}

impl<'g> Interpretation<'g> {
    /// `None` for a table with no rows.
    fn guess(
        grid: &'g Grid,
        dialect: Dialect,
        wanted: Wanted,
        hints: &Hints,
        notices: &mut Vec<String>,
    ) -> Result<Option<Self>, Error> {
        let body = match hints.rows {
            Some(_) => Body::exactly(grid),
            None => Body::find(grid, dialect)?,
        };
        let Some(mut body) = body else {
            return Ok(None);
        };
        let columns = columns::choose(&body, wanted, hints, notices)?;
        if hints.rows.is_none() && dialect != Dialect::Records {
            body.drop_summaries(columns, notices);
        }
        body.announce(columns, notices);
        if wanted == Wanted::Weights && hints.column.is_none() && holds_words(&body, columns.weight)
        {
            return Err(TableError::CodeWords.into());
        }
        let decimal = match (wanted, hints.decimal) {
            (_, Some(decimal)) => decimal,
            (Wanted::Words, None) => Decimal::Point,
            (Wanted::Weights, None) => {
                decimal::infer(&body.rows, columns.weight, dialect, notices)?
            }
        };
        Ok(Some(Self {
            body,
            columns,
            decimal,
        }))
    }

    /// Every row of the body becomes an entry, or an error.
    fn entries<E: Entries>(self, hints: &Hints, notices: Vec<String>) -> Result<Reading<E>, Error> {
        let Self {
            body,
            columns,
            decimal,
        } = self;
        let naming = if columns.symbol.is_some() {
            Naming::ByPeople
        } else {
            Naming::Lettered
        };
        let mut reading = Reading::<E>::new(naming, notices);
        for (nth, row) in body.rows.iter().enumerate() {
            let place = Place::Line(row.line);
            let mut name = columns.symbol.map(|column| row.cell(column));
            if name == Some("") {
                reading
                    .notices
                    .push(format!("{place} has no symbol; it is read as the space"));
                name = Some(" ");
            }
            let symbol = symbol_of(name, nth, place, hints)?;
            reading
                .entries
                .push(place, symbol, row.cell(columns.weight), decimal)?;
        }
        Ok(reading)
    }
}

/// Nobody writes a weight with a leading zero.
fn holds_words(body: &Body, column: usize) -> bool {
    let is_named = body
        .header
        .is_some_and(|header| mentions(header.cell(column), WORD));
    let has_leading_zero =
        |row: &Row| row.cell(column).len() > 1 && row.cell(column).starts_with('0');
    body.rows.iter().all(|row| row.has_word_in(column))
        && (is_named || body.rows.iter().any(has_leading_zero))
}
