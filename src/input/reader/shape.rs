//! Turning a grid that runs across, or has several entries on a line, into one row a symbol.

use super::TableError;
use super::grid::{Cell, Grid, Row, commonest, is_one_character};
use super::hints::Hints;
use super::vocabulary::{SYMBOL, is_heading, mentions};
use crate::input::number::is_number;
use crate::input::{Error, quoted};

/// A table with more rows than this runs down.
const MOST_ROWS_ACROSS: usize = 200;

pub fn one_row_a_symbol<'a>(
    grid: Grid<'a>,
    hints: &Hints,
    notices: &mut Vec<String>,
) -> Result<Grid<'a>, Error> {
    let mut sample: Vec<_> = grid.rows().take(MOST_ROWS_ACROSS + 1).collect();
    if let [above, below] = sample[..]
        && above.width() == below.width()
        && above.width() > 2
        && above.numbers() + 1 >= above.width()
        && below.numbers() == 0
    {
        notices.push(format!(
            "line {} is read as the symbols of the weights above it",
            below.line
        ));
        sample.swap(0, 1);
    }
    let is_short = sample.len() <= MOST_ROWS_ACROSS;
    if let Some(period) = period(&sample) {
        return Ok(cut_into_entries(&grid, period));
    }
    match Bands::find(&sample, hints).filter(|_| is_short) {
        Some(bands) => bands.transposed(&sample, notices),
        None => Ok(grid),
    }
}

fn owned<'a>(cell: &str) -> Cell<'a> {
    cell.to_owned().into()
}

/// How many cells an entry has, if a line holds several: `a 5 b 3`, or one line of bare weights.
fn period(rows: &[Row]) -> Option<usize> {
    let data: Vec<_> = rows
        .iter()
        .filter(|row| row.numbers() > 0 && row.width() > 1)
        .collect();
    let widest = commonest(data.iter().map(|row| row.width()))?;
    if let ([only], Some(place)) = (
        &data[..],
        rows.iter().position(|row| row.line == data[0].line),
    ) {
        let has_labels_above = place > 0
            && rows[place - 1].width().abs_diff(widest) <= 1
            && rows[place - 1].width() > 1;
        if only.numbers() == widest && !has_labels_above {
            return Some(1);
        }
    }
    // Digits may be symbols too, so one text makes a column of symbols.
    let is_numeric = |column: usize| {
        data.iter().all(|row| {
            column >= row.width() || row.cell(column).is_empty() || is_number(row.cell(column))
        })
    };
    let is_mostly_numeric = |column: usize| {
        let cells = data
            .iter()
            .map(|row| row.cell(column))
            .filter(|cell| !cell.is_empty());
        is_numeric(column)
            || 2 * cells.clone().filter(|cell| is_number(cell)).count() > cells.count()
    };
    let kinds: Vec<_> = (0..widest).map(is_mostly_numeric).collect();
    let header = rows
        .iter()
        .find(|row| row.numbers() == 0 && row.width() == widest);
    (2..=4)
        .filter(|period| widest > *period + 1)
        .find(|&period| {
            let label = kinds[..period].iter().position(|&is_weight| !is_weight);
            let labels = label.map_or(0, |label| {
                kinds
                    .iter()
                    .skip(label)
                    .step_by(period)
                    .filter(|&&is_weight| !is_weight)
                    .count()
            });
            let repeats = (period..widest).all(|column| {
                kinds[column] == kinds[column % period] || Some(column % period) == label
            });
            let header_repeats = header.is_none_or(|header| {
                (period..widest).all(|column| header.cell(column) == header.cell(column % period))
            });
            labels > 1 && kinds[..period].contains(&true) && repeats && header_repeats
        })
}

fn cut_into_entries<'a>(grid: &Grid, period: usize) -> Grid<'a> {
    let mut entries = Grid::default();
    for row in grid.rows() {
        let is_heading = row.numbers() == 0 && row.cell(0) == row.cell(period);
        // A line of prose is left whole, to be skipped or refused as such.
        let is_prose = row.numbers() < row.width() / period
            && !row
                .cells
                .chunks(period)
                .next()
                .is_some_and(|first| first.iter().any(|cell| is_number(cell)));
        let size = if is_prose && !is_heading {
            row.width()
        } else {
            period
        };
        for entry in row
            .cells
            .chunks(size)
            .take(if is_heading { 1 } else { usize::MAX })
        {
            entries.push_line(row.line, entry.iter().map(|cell| owned(cell)));
        }
    }
    entries
}

/// Like `0 1 2 3`: numbered symbols.
fn counts_up(row: Row) -> bool {
    row.width() > 2
        && (0..2).any(|first| {
            (first..)
                .zip(row.cells)
                .all(|(number, cell)| cell.parse() == Ok::<usize, _>(number))
        })
}

