//! Laying out what repeats as the rows of a grid, and every other token as a row around them.

use std::ops::{Deref, Range};

use itertools::{Itertools, chain};

use super::names::names_for;
use super::pattern::{Extent, Pattern, Slot};
use super::phrases::longer_names;
use super::runs::Run;
use super::surroundings::kind_of;
use super::tokens::{Kind, Token, cells, meaning, written};

use crate::input::Error;
use crate::input::reader::TableError;
use crate::input::reader::grid::{Cell, Grid, LineCounter, RowKind};
use crate::input::reader::vocabulary::{is_heading, is_variable, names_symbols};

/// The label of a row has at most so many tokens.
const LONGEST_LABEL: usize = 12;

pub struct Rows<'t> {
    tokens: &'t [Token<'t>],
    lines: LineCounter<'t>,
    grid: Grid,
    /// The tokens before this one have been laid out.
    laid: usize,
}

impl<'t> Rows<'t> {
    pub fn new(text: &'t str, tokens: &'t [Token]) -> Self {
        Self {
            tokens,
            lines: LineCounter::new(text),
            grid: Grid::default(),
            laid: 0,
        }
    }

    pub fn of_repeats(mut self, pattern: &Pattern) -> Grid {
        let tokens = self.tokens;
        self.name_columns(pattern);
        let mut doubtful = None;
        for repeat in pattern.repeats(tokens, 0..tokens.len()) {
            if self.laid == 0 && pattern.extent == Extent::Line {
                self.add_header(repeat.tokens.start, pattern.columns());
            }
            let name = &tokens[repeat.name.clone()];
            let is_in_line = pattern.extent == Extent::Inline;
            if name.len() > 1 || is_in_line && !name.iter().any(Token::is_field) {
                doubtful.get_or_insert_with(|| pattern.name(tokens, &repeat));
            }
            self.add(repeat.tokens.clone(), pattern.cells(tokens, &repeat));
        }
        self.grid
            .guess(doubtful.as_deref(), "is read as one symbol");
        self.finish()
    }

    /// Lays out the last line of words before the entries, if it names their columns in phrases.
    fn add_header(&mut self, entries: usize, columns: usize) {
        let above = &self.tokens[..entries];
        let is_word = |token: &Token| token.text.contains(char::is_alphanumeric);
        let Some(word) = above.iter().rposition(is_word) else {
            return;
        };
        let start = above[..word]
            .iter()
            .rposition(Token::ends_line)
            .map_or(0, |at| at + 1);
        if let Some(length) = above[start..].iter().position(Token::ends_line)
            && let Some(names) = longer_names(&above[start..][..length], columns)
        {
            self.add_words_before(start);
            let line = self.lines.line_of(above[start].text);
            self.grid.push(line, RowKind::Stray, names);
            self.laid = start + length;
        }
    }

    /// The label before a column names it.
    fn name_columns(&mut self, pattern: &Pattern) {
        let word = |slot: &Slot| match slot {
            Slot::Label(word) if word.contains(char::is_alphanumeric) => {
                Some(Cell::from(&*meaning(word)))
            }
            _ => None,
        };
        let columns = pattern.slots.split_inclusive(|slot| slot.is_column());
        let labels = columns.map(|slots| slots.iter().rev().find_map(word).unwrap_or_default());
        let labels = labels.collect_vec();
        let unknown = labels
            .iter()
            .find(|label| !label.is_empty() && !is_heading(label));
        self.grid
            .guess(unknown.map(Cell::deref), "is passed over, since it repeats");
        // `uniq -c` prints an indented count, a space and the symbol, which may be a number too.
        let is_of_uniq = pattern.slots == [Slot::Value, Slot::Name]
            && pattern.spaces_round_name[0] == " "
            && self.tokens[0].space_before.starts_with(' ');
        if is_of_uniq && self.tokens[0].is_value() {
            self.grid.names = Some(vec!["count".into(), "symbol".into()]);
        } else if labels.iter().any(|label| is_heading(label)) {
            self.grid.names = Some(labels);
        }
    }

