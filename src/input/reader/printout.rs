//! What a student's program prints, a record at a time and with nothing quoted.

use std::collections::HashSet;

use super::grid::{Cell, Grid, is_one_character, is_word};
use super::hints::Notation;
use crate::input::number::{approximate, is_number};

/// Between a symbol and its value; the longest first.
const SEPARATORS: [&str; 13] = [
    " -> ", " => ", " = ", " : ", " - ", ": ", ", ", "=", ":", ",", ";", "\t", " ",
];

struct Record<'a> {
    line: usize,
    symbol: &'a str,
    value: &'a str,
}

fn grid_of<'a>(records: &[Record<'a>]) -> Grid<'a> {
    let mut grid = Grid::default();
    grid.push(1, ["symbol", "weight"].map(Cell::from));
    for record in records {
        grid.push(record.line, [record.symbol, record.value].map(Cell::from));
    }
    grid
}

/// One raw character, always the same separator, and a value. This is the only way to tell a space,
/// a tab or a newline that is a symbol, so it is used only if there is one.
pub fn raw_symbols<'a>(text: &'a str, notices: &mut Vec<String>) -> Option<Grid<'a>> {
    let records = SEPARATORS
        .iter()
        .find_map(|separator| records(text.trim_end(), separator))?;
    let (last, others) = records.split_last()?;
    let value = |record: &Record| approximate(record.value).unwrap_or(0.0);
    let is_total =
        last.symbol == "\n" && (others.iter().map(value).sum::<f64>() - value(last)).abs() < 1e-9;
    let is_blank = |record: &Record| record.symbol.trim().is_empty();
    if is_total || !records.iter().any(is_blank) || records.iter().all(is_blank) {
        return None;
    }
    if let Some(newline) = records.iter().find(|record| record.symbol == "\n") {
        notices.push(format!(
            "line {} has no symbol and follows an empty line; it is read as the newline",
            newline.line
        ));
    }
    Some(grid_of(&records))
}

fn records<'a>(mut rest: &'a str, separator: &str) -> Option<Vec<Record<'a>>> {
    let mut records = Vec::new();
    let mut seen = HashSet::new();
    let mut line = 1;
    while !rest.is_empty() {
        let start = rest
            .strip_prefix('\r')
            .filter(|after| after.starts_with('\n'))
            .unwrap_or(rest);
        let (symbol, after) = start.split_at(start.chars().next()?.len_utf8());
        let after = after.strip_prefix(separator)?;
        let (value, next) = after.split_once('\n').unwrap_or((after, ""));
        let value = value.trim_end();
        if !is_number(value) || value.contains(' ') || !seen.insert(symbol) {
            return None;
        }
        line += usize::from(symbol == "\n");
        records.push(Record {
            line,
            symbol,
            value,
        });
        line += 1;
        rest = next;
    }
    Some(records)
}

/// A symbol on one line, and its code word on the next.
pub fn pairs_of_lines(text: &str, notation: Notation) -> Option<Grid<'_>> {
    let lines: Vec<_> = text.trim_end().lines().collect();
    let (pairs, []) = lines.as_chunks() else {
        return None;
    };
    let is_symbol = |line: &str| {
        !line.is_empty()
            && (is_one_character(line) || !line.contains([' ', '\t', ',', ':', '=', ';']))
    };
    let records: Vec<_> = (1..)
        .step_by(2)
        .zip(pairs)
        .map(|(line, &[symbol, value])| Record {
            line,
            symbol,
            value: value.trim(),
        })
        .collect();
    let are_named =
        notation == Notation::CharCodes || records.iter().any(|record| !is_word(record.symbol));
    (are_named
        && records
            .iter()
            .all(|record| is_symbol(record.symbol) && is_word(record.value)))
    .then(|| grid_of(&records))
}

/// `char=a freq=5` on every line: the labels are a header.
pub fn labelled_fields(text: &str) -> Option<Grid<'_>> {
    fn fields(line: &str) -> Option<(Vec<&str>, Vec<&str>)> {
        let fields = line
            .split_whitespace()
            .map(|field| field.split_once(['=', ':']));
        fields
            .collect::<Option<Vec<_>>>()
            .map(|fields| fields.into_iter().unzip())
    }
    let lines = || {
        (1..)
            .zip(text.lines())
            .filter(|(_, line)| !line.trim().is_empty())
    };
    let (labels, _) = fields(lines().next()?.1).filter(|(labels, _)| labels.len() > 1)?;
    let mut grid = Grid::default();
    grid.push(1, labels.iter().copied().map(Cell::from));
    for (number, line) in lines() {
        let (_, values) = fields(line).filter(|(own, _)| *own == labels)?;
        let cell = |value| Cell::from(without_comma(value));
        grid.push(number, values.into_iter().map(cell));
    }
    (grid.len() > 2).then_some(grid)
}

fn without_comma(value: &str) -> &str {
    value
        .strip_suffix(',')
        .filter(|rest| !rest.is_empty())
        .unwrap_or(value)
}
