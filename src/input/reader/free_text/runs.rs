//! Values that follow each other in a run.

use std::ops::Range;

use super::tokens::{Kind, Token, cells, count_numbers, starts_line};
use crate::input::reader::grid::Cell;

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
pub fn runs(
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
