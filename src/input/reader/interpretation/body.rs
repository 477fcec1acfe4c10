//! Which rows are the body of a table. Every other row is its header, is left out with a notice, or
//! looks so much like an entry that the table is refused.

use std::ops::RangeInclusive;

use super::shape::Shape;
use crate::input::reader::TableError;
use crate::input::reader::grid::{Grid, Row, RowKind};
use crate::input::reader::vocabulary::{is_heading, is_known_header, is_value};
use crate::input::{Error, quoted};

#[derive(Default)]
pub struct Body<'g> {
    pub header: Option<Row<'g>>,
    pub rows: Vec<Row<'g>>,
    pub left_out: Vec<Row<'g>>,
    /// These rows at its ends are read, though they might be a title or a total.
    pub doubtful: Vec<Row<'g>>,
}

fn refusal(row: Row) -> Error {
    TableError::StrayRow(quoted(row.text().as_str())).on_line(row.line)
}

impl<'g> Body<'g> {
    /// Every row among these lines is an entry, but for a header that names the columns.
    pub fn exactly(grid: &'g Grid, lines: &RangeInclusive<usize>) -> Result<Self, Error> {
        let mut body = Self::default();
        for row in grid
            .rows()
            .filter(|row| (lines.start() - 1..=*lines.end()).contains(&row.line))
        {
            let is_first = body.rows.is_empty() && grid.names.is_none();
            match row.kind {
                RowKind::Aligned
                    if is_first && row.numbers() == 0 && is_known_header(&row.text()) =>
                {
                    body.header = Some(row)
                }
                _ if !lines.contains(&row.line) => {}
                RowKind::Aligned => body.rows.push(row),
                RowKind::Prose | RowKind::Comment => body.left_out.push(row),
                RowKind::Stray => return Err(refusal(row)),
            }
        }
        Ok(body)
    }

    pub fn find(grid: &'g Grid) -> Result<Self, Error> {
        let (mut left_out, mut rows): (Vec<_>, Vec<_>) =
            grid.rows().partition(|row| row.kind == RowKind::Comment);
        let Some(shape) = Shape::of(&rows) else {
            return match Vec::from_iter(grid.rows())[..] {
                [] => Ok(Self::default()),
                [header] if header.numbers() == 0 && is_known_header(&header.text()) => {
                    Ok(Self::default())
                }
                ref rows if let Some(&row) = rows.iter().find(|row| row.numbers() > 0) => {
                    Err(TableError::NoPattern(quoted(row.text().as_str())).on_line(row.line))
                }
                [first, ..] => Err(TableError::NoWeights.on_line(first.line)),
            };
        };
        let span = shape.span_of_entries(&rows);
        let below = rows.split_off(span.end);
        let mut above = Vec::from_iter(rows.drain(..span.start));
        if let Some(&row) = rows.iter().find(|&&row| !shape.fits(row)) {
            return Err(refusal(row));
        }
        // What follows a header is an entry, however little it looks it, unless it gives units.
        let names_columns =
            |row: Row| row.width() > 1 && row.cells.iter().all(|cell| is_heading(cell));
        if let [.., header, row] = above[..]
            && names_columns(header)
            && !shape.fits(row)
            && !is_heading(&row.text())
            && row.cell(0).starts_with(|first| first != '(')
        {
            return Err(refusal(row));
        }
        let ends = [rows[0], rows[rows.len() - 1]];
        let header = above.pop_if(|&mut row| {
            grid.names.is_none() && row.line < ends[0].line && shape.is_header(row)
        });
        // A list on one line never skips an item.
        let is_item = |row: Row| ends.iter().any(|end| end.line == row.line) && !shape.fits(row);
        let titles = if header.is_some_and(|row| is_known_header(&row.text())) {
            above.len()
        } else {
            0
        };
        if let Some(&row) = above
            .iter()
            .skip(titles)
            .chain(&below)
            .find(|&&row| row.kind != RowKind::Prose && (shape.is_slip(row) || is_item(row)))
        {
            return Err(refusal(row));
        }
        // A few entries are no table, if as many rows with values follow no pattern.
        let mut strays = above
            .iter()
            .chain(&below)
            .filter(|row| row.kind != RowKind::Aligned && row.cells.iter().any(is_value));
        if let Some(row) = strays.nth(rows.len() - 1) {
            return Err(TableError::NoPattern(quoted(row.text().as_str())).on_line(row.line));
        }
        // A number too many means that a separator inside a cell has moved the rest.
        let named = header.filter(|row| row.kind == RowKind::Aligned && row.width() > 1);
        let expected = named
            .into_iter()
            .map(Row::width)
            .next()
            .or(rows.iter().map(|row| row.width()).min())
            .unwrap_or(0);
        if let Some(row) = rows.iter().find(|row| row.cell(expected).is_number()) {
            return Err(TableError::Ragged {
                found: row.width(),
                expected,
            }
            .on_line(row.line));
        }
        left_out.extend(above.into_iter().chain(below));
        let doubtful = ends
            .into_iter()
            .take(rows.len())
            .filter(|&row| shape.is_doubtful(row, &rows))
            .collect();
        Ok(Self {
            header,
            rows,
            left_out,
            doubtful,
        })
    }
}
