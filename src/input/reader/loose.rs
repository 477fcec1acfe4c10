//! Cells as they are typed: `a 5`, `A - 19`, `a: 0.07, b: 0.01`, `('a', 5)`.

use super::grid::{Cell, Grid, commonest};
use super::vocabulary::is_heading;
use crate::input::number::is_number;

/// What may stand between two cells besides white space, longest first.
const MARKS: [&str; 10] = ["->", "=>", "→", ":", "=", ",", ";", "- ", "–", "—"];

pub fn split(text: &str, most_rows: usize) -> Grid<'_> {
    let text = without_brackets(text);
    let sample: Vec<_> = text
        .lines()
        .filter(|line| !line.trim().is_empty())
        .take(100)
        .map(|line| (line, cells(line)))
        .collect();
    let is_usual = |test: &dyn Fn(&str, &[Cell]) -> bool| {
        2 * sample
            .iter()
            .filter(|(line, cells)| test(line, cells))
            .count()
            >= sample.len()
    };
    let has_marks = is_usual(&|line, cells| {
        cells.len() > 1
            && MARKS.iter().any(|mark| {
                line.trim_start()
                    .get(cells[0].len()..)
                    .is_some_and(|rest| rest.trim_start().starts_with(mark))
            })
    });
    let weights_lead = is_usual(
        &|_, cells| matches!(cells, [weight, symbol] if is_number(weight) && !is_number(symbol)),
    );
    let usual_width = commonest(sample.iter().map(|(_, cells)| cells.len()));

    let mut grid = Grid::default();
    for (number, line) in (1..).zip(text.lines()).take(most_rows) {
        let mut cells = cells(line);
        let is_indented = line.starts_with(' ');
        // The space, as a symbol, leaves only a gap where its cell would be.
        match &cells[..] {
            [mark, _]
                if has_marks
                    && is_indented
                    && is_mark(mark)
                    && line.matches(mark.as_ref()).count() == 1 =>
            {
                cells[0] = " ".into()
            }
            [weight]
                if usual_width == Some(2)
                    && is_number(weight)
                    && weights_lead
                    && line.ends_with("  ") =>
            {
                cells.push(" ".into())
            }
            [weight]
                if usual_width == Some(2)
                    && is_number(weight)
                    && !weights_lead
                    && line.starts_with("  ") =>
            {
                cells.insert(0, "".into())
            }
            [words @ .., weight]
                if has_marks
                    && words.len() > 1
                    && is_number(weight)
                    && !words.iter().any(|word| is_number(word))
                    && follows_a_mark(line, weight) =>
            {
                cells = vec![words.join(" ").into(), weight.clone()];
            }
            _ => join_row_name(&mut cells),
        }
        grid.push_line(number, cells);
    }
    grid
}

/// In `Frequency (in thousands) 45 13 12`, the words are one cell.
fn join_row_name(cells: &mut Vec<Cell>) {
    let words = cells.iter().take_while(|cell| !is_number(cell)).count();
    let (name, weights) = cells.split_at(words);
    if words > 1
        && weights.len() > 2
        && weights.iter().all(|cell| is_number(cell))
        && is_heading(&name.join(" "))
    {
        let name = name.join(" ");
        cells.splice(..words, [name.into()]);
    }
}

/// `end of file: 4` is a symbol of several words, while `a: about 4` is a slip.
fn follows_a_mark(line: &str, weight: &str) -> bool {
    let before = line
        .rfind(weight.trim_end_matches('%'))
        .map_or("", |at| line[..at].trim_end());
    MARKS.iter().any(|mark| before.ends_with(mark.trim_end()))
}

fn is_mark(cell: &str) -> bool {
    MARKS.iter().any(|mark| mark.trim_end() == cell)
}

/// The inside of a dictionary or list as a program prints it, such as `Counter({'a': 5})` or
/// `{a=5}`.
fn without_brackets(text: &str) -> &str {
    let is_in_name =
        |character: char| character.is_ascii_alphabetic() || " _=(".contains(character);
    let inner = text.trim_start_matches(is_in_name).strip_prefix(['{', '[']);
    let inner = inner.and_then(|rest| {
        rest.trim_end()
            .trim_end_matches([';', ')'])
            .strip_suffix(['}', ']'])
    });
    let opens_entry = |first: char| first.is_alphabetic() || "'\"(".contains(first);
    inner
        .filter(|inner| {
            inner.trim_start().starts_with(opens_entry) && inner.contains([',', ':', '='])
        })
        .unwrap_or(text)
}