    /// Each run of names or of values becomes a row of a table that runs across.
    pub fn of_runs(mut self, mut runs: Vec<Run>) -> Result<Grid, Error> {
        drop_digits_among_names(self.tokens, &mut runs);
        let (tokens, is_only_run) = (self.tokens, runs.len() == 1);
        // The run before may be the names, as in `{1, 2}, {5, 3}`, but none before that.
        let mut ends = [0; 2];
        let mut width = None;
        for values in runs {
            let (before, after) = (
                self.laid.max(ends[0])..values.tokens.start,
                values.tokens.end..tokens.len() - 1,
            );
            ends = [ends[1], values.tokens.end];
            let is_match = |names: &Run| names.cells.len() == values.cells.len();
            match names_for(tokens, before, &values) {
                Some(names) if !is_match(&names) => {
                    let line = self.lines.line_of(tokens[values.tokens.start].text);
                    let (names, values) = (names.cells.len(), values.cells.len());
                    return Err(TableError::Unmatched { names, values }.on_line(line));
                }
                Some(names) => {
                    width = Some(names.cells.len());
                    self.add_names(names);
                    self.add_values(values);
                }
                None if is_only_run
                    && let Some(names) = names_for(tokens, after, &values).filter(is_match) =>
                {
                    self.add_values(values);
                    self.add_names(names);
                }
                None if is_only_run => {
                    for at in values.tokens.filter(|&at| tokens[at].is_field()) {
                        self.add(at..at + 1, [tokens[at].cell()]);
                    }
                }
                None if width == Some(values.cells.len()) && is_row(tokens, &values) => {
                    self.add_values(values)
                }
                None => {}
            }
        }
        Ok(self.finish())
    }

    fn add_names(&mut self, names: Run) {
        // A title may have as many words as there are values.
        let words = &self.tokens[names.tokens.clone()];
        if words.len() == names.cells.len() && !words.iter().all(Token::is_letter) {
            self.grid
                .guess(Some(&written(words)), "is read as the symbols");
        }
        self.add(names.tokens, chain(["symbol".into()], names.cells));
    }

    /// The last word before the values names their row, or the first of two as in `code word`.
    fn add_values(&mut self, values: Run) {
        let before = &self.tokens[self.laid..values.tokens.start];
        let mut words = before.iter().rev().filter(|token| token.kind == Kind::Word);
        let names_values = |word: &&Token| is_heading(word.text) && !names_symbols(word.text);
        let label = words.clone().take(2).find(names_values).or(words.next());
        let label = label.map_or("values".into(), Token::cell);
        // A lone `p` before the values would otherwise pass for an entry that has lost its value.
        let on_line = last_line(before);
        let start = match &cells(on_line)[..] {
            [word] if is_variable(word) => values.tokens.start - on_line.len(),
            _ => values.tokens.start,
        };
        self.add(start..values.tokens.end, chain([label], values.cells));
    }

    fn finish(mut self) -> Grid {
        self.add_words_before(self.tokens.len());
        self.grid
    }

    fn add(&mut self, place: Range<usize>, cells: impl IntoIterator<Item = Cell>) {
        self.add_words_before(place.start);
        let line = self.lines.line_of(self.tokens[place.end - 1].text);
        self.grid.push(line, RowKind::Aligned, cells);
        self.laid = place.end;
    }

    /// Adds the tokens that have not been laid out, a line at a time.
    fn add_words_before(&mut self, end: usize) {
        for tokens in self.tokens[self.laid..end].split_inclusive(Token::ends_line) {
            let starts_line = self.laid == 0 || self.tokens[self.laid - 1].kind == Kind::Break;
            self.laid += tokens.len();
            let last = tokens[tokens.len() - 1];
            let next = self.tokens.get(self.laid).filter(|_| !last.ends_line());
            if let Some(kind) = kind_of(tokens, starts_line, next) {
                self.grid
                    .push(self.lines.line_of(last.text), kind, cells(tokens));
            }
            if last.kind == Kind::Comment {
                let line = self.lines.line_of(last.text);
                self.grid.push(line, RowKind::Comment, [last.text.into()]);
            }
        }
    }
}

/// Symbols that are digits make a run of their own, as in `a b 1 5` above four values.
fn drop_digits_among_names(tokens: &[Token], runs: &mut Vec<Run>) {
    let [_, .., last] = &runs[..] else { return };
    let count = last.cells.len();
    if let Some(names) = names_for(tokens, 0..last.tokens.start, last) {
        runs.retain(|run| run.cells.len() >= count || !names.tokens.contains(&run.tokens.start));
    }
}

/// Says whether only a label stands before a run on its line, and no sentence.
fn is_row(tokens: &[Token], run: &Run) -> bool {
    let before = &tokens[run.tokens.start.saturating_sub(LONGEST_LABEL)..run.tokens.start];
    let label = last_line(before);
    cells(label).len() <= 1 || is_heading(&written(label))
}

fn last_line<'t>(tokens: &'t [Token<'t>]) -> &'t [Token<'t>] {
    tokens.rsplit(Token::ends_line).next().unwrap_or(tokens)
}
