//! Laying out what repeats as the rows of a grid, and every other token as a row around them.

use std::ops::Range;

use super::pattern::Pattern;
use super::runs::names_for;
use super::surroundings::kind_of;
use super::tokens::{Token, cells};
use crate::input::quoted;
use crate::input::reader::grid::{Cell, Grid, RowKind};
use crate::input::reader::vocabulary::is_heading;

pub struct Rows<'t> {
    tokens: &'t [Token<'t>],
    grid: Grid,
    /// The tokens before this one have been laid out.
    laid: usize,
}

impl<'t> Rows<'t> {
    pub fn new(tokens: &'t [Token]) -> Self {
        Self {
            tokens,
            grid: Grid::default(),
            laid: 0,
        }
    }

    pub fn of_repeats(mut self, pattern: Pattern<'t>) -> Grid {
        let labels = pattern.labels(self.tokens);
        for repeat in pattern.repeats(self.tokens, 0..self.tokens.len()) {
            let mut cells = cells(&self.tokens[repeat.tokens.clone()]);
            if let Some((column, name)) = repeat.name_in_gap {
                cells.insert(column, name.into());
            }
            // `a 1 time` among `b 5 times` is an entry, but a title may have the same gaps by chance.
            let differs = |(label, cell): (&Option<&str>, &Cell)| {
                label.is_some_and(|label| cell.text != label)
            };
            if !labels.iter().zip(&cells).any(differs) || cells.iter().any(Cell::is_letter) {
                let mut labels = labels.iter();
                cells.retain(|_| labels.next() == Some(&None));
                self.add(repeat.tokens, cells);
            }
        }
        // The label before a column names it.
        let name = |labels: &[Option<&str>]| {
            labels
                .iter()
                .rev()
                .find_map(|&label| label)
                .unwrap_or_default()
                .into()
        };
        let names: Vec<Cell> = labels.split_inclusive(Option::is_none).map(name).collect();
        if let Some(label) = names
            .iter()
            .find(|name| !name.is_empty() && !is_heading(name))
        {
            self.grid.guesses.push(format!(
                "{} is passed over, since it repeats",
                quoted(&**label)
            ));
        }
        if pattern.is_of_uniq() {
            self.grid.names = Some(vec!["count".into(), "symbol".into()]);
        } else if names.iter().any(|name| is_heading(name)) {
            self.grid.names = Some(names);
        }
        self.finish()
    }

    /// Each run of names or of values becomes a row of a table that runs across.
    pub fn of_runs(mut self, runs: &[Range<usize>]) -> Grid {
        let tokens = self.tokens;
        for run in runs {
            let before = names_for(tokens, self.laid..run.start, run.len());
            let is_bare = before.is_none() && runs.len() == 1;
            let after = is_bare
                .then(|| names_for(tokens, run.end..tokens.len() - 1, run.len()))
                .flatten();
            if is_bare
                && after
                    .as_ref()
                    .is_none_or(|(_, names)| names.len() != run.len())
            {
                run.clone()
                    .for_each(|at| self.add(at..at + 1, cells(&tokens[at..=at])));
                continue;
            }
            if before.is_none() && !is_bare && self.laid == 0 {
                continue;
            }
            let values = (run.clone(), cells(&tokens[run.clone()]));
            for (place, cells) in before.into_iter().chain([values]).chain(after) {
                self.add(place, cells);
            }
        }
        self.finish()
    }

    fn finish(mut self) -> Grid {
        self.add_words_before(self.tokens.len() - 1);
        self.grid
    }

    fn add(&mut self, place: Range<usize>, cells: Vec<Cell>) {
        self.add_words_before(place.start);
        self.grid
            .push(self.tokens[place.end - 1].line, RowKind::Aligned, cells);
        self.laid = place.end;
    }

    /// Adds the tokens that have not been laid out, a line at a time.
    fn add_words_before(&mut self, end: usize) {
        while self.laid < end {
            let goes_on = |_: &Token, next: &Token| !next.gap.breaks_line && !next.opens_bracket();
            let words = self.tokens[self.laid..end]
                .chunk_by(goes_on)
                .next()
                .unwrap_or_default();
            self.laid += words.len();
            if let Some(kind) = kind_of(words, &self.tokens[self.laid]) {
                self.grid.push(words[0].line, kind, cells(words));
            }
        }
    }
}