fn cells(line: &str) -> Vec<Cell<'_>> {
    let (mut cells, mut rest): (Vec<Cell>, _) = (Vec::new(), line.trim());
    while !rest.is_empty() {
        let (cell, after) = quoted_cell(rest).unwrap_or_else(|| plain_cell(rest));
        let spaced = after.trim_start();
        let past_mark = MARKS
            .iter()
            .find_map(|mark| spaced.strip_prefix(mark))
            .map(str::trim_start);
        // After a weight and a space, a mark with nothing or the next weight behind it is a symbol.
        let is_symbol = |next: &str| {
            let ends_pair = is_number(&cell) && spaced.len() < after.len();
            ends_pair && (next.is_empty() || !cells.is_empty() && is_number(&plain_cell(next).0))
        };
        rest = past_mark.filter(|next| !is_symbol(next)).unwrap_or(spaced);
        match cells.last_mut() {
            Some(weight)
                if cell == "%"
                    && is_number(weight)
                    && (rest.is_empty() || past_mark.is_some())
                    && line.trim().len() > weight.len() + 2 =>
            {
                weight.to_mut().push('%');
            }
            _ => cells.push(cell),
        }
    }
    if cells.iter().any(|cell| is_number(cell)) {
        return cells;
    }
    let pairs: Option<Vec<_>> = cells.iter().map(|cell| glued_pair(cell)).collect();
    pairs.map_or(cells, |pairs| pairs.concat())
}

/// `a-5` or `a(5)`.
fn glued_pair<'a>(cell: &str) -> Option<[Cell<'a>; 2]> {
    let (symbol, weight) = cell
        .strip_suffix(')')
        .map_or(cell.rsplit_once('-'), |open| open.rsplit_once('('))?;
    (!symbol.is_empty() && is_number(weight))
        .then(|| [symbol, weight].map(|part| part.to_owned().into()))
}

fn quoted_cell(text: &str) -> Option<(Cell<'_>, &str)> {
    let text = text.strip_prefix('(').unwrap_or(text);
    let quote = text
        .chars()
        .next()
        .filter(|first| matches!(first, '"' | '\''))?;
    let first = text[1..].chars().next()?.len_utf8();
    let end = 1 + first + text[1 + first..].find(quote)?;
    let (inner, after) = (&text[1..end], &text[end + 1..]);
    let unescaped = match inner {
        "\\n" => "\n",
        "\\t" => "\t",
        "\\r" => "\r",
        "\\\\" => "\\",
        _ => inner,
    };
    after
        .chars()
        .next()
        .is_none_or(|next| next.is_whitespace() || ":=,;".contains(next))
        .then_some((unescaped.into(), after))
}

/// The first character belongs to the cell whatever it is, and so does a comma between digits.
fn plain_cell(text: &str) -> (Cell<'_>, &str) {
    let ends_cell = |&(at, character): &(usize, char)| {
        let is_in_number = text[..at].ends_with(|c: char| c.is_ascii_digit())
            && text[at + character.len_utf8()..].starts_with(|c: char| c.is_ascii_digit());
        match character {
            ',' | '\u{a0}' | '\u{202f}' | '\u{2009}' => !is_in_number,
            _ => {
                character.is_whitespace()
                    || ":=;→–—".contains(character)
                    || text[at..].starts_with("->")
            }
        }
    };
    let (cell, after) = text.split_at(
        text.char_indices()
            .skip(1)
            .find(ends_cell)
            .map_or(text.len(), |(at, _)| at),
    );
    let closed = cell.strip_suffix(')');
    let weight = closed
        .and_then(|rest| rest.strip_prefix('('))
        .or(closed.filter(|_| !after.starts_with(' ')));
    (
        weight
            .filter(|weight| is_number(weight))
            .unwrap_or(cell)
            .into(),
        after,
    )
}
