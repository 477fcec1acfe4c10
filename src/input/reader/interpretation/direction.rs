//! A table may run across, or have several entries side by side. It is then rearranged, so that it
//! runs down with one entry to a row.

use crate::input::Error;
use crate::input::reader::TableError;
use crate::input::reader::grid::{Cell, Grid, Row, RowKind, is_one_character, mostly};
use crate::input::reader::vocabulary::{SYMBOL, is_heading, is_value, is_variable, mentions};

/// A table with more rows than this runs down.
const MOST_ROWS_ACROSS: usize = 200;
/// Entries that stand side by side have at most so many cells each.
const WIDEST_ENTRY: usize = 4;

/// What the cells along an edge of a table are like.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Edge {
    Headings,
    Numbers,
    Words,
    Letters,
}

impl Edge {
    fn of<'g>(cells: impl Iterator<Item = &'g Cell> + Clone) -> Self {
        if cells.clone().all(|cell| is_variable(cell))
            || mostly(cells.clone(), |cell| is_heading(cell))
        {
            Self::Headings
        } else if cells.clone().all(is_value) {
            Self::Numbers
        } else if mostly(cells, |cell| is_one_character(cell)) {
            Self::Letters
        } else {
            Self::Words
        }
    }
}

/// Returns `None` if the table needs no change. `column` is what `--column` asks for.
pub fn rearranged(grid: &Grid, column: Option<&str>) -> Result<Option<Grid>, Error> {
    let Some(width) = entry_width(grid) else {
        return turned(grid, column);
    };
    let mut unfolded = grid.emptied();
    for row in grid.rows() {
        let is_heading = row.numbers() == 0 && row.cell(0).text == row.cell(width).text;
        let size = if row.kind == RowKind::Aligned && (is_heading || row.numbers() > 0) {
            width
        } else {
            row.width()
        };
        for entry in row
            .cells
            .chunks(size)
            .take(if is_heading { 1 } else { usize::MAX })
        {
            unfolded.push(row.line, row.kind, entry.iter().cloned());
        }
    }
    Ok(Some(unfolded))
}

/// Returns how many cells an entry has, if a row such as `a 5 b 3` holds several.
fn entry_width(grid: &Grid) -> Option<usize> {
    let rows = Vec::from_iter(
        grid.rows()
            .filter(|row| row.kind == RowKind::Aligned)
            .take(MOST_ROWS_ACROSS),
    );
    let widest = rows
        .iter()
        .filter(|row| row.numbers() > 0)
        .map(|row| row.width())
        .max()?;
    let suits = |&width: &usize| {
        let (with_numbers, headers): (Vec<Row>, Vec<Row>) =
            rows.iter().partition(|row| row.numbers() > 0);
        let repeats = |row: &Row| match row.numbers() {
            0 => row.width() != widest || row.cell(0).text == row.cell(width).text,
            _ => (width..row.width())
                .all(|column| is_value(row.cell(column)) == is_value(row.cell(column % width))),
        };
        let is_full =
            |row: &Row| row.width() == widest && is_entry(&row.cells[..width]) && repeats(row);
        with_numbers.iter().any(is_full)
            && headers.iter().all(repeats)
            && 2 * rows.iter().filter(|row| repeats(row)).count() > rows.len()
    };
    let mut widths = (2..=WIDEST_ENTRY).filter(|&width| widest > width + 1 && !grid.is_all_data);
    widths.find(suits)
}

fn is_entry(cells: &[Cell]) -> bool {
    cells.iter().any(Cell::is_number)
        && cells.iter().any(|cell| !is_value(cell) && !cell.is_empty())
}

