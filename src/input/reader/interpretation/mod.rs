//! What each part of a grid is taken for. Options set these fields and the rest are guessed, and
//! they alone make the entries and the notices.

mod body;
mod columns;
mod decimal;
mod direction;
mod shape;

use self::body::Body;
use self::columns::{Columns, Survey};
use super::grid::{Grid, Row, RowKind, mostly};
use super::hints::{Hints, Wanted};
use super::reading::{Entry, Reading};
use super::vocabulary::{is_heading, is_known_header};
use crate::input::{Decimal, Error, Naming, Place};
use crate::layout::list_of;

struct Interpretation<'g> {
    body: Body<'g>,
    columns: Columns,
    decimal: Decimal,
    /// Each of these clauses tells one guess, and the option that overrules it.
    guesses: Vec<String>,
}

pub fn read(grid: &Grid, wanted: Wanted, hints: &Hints) -> Result<Reading, Error> {
    let rearranged = direction::rearranged(grid, hints.column.as_deref())?;
    Interpretation::of(rearranged.as_ref().unwrap_or(grid), wanted, hints)?.reading(hints)
}

impl<'g> Interpretation<'g> {
    fn of(grid: &'g Grid, wanted: Wanted, hints: &Hints) -> Result<Self, Error> {
        let body = match &hints.rows {
            Some(lines) => Body::exactly(grid, lines)?,
            None if grid.is_all_data => Body::exactly(grid, &(1..=usize::MAX))?,
            None => Body::find(grid, wanted)?,
        };
        let header = body.header.filter(|row| {
            row.kind == RowKind::Aligned
                || body
                    .rows
                    .first()
                    .is_some_and(|first| first.width() == row.width())
        });
        let names = grid.names.as_deref().or(header.map(|row| row.cells));
        let survey = Survey::new(names.unwrap_or_default(), &body.rows);
        let columns = match header.or(body.rows.first().copied()) {
            Some(first) if !body.rows.is_empty() => survey
                .choose(wanted, hints)
                .map_err(|error| error.on_line(first.line))?,
            _ => Columns::default(),
        };
        let mut guesses = grid.guesses.clone();
        guesses.extend(survey.tell(columns).filter(|_| hints.column.is_none()));
        let decimal = match (hints.decimal, columns.weight) {
            (None, Some(column)) => decimal::infer(&body.rows, column, grid.locale, &mut guesses)?,
            (given, _) => given.unwrap_or(Decimal::Point),
        };
        let values = columns.weight.or(columns.word).unwrap_or_default();
        let is_known = |row: &Row| {
            is_known_header(row.cell(values)) || mostly(row.cells, |cell| is_heading(cell))
        };
        let doubt = |row: &Row, part| {
            format!(
                "{} is read as {part}, unless --rows says otherwise",
                row.describe()
            )
        };
        guesses.extend(
            body.header
                .filter(|row| !is_known(row) && hints.column.is_none())
                .map(|row| doubt(&row, "a header")),
        );
        guesses.extend(body.doubtful.iter().map(|row| doubt(row, "a symbol")));
        Ok(Self {
            body,
            columns,
            decimal,
            guesses,
        })
    }

    /// Every row of the body becomes an entry, or an error.
    fn reading(self, hints: &Hints) -> Result<Reading, Error> {
        let Self {
            body:
                Body {
                    rows,
                    mut left_out,
                    header,
                    ..
                },
            columns,
            decimal,
            mut guesses,
        } = self;
        let is_one_line = matches!(rows[..], [first, .., last] if first.line == last.line);
        let mut entries = Vec::with_capacity(rows.len());
        let mut last_line = rows
            .first()
            .filter(|_| is_one_line || header.is_some() || !left_out.is_empty())
            .map_or(0, |row| row.line);
        for (nth, row) in rows.iter().enumerate() {
            let place = if is_one_line {
                Place::Item(nth + 1)
            } else {
                Place::Line(row.line)
            };
            let mut name = columns.symbol.map(|column| &**row.cell(column));
            if name == Some("") {
                // A program that prints a newline as a symbol leaves an empty line above its value.
                let (symbol, meaning) = if row.line >= last_line + 2 {
                    ("\n", "newline")
                } else {
                    (" ", "space")
                };
                guesses.push(format!(
                    "{place} has no symbol, and is read as the {meaning}"
                ));
                name = Some(symbol);
            }
            let symbol = hints
                .symbol(name, nth)
                .map_err(|problem| problem.at(place))?;
            let [weight, word] =
                [columns.weight, columns.word].map(|column| Some(row.cell(column?).clone()));
            entries.push(Entry {
                place,
                symbol,
                weight,
                word,
            });
            last_line = row.line;
        }
        let naming = columns
            .symbol
            .map_or(Naming::Lettered, |_| Naming::ByPeople);
        let mut reading = Reading {
            entries,
            decimal,
            naming,
            notices: Vec::new(),
        };
        if !guesses.is_empty() || !left_out.is_empty() {
            reading.announce(&guesses);
        }
        if !left_out.is_empty() {
            left_out.sort_by_key(|row| row.line);
            let lines = list_of(left_out.iter().map(|row| row.describe()), 5);
            reading.notices.push(format!(
                "skipped as a title, count, total or note: {lines}; --rows says otherwise"
            ));
        }
        Ok(reading)
    }
}
