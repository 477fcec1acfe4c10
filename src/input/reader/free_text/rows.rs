//! Laying out what repeats as the rows of a grid, and every other token as a row around them.

use std::ops::Range;

use super::pattern::{Extent, Pattern, Slot};
use super::runs::{Run, names_for};
use super::surroundings::Leftover;
use super::tokens::{Kind, Token, cells, meaning, written};
use crate::input::quoted;
use crate::input::reader::grid::{Cell, Grid, LineCounter, RowKind};
use crate::input::reader::vocabulary::is_heading;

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
            let name = &tokens[repeat.name.clone()];
            if name.len() > 1
                || pattern.extent == Extent::Inline && !name.iter().any(Token::is_field)
            {
                doubtful.get_or_insert_with(|| quoted(&*pattern.name(tokens, &repeat)));
            }
            // `uniq -c` prints an indented count, a space and the symbol, which may be a number too.
            if pattern.slots == [Slot::Value, Slot::Name]
                && self.laid == 0
                && pattern.spaces_round_name[0] == " "
                && tokens[0].space_before.starts_with(' ')
            {
                self.grid.names = Some(vec!["count".into(), "symbol".into()]);
            }
            self.add(repeat.tokens.clone(), pattern.cells(tokens, &repeat));
        }
        self.grid
            .guesses
            .extend(doubtful.map(|name| format!("{name} is read as one symbol")));
        self.finish()
    }

    /// The label before a column names it.
    fn name_columns(&mut self, pattern: &Pattern) {
        let label = |slots: &[Slot]| {
            let word = |slot: &Slot| match slot {
                Slot::Label(label) if label.contains(char::is_alphanumeric) => {
                    Some(Cell::from(&*meaning(label)))
                }
                _ => None,
            };
            slots.iter().rev().find_map(word).unwrap_or_default()
        };
        let names = Vec::from_iter(
            pattern
                .slots
                .split_inclusive(|slot| slot.is_column())
                .map(label),
        );
        if let Some(label) = names
            .iter()
            .find(|name| !name.is_empty() && !is_heading(name))
        {
            self.grid.guesses.push(format!(
                "{} is passed over, since it repeats",
                quoted(&**label)
            ));
        }
        self.grid.names = Some(names).filter(|names| names.iter().any(|name| is_heading(name)));
    }

    /// Each run of names or of values becomes a row of a table that runs across.
    pub fn of_runs(mut self, runs: Vec<Run>) -> Grid {
        let (tokens, is_only_run) = (self.tokens, runs.len() == 1);
        for values in runs {
            let count = values.cells.len();
            let before = names_for(tokens, self.laid..values.tokens.start, &values);
            let after = || {
                names_for(tokens, values.tokens.end..tokens.len() - 1, &values)
                    .filter(|names| names.cells.len() == count)
            };
            match before {
                Some(names) => {
                    // A title may have as many words as there are values.
                    let words = &tokens[names.tokens.clone()];
                    if words.len() == count && words.iter().any(|word| !word.is_letter()) {
                        self.grid.guesses.push(format!(
                            "{} is read as the symbols",
                            quoted(&*written(words))
                        ));
                    }
                    self.add_run(names, "symbol");
                    self.add_values(values);
                }
                None if is_only_run && let Some(names) = after() => {
                    self.add_values(values);
                    self.add_run(names, "symbol");
                }
                None if is_only_run => {
                    for at in values.tokens.filter(|&at| tokens[at].is_field()) {
                        self.add(at..at + 1, [tokens[at].cell()]);
                    }
                }
                None if self.laid > 0 => self.add_values(values),
                None => {}
            }
        }
        self.finish()
    }

    /// The last word before the values names their row.
    fn add_values(&mut self, values: Run) {
        let before = self.tokens[self.laid..values.tokens.start].iter();
        let label = before
            .rev()
            .find(|token| token.kind == Kind::Word)
            .map_or("values", |word| word.text);
        self.add_run(values, label);
    }

    fn add_run(&mut self, run: Run, label: &str) {
        self.add(run.tokens, [label.into()].into_iter().chain(run.cells));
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
            let line = self.lines.line_of(last.text);
            let next = self.tokens.get(self.laid).filter(|_| !last.ends_line());
            if let Some(kind) = (Leftover {
                tokens,
                starts_line,
                next,
            })
            .kind()
            {
                self.grid.push(line, kind, cells(tokens));
            }
            if last.kind == Kind::Comment {
                self.grid.push(line, RowKind::Comment, [last.text.into()]);
            }
        }
    }
}