fn turned(grid: &Grid, column: Option<&str>) -> Result<Option<Grid>, Error> {
    if grid.rows().nth(MOST_ROWS_ACROSS).is_some() {
        return Ok(None);
    }
    let (mut rows, mut others): (Vec<_>, Vec<_>) = grid.rows().partition(|row| {
        row.width() > 1
            && (row.kind == RowKind::Aligned
                || row.kind == RowKind::Stray
                    && row.cells.iter().all(|cell| is_one_character(cell)))
    });
    if let [above, below] = rows[..]
        && below.numbers() == 0
        && above.numbers() > 1
    {
        rows.reverse();
    }
    // A band is a row of symbols with rows of values under it. A long table may have several.
    let are_numbered = matches!(rows[..], [symbols, values] if numbers_symbols(symbols, values));
    let is_under =
        |above: &Row, row: &Row| holds_values(*row) && row.width().abs_diff(above.width()) <= 1;
    let mut bands = Vec::new();
    for band in rows.chunk_by(is_under) {
        match band {
            [symbols, _, ..] if are_numbered || !holds_values(*symbols) => bands.push(Band {
                symbols: symbols.cells,
                values: &band[1..],
            }),
            [values] if rows.len() == 1 && values.cells.iter().all(is_value) => bands.push(Band {
                symbols: &[],
                values: band,
            }),
            [title]
                if title.numbers() == 0
                    || rows.iter().any(|row| row.width() > title.width() + 1) =>
            {
                others.push(*title)
            }
            _ => return Ok(None),
        }
    }
    let Some(first) = bands.first().filter(|band| band.runs_across(column)) else {
        return Ok(None);
    };
    let mut turned = grid.emptied();
    let name = |row: &Row| {
        if first.has_row_names() {
            row.cell(0).clone()
        } else {
            Cell::from(&*format!("line {}", row.line))
        }
    };
    turned.names = (!first.symbols.is_empty()).then(|| {
        ["symbol".into()]
            .into_iter()
            .chain(first.values.iter().map(name))
            .collect()
    });
    for row in others {
        turned.push(
            row.line,
            row.kind.max(RowKind::Stray),
            row.cells.iter().cloned(),
        );
    }
    for band in &bands {
        band.add_to(&mut turned)?;
    }
    Ok(Some(turned))
}

fn holds_values(row: Row) -> bool {
    let values = &row.cells[usize::from(!is_value(row.cell(0)))..];
    let is_slip_at_most = !values.iter().any(Cell::is_letter)
        && 2 * values.iter().filter(|cell| is_value(cell)).count() > values.len();
    is_slip_at_most && !mentions(row.cell(0), SYMBOL)
}

/// Numbers are symbols if they count up from 0 or 1, or if only the row below is named as weights.
fn numbers_symbols(symbols: Row, values: Row) -> bool {
    let numbers = &symbols.cells[usize::from(!symbols.cell(0).is_number())..];
    let counts_from = |first: usize| {
        (first..)
            .zip(numbers)
            .all(|(number, cell)| cell.parse() == Ok(number))
    };
    let is_named = |row: Row| is_heading(row.cell(0)) || is_variable(row.cell(0));
    numbers.len() > 2 && (counts_from(0) || counts_from(1))
        || is_named(values) && !is_named(symbols)
}

struct Band<'g> {
    /// A lone row of bare values has none.
    symbols: &'g [Cell],
    values: &'g [Row<'g>],
}

impl Band<'_> {
    fn has_row_names(&self) -> bool {
        !is_value(self.values[0].cell(0))
    }

    /// The corner above the rows' names may be left out.
    fn without_corner(&self) -> &[Cell] {
        let width = self.values[0].width();
        let has_corner = if self.has_row_names() {
            self.symbols.len() >= width
        } else {
            self.symbols.len() > width && self.symbols[0].is_empty()
        };
        &self.symbols[usize::from(has_corner)..]
    }

    fn runs_across(&self, column: Option<&str>) -> bool {
        let symbols = self.without_corner();
        let row_names = self.values.iter().map(|row| row.cell(0));
        let is_wanted = |cell: &Cell| {
            !cell.is_number() && column.is_some_and(|wanted| cell.eq_ignore_ascii_case(wanted))
        };
        let is_single = self.values.len() == 1;
        match (Edge::of(symbols.iter()), Edge::of(row_names.clone())) {
            _ if symbols.len() <= 1 => self.symbols.is_empty(),
            _ if row_names.clone().any(is_wanted) && !symbols.iter().any(is_wanted) => true,
            (Edge::Headings, _) => is_single && symbols.iter().all(|symbol| is_variable(symbol)),
            (_, Edge::Headings) | (Edge::Letters, Edge::Words) => true,
            (_, Edge::Letters) => is_single && !symbols.iter().any(Cell::is_number),
            (Edge::Letters, Edge::Numbers) => symbols.len() > self.values.len(),
            _ => is_single,
        }
    }

    fn add_to(&self, turned: &mut Grid) -> Result<(), Error> {
        let (symbols, start) = (self.without_corner(), usize::from(self.has_row_names()));
        let is_unmatched = |row: &&Row| !symbols.is_empty() && row.width() != start + symbols.len();
        if let Some(row) = self.values.iter().find(is_unmatched) {
            let (names, values) = (symbols.len(), row.width() - start);
            return Err(TableError::Unmatched { names, values }.on_line(row.line));
        }
        for column in start..self.values[0].width() {
            let values = self.values.iter().map(|row| row.cell(column));
            let cells = symbols.get(column - start).into_iter().chain(values);
            turned.push(self.values[0].line, RowKind::Aligned, cells.cloned());
        }
        Ok(())
    }
}
