//! A pattern is a few tokens of the text, taken as a model: a name, its values and their packaging.
//! Other tokens repeat it if they have the same packaging, whatever their name is.

use std::ops::Range;

use super::phrases::{LONGEST_PHRASE, are_capitalised, is_phrase};
use super::tokens::{Kind, Token, ends_line, name_cell, starts_line, written};
use crate::input::reader::grid::{Cell, is_one_character};
use crate::input::reader::vocabulary::is_heading;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Extent {
    /// A repeat takes several lines.
    Lines,
    Line,
    /// A line holds several repeats.
    Inline,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Slot<'t> {
    /// Any one token fits, a mark too, and so does white space.
    Name,
    Value,
    /// Any word fits: it is a further column, or a label that is not yet known as one.
    Word,
    Label(&'t str),
    Separator(&'t str),
    Bracket(&'t str),
    /// Any sign fits, since people mix `:` and `=`.
    Sign,
    Break,
}

impl<'t> Slot<'t> {
    pub fn of(token: &Token<'t>) -> Self {
        match token.kind {
            Kind::Number | Kind::OtherNumber => Self::Value,
            Kind::Slip | Kind::Word | Kind::Quoted => Self::Word,
            Kind::Separator => Self::Separator(token.text),
            Kind::Opening | Kind::Closing => Self::Bracket(token.text),
            Kind::Sign => Self::Sign,
            Kind::Break | Kind::Comment => Self::Break,
        }
    }

    pub fn is_column(self) -> bool {
        matches!(self, Self::Name | Self::Value | Self::Word)
    }

    fn takes(self, token: &Token) -> bool {
        match self {
            Self::Value if token.kind == Kind::Slip => true,
            Self::Word => token.is_field(),
            Self::Label(text) => token.text == text,
            _ => self == Slot::of(token),
        }
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Pattern<'t> {
    pub slots: Vec<Slot<'t>>,
    /// A name that is white space shows only as more of it than stands round the model's name.
    pub spaces_round_name: [&'t str; 2],
    /// A name may be several words.
    pub has_phrases: bool,
    pub extent: Extent,
}

pub struct Repeat {
    pub tokens: Range<usize>,
    /// This is empty if the name is white space.
    pub name: Range<usize>,
}

impl Repeat {
    /// Returns the place of the token that fills a slot other than the name's.
    pub fn place_of(&self, slot: usize) -> usize {
        match self.tokens.start + slot {
            at if at < self.name.start => at,
            at => at + self.name.len() - 1,
        }
    }
}

impl Pattern<'_> {
    /// Returns every repeat that starts at one of these places.
    pub fn repeats(
        &self,
        tokens: &[Token],
        mut starts: Range<usize>,
    ) -> impl Iterator<Item = Repeat> {
        std::iter::from_fn(move || {
            let mut found = starts
                .by_ref()
                .filter_map(|start| self.repeat_at(tokens, start));
            let repeat = found.find(|repeat| !self.is_lead_in(tokens, repeat))?;
            starts.start = repeat.tokens.end;
            Some(repeat)
        })
    }

    /// In `Counts: 6:26, a:3` the 6 is the name of an entry, and not the value of one.
    fn is_lead_in(&self, tokens: &[Token], repeat: &Repeat) -> bool {
        let runs_on = |repeat: &Repeat| matches!(gaps(tokens, repeat), Some([_, inner, after]) if inner == after);
        let rival = || self.repeat_at(tokens, repeat.tokens.end - 1);
        self.extent == Extent::Inline
            && runs_on(repeat)
            && rival().is_some_and(|rival| !runs_on(&rival))
    }

    pub fn repeat_at(&self, tokens: &[Token], start: usize) -> Option<Repeat> {
        let is_inline = self.extent == Extent::Inline;
        let name = start + self.slots.iter().position(|&slot| slot == Slot::Name)?;
        let with_name_of = |length| Repeat {
            tokens: start..start + self.slots.len() - 1 + length,
            name: name..name + length,
        };
        let fits = |repeat: &Repeat| {
            let is_filled = |(nth, &slot): (usize, &Slot)| {
                slot == Slot::Name || slot.takes(&tokens[repeat.place_of(nth)])
            };
            repeat.tokens.end < tokens.len()
                && self.slots.iter().enumerate().all(is_filled)
                && (is_inline || fills_line(tokens, repeat.tokens.clone()))
                && (self.is_row_of_numbers()
                    || tokens[repeat.tokens.clone()].iter().any(Token::is_value))
                && self.is_name(tokens, repeat.name.clone())
        };
        let longest = if self.has_phrases { LONGEST_PHRASE } else { 1 };
        let mut repeats = (1..=longest).chain([0]).map(with_name_of);
        (is_inline || starts_line(tokens, start)).then(|| repeats.find(fits))?
    }

    fn is_name(&self, tokens: &[Token], name: Range<usize>) -> bool {
        let (last, next) = (tokens[..name.start].last(), &tokens[name.end]);
        let [before, after] = self.spaces_round_name.map(str::len);
        let (is_inline, space) = (self.extent == Extent::Inline, next.space_before);
        match &tokens[name.clone()] {
            [] if !space.trim().is_empty() => true,
            [] if !is_inline => space.len() >= before + after.min(1),
            [] if starts_line(tokens, name.start) => space.len() > after,
            [] => space.len() > before + after,
            // A mark that clings to a word or a number is its punctuation, and in `{ =3` it opens the list.
            [mark] if mark.is_mark() => {
                let ends_last =
                    mark.space_before.is_empty() && last.is_some_and(|last| last.kind.ends_item());
                let starts_next = space.is_empty() && next.is_field();
                !(ends_last || starts_next || is_inline && space.len() > after)
            }
            // Beside letters that only a space parts from their weights, a phrase is a title.
            [letter] if letter.is_letter() && self.has_phrases => self.columns() < self.slots.len(),
            [token] => token.is_field(),
            words if self.is_row_of_numbers() && is_heading(&written(words)) => words
                .iter()
                .all(|word| !word.is_value() && !word.ends_line()),
            words => {
                // A sentence may lead up to the first name: `We have New York`, `It is light rain`.
                let may_be_prose = is_inline
                    && self.slots[0] == Slot::Name
                    && match last.map_or(Kind::Break, |last| last.kind) {
                        Kind::Word => true,
                        Kind::Break => are_capitalised(&words[words.len() - 1..]),
                        _ => false,
                    };
                is_phrase(words)
                    && !is_heading(&written(words))
                    && (!may_be_prose || are_capitalised(words))
            }
        }
    }

    /// Such a line may belong to a table that runs across. Its name is then a heading, and its
    /// numbers may be of another kind than those that are wanted.
    fn is_row_of_numbers(&self) -> bool {
        self.extent == Extent::Line && self.slots[0] == Slot::Name && self.columns() > 2
    }

    pub fn columns(&self) -> usize {
        self.slots.iter().filter(|slot| slot.is_column()).count()
    }

    pub fn has_labels(&self) -> bool {
        self.slots.iter().any(|slot| matches!(slot, Slot::Label(_)))
    }

    /// Says whether a repeat stands apart, so that it could not be a piece of a plain run.
    pub fn is_set_off(&self, tokens: &[Token], repeat: &Repeat) -> bool {
        let is_row = match self.extent {
            Extent::Line => tokens[repeat.tokens.end].text != ",",
            Extent::Lines => self.has_labels(),
            Extent::Inline => false,
        };
        // The sign of a lead-in may stand before the first entry, as in `Counts: 5:52`.
        let has_own_gap = |[before, inner, after]: [Option<Slot>; 3]| {
            after != inner && (before != inner || inner == Some(Slot::Sign))
        };
        is_row || gaps(tokens, repeat).is_none_or(has_own_gap)
    }

    pub fn name(&self, tokens: &[Token], repeat: &Repeat) -> Cell {
        let [before, after] = self.spaces_round_name;
        let space = tokens[repeat.name.start].space_before;
        let extra = || space.strip_prefix(before)?.strip_suffix(after);
        match &tokens[repeat.name.clone()] {
            [] => extra()
                .filter(|extra| is_one_character(extra))
                .unwrap_or(space.trim())
                .into(),
            words => name_cell(words),
        }
    }

    pub fn cells(&self, tokens: &[Token], repeat: &Repeat) -> impl Iterator<Item = Cell> {
        self.slots
            .iter()
            .enumerate()
            .filter_map(|(nth, slot)| match slot {
                Slot::Name => Some(self.name(tokens, repeat)),
                _ => slot
                    .is_column()
                    .then(|| tokens[repeat.place_of(nth)].cell()),
            })
    }
}

/// An aside at the end of a title, as in `Problem 2 (10 points)`, is no list's first entry.
fn fills_line(tokens: &[Token], place: Range<usize>) -> bool {
    let follows_word = match &tokens[..place.start] {
        [.., word, opening] => {
            word.is_field() && opening.kind == Kind::Opening && !opening.space_before.is_empty()
        }
        _ => false,
    };
    let is_aside = follows_word && tokens[place.end].kind == Kind::Closing;
    ends_line(tokens, place.end) && !is_aside
}

/// Returns the marks before a repeat's first field, after that one, and after its last. A bare space
/// is `None`.
fn gaps<'t>(tokens: &[Token<'t>], repeat: &Repeat) -> Option<[Option<Slot<'t>>; 3]> {
    let is_field = |&at: &usize| tokens[at].is_field() || repeat.name.contains(&at);
    let mut fields = repeat.tokens.clone().filter(is_field);
    let (first, last) = (fields.next()?, fields.next_back()?);
    let mark = |at: usize| (!is_field(&at)).then(|| Slot::of(&tokens[at]));
    let before = first.checked_sub(1).map_or(Some(Slot::Break), mark);
    Some([before, mark(first + 1), mark(last + 1)])
}
