//! Finding the pattern that repeats for the longest stretch. Each line near the start, and each few
//! tokens there, is tried as its model.

use std::cmp::Reverse;
use std::ops::Range;

use foldhash::HashSet;

use super::pattern::{Extent, Pattern};
use super::tokens::{Token, TokenKind, count_numbers, count_values, first_line};
use crate::input::reader::vocabulary::{SYMBOL, mentions};

/// A model starts within so many tokens of the first number.
const REACH: usize = 80;
/// Patterns are compared on so many tokens from the first number on.
pub const SAMPLE_TOKENS: usize = 500;
/// A model that is not one line has at most so many tokens.
const LONGEST_MODEL: usize = 8;

/// How much a stretch of repeats accounts for. The fields count in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Score {
    pub values: usize,
    extent: Extent,
    model_length: Reverse<usize>,
    /// So many repeats could not be a part of a plain run of numbers.
    distinct_repeats: usize,
    starts_with_name: bool,
}

/// `is_name` says whether a number could be nothing but a symbol, as 97 is among code words.
pub fn best_pattern<'t>(
    tokens: &'t [Token],
    is_name: &dyn Fn(&str) -> bool,
) -> Option<(Pattern<'t>, Score)> {
    let first_number = tokens.iter().position(|token| token.cell.is_number())?;
    let sample =
        first_number.saturating_sub(REACH)..(tokens.len() - 1).min(first_number + SAMPLE_TOKENS);
    let mut tried = HashSet::default();
    let patterns = sample
        .clone()
        .take(2 * REACH)
        .flat_map(|start| patterns_at(&tokens[start..]))
        .filter(|pattern| {
            let shape = pattern
                .model
                .iter()
                .chain([pattern.between])
                .map(|token| (token.punctuation, token.cell.is_number()));
            tried.insert((Vec::from_iter(shape), pattern.name_column(), pattern.extent))
        });
    let scored = Vec::from_iter(patterns.filter_map(|pattern| {
        Some((
            pattern,
            longest_stretch(pattern, tokens, sample.clone(), is_name)?,
        ))
    }));
    // Of equal ones the first is taken.
    scored.into_iter().rev().max_by_key(|&(_, score)| score)
}

fn patterns_at<'t>(rest: &'t [Token]) -> impl Iterator<Item = Pattern<'t>> {
    let line = first_line(&rest[..rest.len().min(SAMPLE_TOKENS)]);
    let words = line
        .iter()
        .take_while(|token| token.kind != TokenKind::Comment)
        .count();
    let starts_line = rest[0].gap.breaks_line;
    let short = (2..rest.len().min(LONGEST_MODEL + 1)).filter_map(move |length| {
        match length <= line.len() {
            true => Some((length, Extent::Inline)),
            false => {
                (starts_line && rest[length].gap.breaks_line).then_some((length, Extent::Lines))
            }
        }
    });
    let models = short.chain((starts_line && words > 1).then_some((words, Extent::Line)));
    models.filter_map(move |(length, extent)| {
        let (model, next) = (&rest[..length], rest.get(length)?);
        let between = if extent == Extent::Inline && next.gap.breaks_line {
            &model[0]
        } else {
            next
        };
        // Numbers with a comma after each, even at the end of a line, are one list.
        let is_list = count_numbers(model) == length
            && rest[1..=length]
                .iter()
                .all(|token| token.punctuation.starts_with(','));
        // A repeat of several lines starts with its symbol, and has its numbers on lines of their own.
        let is_shifted = length > 2 && model[0].cell.is_number();
        let has_row = model
            .windows(2)
            .any(|pair| count_numbers(pair) == 2 && !pair[1].gap.breaks_line);
        let is_table = extent == Extent::Lines && (is_shifted || has_row);
        (count_numbers(model) > 0 && !is_list && !is_table).then_some(Pattern {
            model,
            between,
            extent,
        })
    })
}

/// Returns `None` unless the pattern repeats, or the text is a table of one entry.
fn longest_stretch(
    pattern: Pattern,
    tokens: &[Token],
    sample: Range<usize>,
    is_name: &dyn Fn(&str) -> bool,
) -> Option<Score> {
    let Pattern { model, extent, .. } = pattern;
    let empty = Score {
        values: 0,
        extent,
        model_length: Reverse(model.len()),
        distinct_repeats: 0,
        starts_with_name: !model[0].cell.is_number(),
    };
    let (mut best, mut score, mut end) = (empty, empty, 0);
    for repeat in pattern.repeats(tokens, sample.clone()) {
        if tokens[end..repeat.tokens.start]
            .iter()
            .any(|token| token.kind != TokenKind::Comment)
        {
            score = empty;
        }
        end = repeat.tokens.end;
        // A line without a value may be a slip, but every other line may not.
        score.values = match count_values(&tokens[repeat.tokens.clone()]) {
            0 => score.values.saturating_sub(1),
            // A long model must not win by reaching past the sample.
            _ => score.values + count_values(&tokens[repeat.tokens.start..end.min(sample.end)]),
        };
        // Repeats with a line each are the business of `Extent::Line`.
        let is_on_new_line = extent == Extent::Inline
            && score.distinct_repeats > 0
            && tokens[repeat.tokens.start].gap.breaks_line;
        if !is_on_new_line && is_distinct(pattern, &tokens[repeat.tokens.start..=end], is_name) {
            score.distinct_repeats += 1;
        }
        best = best.max(score);
    }
    let is_lone_entry = model.len() == 2
        && end + 1 == tokens.len()
        && count_numbers(tokens) == 1
        && (extent == Extent::Line || model[0].kind == TokenKind::Quoted);
    (best.distinct_repeats > 1 || is_lone_entry).then_some(best)
}

/// Says whether a repeat could not be a part of a plain run of numbers. `tokens` are its own and
/// the one after them.
fn is_distinct(pattern: Pattern, tokens: &[Token], is_name: &dyn Fn(&str) -> bool) -> bool {
    let (own, next) = (&tokens[..tokens.len() - 1], &tokens[tokens.len() - 1]);
    let inside = &pattern.model[1..];
    if pattern.extent == Extent::Line {
        let is_row_of_symbols = mentions(&own[0].cell, SYMBOL)
            && inside.len() > 1
            && count_numbers(inside) == inside.len();
        return count_values(own) > 0 || is_row_of_symbols;
    }
    let is_set_off = |edge: &Token| inside.iter().any(|token| token.gap != edge.gap);
    count_values(own) < own.len()
        || is_set_off(&own[0]) && is_set_off(next)
        || is_name(&own[0].cell)
}
