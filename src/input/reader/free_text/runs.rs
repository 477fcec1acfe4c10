//! Values that follow each other in a run, and the run of names that they belong to.

use std::ops::Range;

use super::punctuation::{Mark, last_line};
use super::tokens::{Gap, Token, TokenKind, count_numbers};
use crate::input::reader::grid::{Cell, is_one_character};
use crate::input::reader::vocabulary::{is_heading, is_value};

/// Returns the runs of two values or more. A mistyped number belongs to its run, so that it is
/// refused and not passed over.
pub fn number_runs(tokens: &[Token]) -> Vec<Range<usize>> {
    let mut runs = Vec::new();
    let mut at = 0;
    while let Some(start) = (at..tokens.len()).find(|&start| is_value(&tokens[start].cell)) {
        at = start + run_length(&tokens[start..]);
        if at > start + 1 && count_numbers(&tokens[start..at]) > 0 {
            runs.push(start..at);
        }
    }
    runs
}

fn run_length(tokens: &[Token]) -> usize {
    // A number that ends a line of words is no part of a run on the next.
    let may_wrap = tokens[0].gap.breaks_line || tokens[0].gap.mark == Mark::Bracket;
    let goes_on = |&at: &usize| {
        let gap = tokens[at].gap;
        let is_joined = match gap.breaks_line {
            true => {
                tokens[at].is_first_on_line()
                    && (gap.mark == Mark::Separator || gap.mark == Mark::Space && may_wrap)
            }
            false => gap.mark <= Mark::Separator,
        };
        // A word that stands just as the numbers round it do is a slip.
        let gaps = tokens.get(at.max(2) - 1..at.max(2) + 2).unwrap_or_default();
        let is_slip = !gaps.is_empty()
            && gaps.iter().all(|near| near.gap == gap)
            && tokens[at + 1].cell.is_number();
        is_joined && (is_value(&tokens[at].cell) || is_slip)
    };
    1 + (1..tokens.len()).take_while(goes_on).count()
}

/// The names of a run, and the tokens that they come from.
pub type Names = (Range<usize>, Vec<Cell>);

/// Looks among `region` for as many names as a run has values, or else for nearly as many, which
/// is then a mistake.
pub fn names_for(tokens: &[Token], region: Range<usize>, count: usize) -> Option<Names> {
    let candidates = name_runs(tokens, region.clone());
    let of_length = |length| {
        let run = candidates.iter().rfind(|run| run.len() == length)?;
        Some((
            run.clone(),
            tokens[run.clone()].iter().map(name_of).collect(),
        ))
    };
    of_length(count)
        .or_else(|| spaced_line(tokens, region.clone(), count))
        .or_else(|| region.rev().find_map(|at| string_at(tokens, at, count)))
        .or_else(|| of_length(count + 1))
        .or_else(|| of_length(count - 1))
}

/// Returns the runs that could be names: lines of words, lists and then letters, the likeliest last.
fn name_runs(tokens: &[Token], region: Range<usize>) -> Vec<Range<usize>> {
    let is_name = |at: usize| !is_heading(&tokens[at].cell) || tokens[at].kind == TokenKind::Quoted;
    let is_short =
        |at: usize| tokens[at].kind == TokenKind::Quoted || is_one_character(&name_of(&tokens[at]));
    let gap = |at: usize| tokens[at].gap;
    let places = Vec::from_iter(region);
    let runs = |goes_on: &dyn Fn(usize) -> bool| {
        let all = places.chunk_by(|&last, &next| is_name(last) && is_name(next) && goes_on(next));
        Vec::from_iter(
            all.filter(|run| run.len() > 1)
                .map(|run| run[0]..run[0] + run.len()),
        )
    };
    let mut lines = runs(&|at| gap(at) == Gap::default());
    lines.retain(|run| gap(run.end).breaks_line && gap(run.end).mark != Mark::Sign);
    // Any sentence may have a comma between two words.
    let mut lists = runs(&|at| gap(at).mark == Mark::Separator);
    lists.retain(|run| {
        run.len() > 2 || gap(run.end).breaks_line || is_heading(&tokens[run.start.max(1) - 1].cell)
    });
    let letters = runs(&|at| is_short(at - 1) && is_short(at) && gap(at).mark <= Mark::Separator);
    [lines, lists, letters].concat()
}

/// The characters of a string are names if it is quoted, or if it follows their count.
fn string_at(tokens: &[Token], at: usize, count: usize) -> Option<Names> {
    let (string, next) = (&tokens[at], &tokens[at + 1]);
    let follows_count = at > 0 && tokens[at - 1].cell.parse() == Ok(count) && next.gap.breaks_line;
    let is_in_list = string.punctuation.contains(',') || next.punctuation.contains(',');
    let may_name = follows_count || string.kind == TokenKind::Quoted && !is_in_list;
    let characters = || string.cell.split_inclusive(|_| true);
    (may_name && characters().count() == count)
        .then(|| (at..at + 1, characters().map(Cell::from).collect()))
}

/// Punctuation leaves no tokens, but a line such as `a b , ?` is still a run of names.
fn spaced_line(tokens: &[Token], region: Range<usize>, count: usize) -> Option<Names> {
    let end = region
        .clone()
        .chain([region.end])
        .rfind(|&at| at > region.start && tokens[at].gap.breaks_line)?;
    let start = (region.start..end).rfind(|&at| tokens[at].gap.breaks_line)?;
    let written = String::from_iter(
        tokens[start..end]
            .iter()
            .flat_map(|token| [last_line(token.punctuation), &token.cell]),
    );
    let written = written + tokens[end].punctuation.lines().next()?;
    let names = Vec::from_iter(
        written
            .split_whitespace()
            .skip_while(|word| is_heading(word))
            .map(Cell::from),
    );
    (names.len() == count
        && !written.contains("= ")
        && names.iter().all(|name| is_one_character(name)))
    .then_some((start..end, names))
}

/// The last name of a run may end a sentence.
fn name_of(token: &Token) -> Cell {
    match token.cell.strip_suffix('.') {
        Some(name) if token.kind == TokenKind::Word && !name.is_empty() => name.into(),
        _ => token.cell.clone(),
    }
}
