//! Cells between delimiters: CSV, TSV, Markdown and LaTeX.
//!
//! This is more forgiving than a CSV library, because people leave the symbols `"` and `,`
//! unquoted.

use super::grid::{Cell, Grid};

pub fn split(text: &str, delimiter: char, most_rows: usize) -> Grid<'_> {
    let (mut grid, mut rest, mut line, mut cells) = (Grid::default(), text, 1, Vec::new());
    while !rest.is_empty() && grid.len() < most_rows {
        let first_line = line;
        let raw = rest;
        loop {
            let (cell, after) =
                quoted_cell(rest, delimiter).unwrap_or_else(|| plain_cell(rest, delimiter));
            line += cell.matches('\n').count();
            cells.push(cell);
            match after.strip_prefix(delimiter) {
                Some(next) => rest = next,
                None => break rest = after.split_once('\n').map_or("", |(_, next)| next),
            }
        }
        line += 1;
        mend_delimiter_symbol(&mut cells, &raw[..raw.len() - rest.len()], delimiter, &grid);
        grid.push_line(first_line, cells.drain(..));
    }
    grid
}

/// CSV by its standard, with nothing trimmed or mended: in ours, every character of a cell counts.
pub fn split_strictly(text: &str) -> Grid<'_> {
    let (mut grid, mut record) = (Grid::default(), csv::StringRecord::new());
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut line = 1;
    let mut counted = 0;
    // Text in memory, with rows of any length, leaves the reader nothing to fail on.
    while let Ok(true) = reader.read_record(&mut record) {
        // The reader's own count lags by one after a CRLF.
        let start = record
            .position()
            .map_or(0, |position| position.byte() as usize);
        let start = text.len() - text[start..].trim_start_matches(['\r', '\n']).len();
        line += text[counted..start].matches('\n').count();
        counted = start;
        grid.push_line(line, record.iter().map(|cell| cell.to_owned().into()));
    }
    grid
}

/// `,,5` among rows of two cells is the symbol `,`; so is `5,,`.
fn mend_delimiter_symbol(cells: &mut Vec<Cell>, raw: &str, delimiter: char, grid: &Grid) {
    let usual = grid.rows().next_back().map_or(2, |row| row.width());
    let in_margin = grid
        .rows()
        .next_back()
        .is_some_and(|row| row.cell(0).is_empty());
    let filled = cells.iter().filter(|cell| !cell.is_empty()).count();
    if filled == 0
        || filled + 1 != usual
        || cells.len() != usual + 1
        || in_margin
        || raw.contains('"')
    {
        return;
    }
    let is_first = cells[0].is_empty() && cells[1].is_empty();
    let follows_weights = grid
        .rows()
        .next_back()
        .is_some_and(|row| row.numbers() == 1 && crate::input::number::is_number(row.cell(0)));
    if is_first || follows_weights && cells[1].is_empty() {
        let at = usize::from(!is_first);
        cells.splice(at..at + 2, [delimiter.to_string().into()]);
    }
}

/// A cell of nothing but white space is that white space: it may be the symbol.
fn plain_cell(text: &str, delimiter: char) -> (Cell<'_>, &str) {
    let (cell, after) = text.split_at(text.find([delimiter, '\n']).unwrap_or(text.len()));
    let cell = if after.starts_with(delimiter) {
        cell
    } else {
        cell.trim_end_matches('\r')
    };
    let trimmed = match cell.trim() {
        "" if cell.starts_with(' ') => " ",
        "" => cell,
        trimmed => trimmed,
    };
    (
        unwrapped(trimmed, '\'')
            .filter(|inner| super::grid::is_one_character(inner))
            .unwrap_or(trimmed)
            .into(),
        after,
    )
}

/// `None` unless the quotes close just before a delimiter or the end of a line.
fn quoted_cell(text: &str, delimiter: char) -> Option<(Cell<'_>, &str)> {
    let inner = text.trim_start_matches(' ').strip_prefix('"')?;
    let mut end = inner.find('"')?;
    while inner[end + 1..].starts_with('"') {
        end += 2 + inner[end + 2..].find('"')?;
    }
    let after = inner[end + 1..].trim_start_matches([' ', '\r']);
    let cell = &inner[..end];
    (after.is_empty() || after.starts_with([delimiter, '\n'])).then(|| {
        (
            if cell.contains('"') {
                cell.replace("\"\"", "\"").into()
            } else {
                cell.into()
            },
            after,
        )
    })
}

fn unwrapped(cell: &str, mark: char) -> Option<&str> {
    cell.strip_prefix(mark)?
        .strip_suffix(mark)
        .filter(|inner| !inner.is_empty())
}

pub fn split_markdown(text: &str, most_rows: usize) -> Grid<'_> {
    let mut grid = Grid::default();
    for (line, raw) in (1..).zip(text.lines()).take(most_rows) {
        let (raw, bar) = (
            raw.trim(),
            if raw.trim().starts_with('│') {
                '│'
            } else {
                '|'
            },
        );
        let cells = cells_between(raw.strip_prefix(bar).unwrap_or(raw), bar);
        grid.push_line(
            line,
            cells
                .iter()
                .map(|cell| without_emphasis(cell.trim()).to_owned().into()),
        );
    }
    grid
}

/// The rows of a `tabular`, one to a line. Lines of commands alone, such as `\hline`, are not rows.
pub fn split_latex(text: &str, most_rows: usize) -> Grid<'_> {
    let mut grid = Grid::default();
    for (line, raw) in (1..).zip(text.lines()).take(most_rows) {
        let row = raw
            .split_once(r"\\")
            .map_or(raw, |(row, _)| row)
            .trim()
            .trim_start_matches(r"\hline");
        if row.contains('&') || !row.starts_with('\\') {
            grid.push_line(
                line,
                cells_between(row, '&').into_iter().map(|cell| {
                    unwrapped(cell.trim(), '$')
                        .unwrap_or(cell.trim())
                        .to_owned()
                        .into()
                }),
            );
        }
    }
    grid
}

/// A backslash keeps a punctuation mark from ending the cell.
fn cells_between(row: &str, separator: char) -> Vec<String> {
    let (mut cells, mut characters) = (vec![String::new()], row.chars().peekable());
    while let Some(character) = characters.next() {
        let escaped = characters.next_if(|next| character == '\\' && next.is_ascii_punctuation());
        match cells.last_mut().filter(|_| character != separator) {
            Some(cell) => cell.push(escaped.unwrap_or(character)),
            None => cells.push(String::new()),
        }
    }
    cells
}

fn without_emphasis(cell: &str) -> &str {
    let bold = unwrapped(cell, '*').and_then(|inner| unwrapped(inner, '*'));
    unwrapped(cell, '`').or(bold).unwrap_or(cell)
}