/// A table that runs across: a row of symbols with rows of weights under it, perhaps several times.
struct Bands {
    /// The rows of each band, by their places in the grid.
    bands: Vec<std::ops::Range<usize>>,
    has_row_names: bool,
}

impl Bands {
    fn find(rows: &[Row], hints: &Hints) -> Option<Self> {
        let is_weights = |row: &Row| {
            row.width() > 1
                && 2 * row.numbers() >= row.width()
                && is_number(row.cell(row.width() - 1))
        };
        let is_labels = |row: &Row| {
            !is_weights(row)
                || mentions(row.cell(0), SYMBOL)
                || row.numbers() + 1 < row.width()
                || rows.len() == 2 && counts_up(*row)
        };
        let (mut bands, mut at) = (Vec::new(), 0);
        while at < rows.len() {
            let fits = |row: &&Row| {
                is_weights(row)
                    && !mentions(row.cell(0), SYMBOL)
                    && row.width().abs_diff(rows[at].width()) <= 1
            };
            let below = if is_labels(&rows[at]) {
                rows[at + 1..].iter().take_while(fits).count()
            } else {
                0
            };
            if below > 0 {
                bands.push(at..at + 1 + below);
            }
            at += 1 + below;
        }
        let first = &rows[bands.first()?.clone()];
        let (labels, weights) = (first[0], &first[1..]);
        let is_left_out = |(at, row): (usize, &Row)| {
            row.numbers() > 0
                && row.width().abs_diff(labels.width()) <= 1
                && !bands.iter().any(|band| band.contains(&at))
        };
        if rows.iter().enumerate().any(is_left_out) || labels.width() == 2 && labels.numbers() > 0 {
            return None;
        }
        let has_row_names = !is_number(weights[0].cell(0));
        let symbols =
            &labels.cells[usize::from(has_row_names && labels.width() == weights[0].width())..];
        let share_of_letters = |cells: &mut dyn Iterator<Item = &str>| {
            let lengths: Vec<_> = cells.map(is_one_character).collect();
            lengths.iter().filter(|&&is_letter| is_letter).count() as f64 / lengths.len() as f64
        };
        let names_a_row = hints.column.as_ref().is_some_and(|wanted| {
            weights
                .iter()
                .any(|row| row.cell(0).eq_ignore_ascii_case(wanted) && has_row_names)
                && !labels
                    .cells
                    .iter()
                    .any(|cell| cell.eq_ignore_ascii_case(wanted))
        });
        let across = share_of_letters(&mut symbols.iter().map(AsRef::as_ref));
        let down = share_of_letters(&mut weights.iter().map(|row| row.cell(0)));
        let are_headings =
            2 * symbols.iter().filter(|cell| is_heading(cell)).count() >= symbols.len();
        let is_wide = symbols.len() > weights.len();
        let runs_across = symbols.len() > 1
            && !are_headings
            && (names_a_row
                || weights.len() == 1
                || across > 0.5 && (down < 0.5 && has_row_names || is_wide && !has_row_names));
        runs_across.then_some(Self {
            bands,
            has_row_names,
        })
    }

    fn transposed<'a>(&self, rows: &[Row], notices: &mut Vec<String>) -> Result<Grid<'a>, Error> {
        let mut grid = Grid::default();
        let skip = usize::from(self.has_row_names);
        for (nth, band) in self.bands.iter().enumerate() {
            let (labels, weights) = (rows[band.start], &rows[band.start + 1..band.end]);
            // The corner above the rows' names may be left out.
            let corner = skip.min((labels.width() + skip).saturating_sub(weights[0].width()));
            let symbols = &labels.cells[corner..];
            if let Some(row) = weights
                .iter()
                .find(|row| row.width() != symbols.len() + skip)
            {
                return Err(TableError::Ragged {
                    found: row.width(),
                    expected: symbols.len() + skip,
                }
                .on_line(row.line));
            }
            if nth == 0 {
                let name = |row: &Row| {
                    if self.has_row_names {
                        owned(row.cell(0))
                    } else {
                        format!("line {}", row.line).into()
                    }
                };
                grid.push(
                    labels.line,
                    ["symbol".into()]
                        .into_iter()
                        .chain(weights.iter().map(name)),
                );
            }
            for (column, symbol) in symbols.iter().enumerate() {
                grid.push(
                    weights[0].line,
                    [owned(symbol)]
                        .into_iter()
                        .chain(weights.iter().map(|row| owned(row.cell(skip + column)))),
                );
            }
        }
        let is_used = |at: usize| self.bands.iter().any(|band| band.contains(&at));
        for (_, row) in rows.iter().enumerate().filter(|&(at, _)| !is_used(at)) {
            notices.push(format!(
                "skipped line {}: {}",
                row.line,
                quoted(row.text().as_str())
            ));
        }
        Ok(grid)
    }
}
