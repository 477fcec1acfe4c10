//! Telling the data from what surrounds it: titles, a header, notes.

use std::ops::Range;

use super::dialect::Dialect;
use super::grid::Columns;
use super::grid::{Grid, Row, commonest, is_one_character};
use super::vocabulary::{TITLE, is_heading, is_missing_value, mentions, names_a_summary};
use super::{TableError, summary};
use crate::input::number::is_number;
use crate::input::{Error, quoted};
use crate::layout::list_of;

pub struct Body<'g> {
    pub header: Option<Row<'g>>,
    pub rows: Vec<Row<'g>>,
    skipped: Vec<Row<'g>>,
}

/// What a row of data looks like in this table.
#[derive(Clone, Copy)]
struct Pattern {
    width: usize,
    /// The column in which most rows have their last number.
    key: usize,
    /// Whether symbols are single characters, which sets them apart from prose.
    has_letters: bool,
    dialect: Dialect,
}

fn is_letter(cell: &str) -> bool {
    !cell.is_empty() && is_one_character(cell) && !is_number(cell)
}

/// As against prose, which may mention a word or a letter too.
fn is_only_headings(row: Row) -> bool {
    let text = row.text();
    let words = || text.split([' ', ',', ';']).filter(|word| !word.is_empty());
    row.numbers() == 0 && 2 * words().filter(|word| is_heading(word)).count() >= words().count()
}

fn is_meant_as_weight(cell: &str) -> bool {
    cell.starts_with(|first: char| first.is_ascii_digit()) || is_missing_value(cell)
}

impl Pattern {
    fn of(rows: &[Row], dialect: Dialect) -> Option<Self> {
        let sample = || rows.iter().take(1000).filter(|row| row.numbers() > 0);
        let width = commonest(sample().map(|row| row.width()))?;
        let last_number = |row: &Row| row.cells.iter().rposition(|cell| is_number(cell));
        let key = commonest(
            sample()
                .filter(|row| row.width() == width)
                .filter_map(last_number),
        )?;
        let with_letters = sample().filter(|row| row.cells.iter().any(|cell| is_letter(cell)));
        Some(Self {
            width,
            key,
            has_letters: 2 * with_letters.count() >= sample().count(),
            dialect,
        })
    }

    fn fits(self, row: Row) -> bool {
        let first = row.cell(0);
        let is_short = row.width() < self.width && is_letter(first) && row.numbers() > 0;
        let is_prose = self.dialect == Dialect::Loose
            && row.width() != self.width
            && !is_one_character(first)
            && !is_number(first);
        (is_number(row.cell(self.key)) || is_short) && !is_prose
    }

    /// Data beyond doubt, as against a title that happens to end in a number.
    fn is_surely_data(self, row: Row) -> bool {
        let has_symbol = row
            .cells
            .iter()
            .any(|cell| is_one_character(cell) && row.width() > 1)
            && !mentions(row.cell(0), TITLE);
        self.fits(row) && (has_symbol || !self.has_letters)
    }

    /// A row of data with a slip in it, such as `c,1O`, must never pass for a title or a note.
    fn is_slip(self, row: Row) -> bool {
        let is_mistyped = row.width() == self.width && is_meant_as_weight(row.cell(self.key));
        row.width() <= self.width
            && !self.fits(row)
            && (is_mistyped || self.width > 1 && is_letter(row.cell(0)))
    }

    fn is_header(self, row: Row) -> bool {
        let name = row.cell(self.key);
        let is_name = !is_meant_as_weight(name)
            && name.contains(|c: char| c.is_alphabetic() || "%#".contains(c));
        is_name
            && (self.dialect != Dialect::Loose
                || row.width() <= self.width + 1
                || row.numbers() == 0 && is_heading(&row.text()))
    }

    /// The longest unbroken run of rows that fit; of equal ones, the last.
    fn longest_run(self, rows: &[Row]) -> Range<usize> {
        let (mut best, mut start) = (0..0, 0);
        for (at, &row) in rows.iter().enumerate() {
            if !self.fits(row) {
                start = at + 1;
            } else if at + 1 - start >= best.len() {
                best = start..at + 1;
            }
        }
        best
    }
}

impl<'g> Body<'g> {
    /// Every row is data, but for a header that names the columns.
    pub fn exactly(grid: &'g Grid) -> Option<Self> {
        let mut rows = grid.rows().peekable();
        let width = grid.rows().nth(1).map(Row::width);
        let header = rows.next_if(|&row| is_only_headings(row) && Some(row.width()) == width);
        rows.peek()?;
        Some(Self {
            header,
            rows: rows.collect(),
            skipped: Vec::new(),
        })
    }

