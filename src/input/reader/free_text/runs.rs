//! Values that follow each other in a run, and the run of names that they belong to.

use std::ops::Range;

use super::tokens::{Kind, Token, cells, count_numbers, meaning, starts_line, written};
use crate::input::reader::grid::Cell;
use crate::input::reader::vocabulary::{TITLE, is_heading, mentions, starts_with_variable};

/// The cells of a run, and the tokens that they come from.
pub struct Run {
    pub tokens: Range<usize>,
    pub cells: Vec<Cell>,
}

/// Returns the runs of two values or more. A mistyped number belongs to its run, so that it is
/// refused and not passed over.
pub fn value_runs(tokens: &[Token]) -> Vec<Run> {
    let goes_on = |first: usize, gap: &[Token], next: usize| {
        // A number that ends a line of words is no part of a run on the next.
        let is_joined =
            starts_line(tokens, first) || gap.first().is_none_or(|mark| mark.kind != Kind::Break);
        let is_same_gap = |after: &[Token]| {
            gap.iter()
                .zip(after)
                .all(|(mark, again)| mark.is_mark() && mark.text == again.text)
        };
        let is_slip = is_same_gap(&tokens[next + 1..])
            && tokens
                .get(next + 1 + gap.len())
                .is_some_and(Token::is_value);
        tokens[first].is_value() && is_joined && (tokens[next].is_value() || is_slip)
    };
    let mut runs = runs(tokens, 0..tokens.len(), goes_on);
    runs.retain(|run| count_numbers(&tokens[run.tokens.clone()]) > 0);
    runs
}

/// Returns the runs of two fields or more that have only separators and breaks between them.
/// `goes_on` is given a run's first field, the gap after its last, and the next field.
fn runs(
    tokens: &[Token],
    region: Range<usize>,
    goes_on: impl Fn(usize, &[Token], usize) -> bool,
) -> Vec<Run> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for next in region.filter(|&at| tokens[at].is_field()) {
        match runs.last_mut() {
            Some(run)
                if let gap = &tokens[run.end..next]
                    && gap
                        .iter()
                        .all(|mark| matches!(mark.kind, Kind::Separator | Kind::Break))
                    && goes_on(run.start, gap, next) =>
            {
                run.end = next + 1
            }
            Some(run) if run.len() == 1 => *run = next..next + 1,
            _ => runs.push(next..next + 1),
        }
    }
    let long = runs.into_iter().filter(|run| run.len() > 1);
    long.map(|run| Run {
        cells: cells(&tokens[run.clone()]),
        tokens: run,
    })
    .collect()
}

/// Looks among `region` for as many names as a run has values. The likeliest are letters, then a
/// list, a line of words and a string. Failing those, a run with one name more or less is a mistake.
pub fn names_for(tokens: &[Token], region: Range<usize>, values: &Run) -> Option<Run> {
    let is_quoted = |at: usize| tokens[at].kind == Kind::Quoted;
    let is_name = |at: usize| is_quoted(at) || !is_heading(tokens[at].text);
    let is_short =
        |at: usize| is_quoted(at) || tokens[at].text.trim_end_matches('.').chars().count() <= 1;
    let mut names = runs(tokens, region.clone(), |first, gap, next| {
        gap.first().is_some_and(Token::is_mark) && is_name(first) && is_name(next)
    });
    // Any sentence may have a comma between two words.
    names.retain(|list| {
        list.cells.len() > 2
            || !tokens[list.tokens.end].is_field()
            || !is_name(list.tokens.start.max(1) - 1)
    });
    names.extend(runs(tokens, region.clone(), |first, gap, next| {
        gap.iter().all(Token::is_mark) && is_short(first) && is_short(next)
    }));
    for name in names.iter_mut().filter_map(|names| names.cells.last_mut()) {
        // The last name may end a sentence.
        if name.len() > 1 && name.find('.') == Some(name.len() - 1) {
            name.text.pop();
        }
    }
    let count = values.cells.len();
    let is_row = !tokens[values.tokens.clone()].iter().any(Token::ends_line);
    let has_label = !starts_line(tokens, values.tokens.start);
    // The `x` above `p` names its row, and would otherwise be one symbol too many.
    let without_corner = |mut names: Run| {
        let has_corner = names.cells.len() == count + 1 && starts_with_variable(&names.cells);
        if has_corner && has_label && starts_line(tokens, names.tokens.start) {
            names.cells.remove(0);
        }
        names
    };
    let lines = lines(tokens, region.clone()).map(without_corner);
    let lines = lines.filter(|line| is_row && line.cells.len() == count);
    let is_only_string = region.clone().filter(|&at| is_quoted(at)).count() <= 1;
    let strings = region
        .filter(|_| is_only_string)
        .filter_map(|at| string_at(tokens, at, count));
    let near = strings
        .chain(lines)
        .chain(names.into_iter().map(without_corner))
        .filter(|names| names.cells.len().abs_diff(count) <= 1);
    // Of `x t b space` or `x t b )`, the letters alone are as many, but leave a name over.
    let last_field = |names: &Run| names.tokens.clone().rfind(|&at| tokens[at].is_field());
    near.max_by_key(|names| {
        (
            names.cells.len() == count,
            last_field(names),
            !starts_with_variable(&names.cells),
        )
    })
}

/// In a line such as `Symbol a b , ?` the marks are names too.
fn lines(tokens: &[Token], region: Range<usize>) -> impl Iterator<Item = Run> {
    let starts = region
        .clone()
        .filter(|&at| at == 0 || tokens[at - 1].kind == Kind::Break);
    starts.filter_map(move |start| {
        let end = (start..tokens.len().min(region.end + 1)).find(|&at| tokens[at].ends_line())?;
        // A `#` among the names looks like the start of a comment.
        let end = end + usize::from(end > start && tokens[end].kind == Kind::Comment);
        let line = written(&tokens[start..end]);
        let words = line
            .split_whitespace()
            .skip_while(|word| is_heading(word.trim_end_matches(',')));
        // Where commas part the names, a lone one follows the space.
        let is_list = line.ends_with(|last| last != ',')
            && words
                .clone()
                .any(|word| word.len() > 1 && word.ends_with(','));
        let words = words.map(|word| match word.strip_suffix(',') {
            Some("") if is_list => " ",
            Some("") | None => word,
            Some(name) => name,
        });
        let cells = Vec::from_iter(words.map(|word| Cell::from(&*meaning(word))));
        let is_prose = |word: &Cell| {
            word.len() > 1 && (word.is_number() || word.ends_with(':'))
                || is_heading(word)
                || mentions(word, TITLE)
        };
        (!cells.iter().any(is_prose)).then_some(Run {
            tokens: start..end,
            cells,
        })
    })
}

/// The characters of a string are names if it is quoted, or if it stands under their count.
fn string_at(tokens: &[Token], at: usize, count: usize) -> Option<Run> {
    let is_under_count = matches!(&tokens[..at], [.., number, _] if number.text.parse() == Ok(count))
        && tokens[at + 1].ends_line();
    let string = Some(tokens[at]).filter(|string| string.kind == Kind::Quoted || is_under_count)?;
    let cells = Vec::from_iter(string.cell().split_inclusive(|_| true).map(Cell::from));
    (cells.len() == count).then_some(Run {
        tokens: at..at + 1,
        cells,
    })
}
