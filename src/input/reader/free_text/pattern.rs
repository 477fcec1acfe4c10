//! A pattern is a few tokens of the text, taken as a model. Other tokens repeat it if they have the
//! same gaps between them, whatever they say.

use std::ops::Range;

use super::punctuation::last_line;
use super::tokens::{Token, TokenKind, count_numbers, first_line};
use crate::input::reader::grid::{SAMPLE_ROWS, is_one_character};
use crate::input::reader::vocabulary::is_value;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Extent {
    /// A line holds several repeats.
    Inline,
    /// A repeat takes several lines.
    Lines,
    /// A repeat is one line, whose marks may differ from the model's.
    Line,
}

#[derive(Clone, Copy)]
pub struct Pattern<'t> {
    pub model: &'t [Token<'t>],
    /// The gap before this token is the one that stands between two repeats.
    pub between: &'t Token<'t>,
    pub extent: Extent,
}

pub struct Repeat<'t> {
    pub tokens: Range<usize>,
    /// A symbol that is punctuation or white space leaves no token. It belongs in this column.
    pub name_in_gap: Option<(usize, &'t str)>,
}

impl<'t> Pattern<'t> {
    /// Returns every repeat that starts at one of these places.
    pub fn repeats(
        self,
        tokens: &'t [Token],
        mut starts: Range<usize>,
    ) -> impl Iterator<Item = Repeat<'t>> {
        std::iter::from_fn(move || {
            let repeat = starts.find_map(|start| self.repeat_at(tokens, start))?;
            starts.start = repeat.tokens.end;
            Some(repeat)
        })
    }

    fn repeat_at(self, tokens: &'t [Token], start: usize) -> Option<Repeat<'t>> {
        let (rest, length) = (&tokens[start..], self.model.len());
        let name_in_gap = self
            .name_column()
            .filter(|&column| self.fits(rest, Some(column)))
            .and_then(|column| Some((column, self.name_in(&rest[column], column)?)));
        let tokens = start..start + length - usize::from(name_in_gap.is_some());
        (name_in_gap.is_some() || self.fits(rest, None)).then_some(Repeat {
            tokens,
            name_in_gap,
        })
    }

    pub fn name_column(self) -> Option<usize> {
        let column = |test: fn(&Token) -> bool| self.model.iter().position(test);
        column(|token| token.cell.is_letter()).or(column(|token| !is_value(&token.cell)))
    }

    /// `uniq -c` prints an indented count, a space and the symbol, which may be a number too.
    pub fn is_of_uniq(self) -> bool {
        matches!(self.model, [count, symbol] if count.punctuation.ends_with("  ") && symbol.punctuation == " " && !symbol.cell.is_number())
    }

    /// Says whether `rest` starts with a repeat, which may lack the token of one column.
    fn fits(self, rest: &[Token], lacking: Option<usize>) -> bool {
        let columns = || (0..self.model.len()).filter(|&column| Some(column) != lacking);
        let Some((next, own)) = rest.get(..=columns().count()).and_then(<[_]>::split_last) else {
            return false;
        };
        let pairs = || columns().map(|column| &self.model[column]).zip(own);
        let has_values = pairs()
            .filter(|(model, _)| model.cell.is_number())
            .last()
            .is_some_and(|(_, token)| is_value(&token.cell));
        let inner_gaps = || {
            columns()
                .zip(pairs())
                .filter(|&(column, _)| column > 0 && Some(column - 1) != lacking)
        };
        let has_marks = inner_gaps().all(|(_, (model, token))| model.gap == token.gap);
        let fills_lines = (own[0].gap.breaks_line || own[0].opens_bracket())
            && (next.gap.breaks_line || next.kind == TokenKind::Comment);
        let has_word = |tokens: &[Token]| count_numbers(tokens) < tokens.len();
        own.iter().all(|token| token.kind != TokenKind::Comment)
            && match self.extent {
                Extent::Inline => has_values && has_marks,
                Extent::Lines => has_values && has_marks && fills_lines,
                // Without its values the line is a header or a slip, and stays in its columns.
                Extent::Line => {
                    fills_lines
                        && first_line(own).len() == own.len()
                        && (has_values || lacking.is_none())
                        && (has_marks || has_word(own) && has_word(self.model))
                }
            }
    }

    /// Returns for each column the word that most repeats have in it, if there is one. Such a label
    /// is packaging, as `Count` is in `Letter: k, Count: 9`.
    pub fn labels(self, tokens: &'t [Token]) -> Vec<Option<&'t str>> {
        let repeats = self
            .repeats(tokens, 0..tokens.len())
            .take(SAMPLE_ROWS)
            .map(|repeat| &tokens[repeat.tokens]);
        let rows = Vec::from_iter(
            repeats.filter(|row| row.len() == self.model.len() && count_numbers(row) > 0),
        );
        let label = |column: usize| {
            let word = &rows.get(rows.len() / 2)?[column].cell;
            let alike = rows
                .iter()
                .filter(|row| row[column].cell.text == word.text)
                .count();
            (!word.is_number() && alike > 1 && 4 * alike >= 3 * rows.len()).then_some(&**word)
        };
        let labels = Vec::from_iter((0..self.model.len()).map(label));
        let columns = labels.iter().filter(|label| label.is_none()).count();
        if columns > 1 {
            labels
        } else {
            vec![None; labels.len()]
        }
    }

    /// Returns what the gap before a token holds beyond the usual punctuation round a name. That is
    /// empty if there is room for a name, but the white space does not tell which.
    fn name_in(self, token: &Token<'t>, column: usize) -> Option<&'t str> {
        let after = self.model.get(column + 1).unwrap_or(self.between);
        let before = if column == 0 && self.extent != Extent::Line {
            self.between
        } else {
            &self.model[column]
        };
        let (gap, before, after) = match (
            token.gap.breaks_line,
            before.gap.breaks_line,
            after.gap.breaks_line,
        ) {
            (true, _, false) => (
                last_line(token.punctuation),
                if before.gap.breaks_line {
                    last_line(before.punctuation)
                } else {
                    ""
                },
                after.punctuation,
            ),
            (true, false, true) => (
                token.punctuation.lines().next()?,
                before.punctuation,
                after.punctuation.lines().next().unwrap_or_default(),
            ),
            _ => (token.punctuation, before.punctuation, after.punctuation),
        };
        if let Some(name) = gap
            .strip_prefix(before)
            .and_then(|rest| rest.strip_suffix(after))
            .filter(|name| is_one_character(name))
        {
            return Some(name);
        }
        let inside = gap
            .trim()
            .strip_prefix(before.trim())?
            .strip_suffix(after.trim())?
            .trim();
        let has_room =
            self.extent == Extent::Line && gap.len() >= before.len() + after.len().min(1);
        (is_one_character(inside) || inside.is_empty() && has_room).then_some(inside)
    }
}
