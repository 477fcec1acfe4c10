//! Our own table as it is printed, in text, Markdown or LaTeX, read back as the grid of our CSV.

use super::grid::{Cell, Grid, RowKind};
use crate::layout::{Charset, cell};

const LAST_HEADING: &str = "weight × length";

/// Returns `None` unless the text holds such a table, with its rows as we wrote them.
pub fn grid_of(text: &str) -> Option<Grid> {
    let mut charsets = [Charset::Terminal, Charset::Ascii].into_iter();
    let charset = charsets.find(|charset| text.contains(&*charset.spell(LAST_HEADING)))?;
    let last_heading = charset.spell(LAST_HEADING);
    let is_header = |line: &str| line.contains(&*last_heading) && line.contains("symbol");
    let mut lines = (1..)
        .zip(text.lines())
        .skip_while(|(_, line)| !is_header(line));
    let (_, header) = lines.next()?;
    let mut grid = Grid::default();
    grid.push(1, RowKind::Aligned, cell::CSV_HEADER.map(Cell::from));
    for (number, line) in lines
        .by_ref()
        .take_while(|(_, line)| !line.trim().is_empty())
    {
        let cells = match line.trim() {
            _ if is_header(line) => continue,
            line if header.contains('|') => markdown_cells(line)?,
            line if header.contains('&') => latex_cells(line),
            line => line.split_whitespace().map(String::from).collect(),
        };
        match &Vec::from_iter(
            cells
                .iter()
                .map(|cell| cell.trim())
                .filter(|cell| !cell.is_empty()),
        )[..]
        {
            [] | [":--", "--:", ..] => {}
            ["sum", _weight, _total] => break,
            &[label, weight, word, length, _cost] => {
                let symbol = cell::read_label(label, charset)?;
                grid.push(
                    number,
                    RowKind::Aligned,
                    [&cell::write(&symbol), weight, length, word].map(Cell::from),
                );
            }
            _ => return None,
        }
    }
    if let Some((number, _)) = lines.find(|(_, line)| is_header(line)) {
        grid.guesses.push(format!(
            "the first table is read, and not the one at line {number}"
        ));
    }
    Some(grid)
}

pub fn markdown_cells(line: &str) -> Option<Vec<String>> {
    let mut is_guarded = false;
    let ends_cell = |next| {
        let ends = next == '|' && !is_guarded;
        is_guarded = next == '\\' && !is_guarded;
        ends
    };
    Some(
        line.strip_prefix('|')?
            .split(ends_cell)
            .map(unguarded)
            .collect(),
    )
}

/// In Markdown, a backslash guards each mark that is text.
pub fn unguarded(text: &str) -> String {
    let mut characters = text.chars();
    let next = || match characters.next()? {
        '\\' => characters.next(),
        character => Some(character),
    };
    std::iter::from_fn(next).collect()
}

/// A line that is no row, such as `\hline`, has no cells.
fn latex_cells(line: &str) -> Vec<String> {
    let row = line.strip_suffix(r"\\").into_iter();
    row.flat_map(|row| row.split('&')).map(latex_text).collect()
}

fn latex_text(mut cell: &str) -> String {
    let mut text = String::new();
    while let Some(first) = cell.chars().next() {
        let between = |start: &str, end| cell.strip_prefix(start)?.split_once(end);
        let by_name = || {
            cell::LATEX_SIGNS
                .iter()
                .find_map(|&(sign, name)| Some((sign, cell.strip_prefix(name)?)))
        };
        let by_number = || {
            between(r"\texttt{\symbol{", "}}")
                .and_then(|(number, rest)| Some((number.parse::<u8>().ok()?.into(), rest)))
        };
        let by_engine = || {
            between(r"\ifdefined\Umathchar ", r"\fi{}").and_then(|(inside, rest)| {
                Some((inside.chars().find(|sign| !sign.is_ascii())?, rest))
            })
        };
        let character;
        (character, cell) = by_name()
            .or_else(by_number)
            .or_else(by_engine)
            .unwrap_or((first, &cell[first.len_utf8()..]));
        text.push(character);
    }
    text
}