    /// `None` for a table with no rows.
    pub fn find(grid: &'g Grid, dialect: Dialect) -> Result<Option<Self>, Error> {
        if dialect == Dialect::Records {
            let mut rows = grid.rows();
            return Ok(rows.next().map(|header| Self {
                header: Some(header),
                rows: rows.collect(),
                skipped: Vec::new(),
            }));
        }
        let (mut skipped, mut rows): (Vec<_>, Vec<_>) =
            grid.rows().partition(|row| row.is_comment());
        let Some(pattern) = Pattern::of(&rows, dialect) else {
            let is_only_a_header = rows.len() <= 1 && rows.iter().all(|&row| is_only_headings(row));
            return if is_only_a_header {
                Ok(None)
            } else {
                Err(TableError::NoWeights.on_line(rows[0].line))
            };
        };
        let run = pattern.longest_run(&rows);
        let below = rows.split_off(run.end);
        let mut above: Vec<_> = rows.drain(..run.start).collect();

        let holds_data = |side: &[Row]| side.iter().any(|&row| pattern.is_surely_data(row));
        let interruption = above
            .last()
            .filter(|_| holds_data(&above))
            .or(below.first().filter(|_| holds_data(&below)))
            .copied();
        // What stands between the header and the data is data, however little it looks it.
        let is_named = |row: Row| {
            row.width() == pattern.width
                && row.cells.iter().all(|cell| is_heading(cell))
                && pattern.width > 1
        };
        let interruption = interruption.or(match above[..] {
            [.., header, row]
                if is_named(header)
                    && !is_heading(&row.text())
                    && !row.cell(0).is_empty()
                    && !row.cell(0).starts_with(['(', '[']) =>
            {
                Some(row)
            }
            _ => None,
        });
        let header = above.pop_if(|&mut row| pattern.is_header(row));
        if let Some(row) = interruption.or(above
            .iter()
            .chain(&below)
            .copied()
            .find(|&row| pattern.is_slip(row)))
        {
            return Err(TableError::StrayRow(quoted(row.text().as_str())).on_line(row.line));
        }
        skipped.extend(above.into_iter().chain(below));
        // A lone row of many cells is more likely a whole table in a form that we do not know.
        if let (None, [only]) = (header, &rows[..])
            && only.width() > 3
        {
            return Err(TableError::NotUnderstood.on_line(only.line));
        }
        let body = Self {
            header,
            rows,
            skipped,
        };
        body.refuse_ragged_rows(pattern.width, dialect)?;
        Ok(Some(body))
    }

    /// A number too many or too few means that cells may have moved to other columns.
    fn refuse_ragged_rows(&self, width: usize, dialect: Dialect) -> Result<(), Error> {
        let named = self
            .header
            .filter(|_| dialect != Dialect::Loose)
            .map(Row::width);
        let expected =
            named
                .unwrap_or(width)
                .max(if dialect == Dialect::Delimited(',') && named > Some(1) {
                    0
                } else {
                    width
                });
        let is_ragged = |row: &&Row| {
            is_number(row.cell(expected))
                || named.is_none()
                    && row.width() < width
                    && !names_a_summary(row.cell(0))
                    && row.width() > 1
        };
        match self.rows.iter().find(is_ragged) {
            Some(row) => Err(TableError::Ragged {
                found: row.width(),
                expected,
            }
            .on_line(row.line)),
            None => Ok(()),
        }
    }

    pub fn drop_summaries(&mut self, columns: Columns, notices: &mut Vec<String>) {
        let data = summary::data_among(&self.rows, self.header.is_some(), columns);
        self.skipped.extend(self.rows.drain(data.end..));
        self.skipped.extend(self.rows.drain(..data.start));
        if let Some(row) = summary::doubtful_total(&self.rows, columns) {
            notices.push(format!(
                "line {} ({}) is read as a symbol, though it is the sum of the others; --rows \
                 leaves it out",
                row.line,
                quoted(row.text().as_str())
            ));
        }
    }

    pub fn announce(&mut self, columns: Columns, notices: &mut Vec<String>) {
        if let (Some(header), Some(symbol)) = (self.header, columns.symbol) {
            let (label, name) = (header.cell(symbol), header.cell(columns.weight));
            let could_be_data = is_one_character(label)
                && !label.is_empty()
                && name.len() > 1
                && !name.contains('(');
            if could_be_data && !is_heading(name) {
                notices.push(format!(
                    "line {} is read as a header: {}",
                    header.line,
                    quoted(header.text().as_str())
                ));
            }
        }
        self.skipped.sort_by_key(|row| row.line);
        let lines = self
            .skipped
            .iter()
            .map(|row| format!("line {} ({})", row.line, quoted(row.text().as_str())));
        if !self.skipped.is_empty() {
            notices.push(format!(
                "skipped as a title, count, total or note: {}; --rows says otherwise",
                list_of(lines, 5)
            ));
        }
    }
}
