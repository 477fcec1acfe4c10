//! Finding the pattern that repeats for the longest stretch. Each few tokens near the first number
//! are tried as its model, with each of them as the name.

use std::cmp::Reverse;
use std::ops::Range;

use itertools::{Itertools, iproduct};

use super::pattern::{Extent, Pattern, Repeat, Slot};
use super::phrases::{are_capitalised, is_phrase};
use super::tokens::{Kind, Token, cells, count_numbers, ends_line, starts_line, written};
use crate::input::reader::grid::{is_one_character, mostly};
use crate::input::reader::hints::Wanted;
use crate::input::reader::vocabulary::{is_heading, is_known_header, names_a_summary};

/// A model starts within so many tokens of the first number.
const REACH: usize = 60;
/// Patterns are compared on so many tokens from the first number on.
const SAMPLE_TOKENS: usize = 400;
/// A model that is not one whole line has at most so many tokens.
const LONGEST_MODEL: usize = 14;

/// How well a pattern accounts for the text. The fields count in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Score {
    /// Otherwise `a 5 3 2` would be two entries.
    are_most_entries: bool,
    /// A title or a note may look like one line of two entries, as `CS 101, week 7` does.
    is_no_title: bool,
    /// So many values stand in its longest stretch of repeats with different names.
    pub values: usize,
    pub extent: Extent,
    has_header: bool,
    columns: Reverse<usize>,
    /// The `San` before `Jose` is part of its name, whereas other words before a name are prose.
    has_capitalised_phrases: bool,
    has_phrases: Reverse<bool>,
    marks_as_names: Reverse<usize>,
    pub has_words_for_names: bool,
    starts_with_name: bool,
    slots: usize,
}

/// Returns the tokens on which patterns are compared.
pub fn sample(tokens: &[Token]) -> Range<usize> {
    let first_number = tokens.iter().position(|token| token.kind == Kind::Number);
    first_number.map_or(0..0, |at| {
        at.saturating_sub(REACH)..tokens.len().min(at + SAMPLE_TOKENS)
    })
}

pub fn best_pattern<'t>(tokens: &[Token<'t>], wanted: Wanted) -> Option<(Pattern<'t>, Score)> {
    let sample = sample(tokens);
    let models = sample
        .clone()
        .take(2 * REACH)
        .flat_map(|start| models_at(tokens, start));
    let patterns = models.flat_map(|(model, extent)| patterns_of(tokens, model, extent));
    let scored = patterns
        .unique()
        .filter_map(|pattern| scored(pattern, tokens, sample.clone(), wanted));
    // Of equal ones the first is taken.
    scored.min_by_key(|&(_, score)| Reverse(score))
}

fn models_at(tokens: &[Token], start: usize) -> impl Iterator<Item = (Range<usize>, Extent)> {
    let line = tokens[start..]
        .iter()
        .take(SAMPLE_TOKENS)
        .take_while(|token| !token.ends_line());
    let to_last_field = line.positions(Token::is_field).last().map(|last| last + 1);
    (2..=LONGEST_MODEL)
        .chain(to_last_field)
        .filter_map(move |length| {
            let (end, model) = (
                start + length,
                tokens.get(start..=start + length)?.split_last()?.1,
            );
            let lines = model.split(Token::ends_line).collect_vec();
            let extent = match starts_line(tokens, start) && ends_line(tokens, end) {
                true if lines.len() == 1 => Extent::Line,
                // Lines with several numbers are the rows of a table.
                true if lines
                    .iter()
                    .all(|line| !line.is_empty() && count_numbers(line) <= 1) =>
                {
                    Extent::Lines
                }
                false if lines.len() == 1 && length <= LONGEST_MODEL => Extent::Inline,
                _ => return None,
            };
            (count_numbers(model) > 0).then_some((start..end, extent))
        })
}

fn patterns_of<'t>(
    tokens: &[Token<'t>],
    model: Range<usize>,
    extent: Extent,
) -> impl Iterator<Item = Pattern<'t>> {
    let is_name = |name: &Range<usize>| {
        name.len() == 1 || !name.is_empty() && is_phrase(&tokens[name.clone()])
    };
    let places = model.clone().take(LONGEST_MODEL);
    let names = iproduct!(places.clone(), places).map(|(first, last)| first..last + 1);
    names.filter(is_name).filter_map(move |name| {
        let slots = |places: Range<usize>| tokens[places].iter().map(Slot::of);
        let pattern = Pattern {
            slots: slots(model.start..name.start)
                .chain([Slot::Name])
                .chain(slots(name.end..model.end))
                .collect(),
            spaces_round_name: [name.start, name.end].map(|at| tokens[at].space_before),
            has_phrases: name.len() > 1,
            extent,
        };
        (is_one_entry(&pattern) && pattern.repeat_at(tokens, model.start).is_some())
            .then_some(pattern)
    })
}

/// What stands between two entries is no part of them, since the first or the last lacks it.
fn is_one_entry(Pattern { slots, extent, .. }: &Pattern) -> bool {
    let mut tail = slots.iter().rev().take_while(|slot| !slot.is_column());
    let is_joint = |slot: Slot| matches!(slot, Slot::Separator(_) | Slot::Sign);
    let reaches_on =
        tail.any(|slot| matches!(slot, Slot::Separator(_))) || is_joint(slots[slots.len() - 1]);
    let reaches_back = *extent == Extent::Inline && is_joint(slots[0]);
    slots.contains(&Slot::Value) && !reaches_on && !reaches_back
}

/// Takes a word that all the repeats share for packaging, as `Count` in `k, Count: 9`.
fn find_labels<'t>(pattern: &mut Pattern<'t>, tokens: &[Token<'t>], repeats: &[Repeat]) {
    for (nth, slot) in pattern.slots.iter_mut().enumerate() {
        let mut words = repeats
            .iter()
            .map(|repeat| tokens[repeat.place_of(nth)].text);
        if *slot == Slot::Word
            && repeats.len() > 1
            && let Ok(label) = words.all_equal_value()
        {
            *slot = Slot::Label(label);
        }
    }
}

/// Returns `None` unless the pattern repeats, or the text is a table of one entry.
fn scored<'t>(
    mut pattern: Pattern<'t>,
    tokens: &[Token<'t>],
    sample: Range<usize>,
    wanted: Wanted,
) -> Option<(Pattern<'t>, Score)> {
    let repeats = pattern.repeats(tokens, sample.clone()).collect_vec();
    // Otherwise a note that ends in a word would be the model for rows that end in a number.
    let holds_numbers = |nth: usize| {
        !mostly(&repeats, |repeat| {
            Slot::of(&tokens[repeat.place_of(nth)]) != Slot::Value
        })
    };
    if pattern
        .slots
        .iter()
        .positions(|&slot| slot == Slot::Word)
        .any(holds_numbers)
    {
        return None;
    }
    let fields = pattern.columns();
    find_labels(&mut pattern, tokens, &repeats);
    if pattern.extent != Extent::Line && !is_one_entry(&pattern) {
        return None;
    }
    let (extent, columns) = (pattern.extent, pattern.columns());
    let starts_with_name = pattern.slots.iter().find(|slot| slot.is_column()) == Some(&Slot::Name);
    let between = |last: &Repeat, next: &Repeat| &tokens[last.tokens.end..next.tokens.start];
    let is_named_by = |repeat: &Repeat, kinds: &[Kind]| {
        tokens[repeat.name.clone()]
            .iter()
            .any(|token| kinds.contains(&token.kind))
    };
    let has_word_for_name = |repeat: &Repeat| is_named_by(repeat, &[Kind::Word, Kind::Quoted]);
    let is_row_name = |repeat: &Repeat| {
        let name = tokens[repeat.name.start].text;
        extent == Extent::Inline && (is_heading(name) || names_a_summary(name))
    };
    let is_sure = |repeat: &&Repeat| {
        let has_line_for_name = extent == Extent::Lines && tokens[repeat.name.start].is_mark();
        has_word_for_name(repeat) && !is_row_name(repeat)
            || has_line_for_name
            || pattern.is_set_off(tokens, repeat)
    };
    let count_entries = |repeats: &[Repeat]| {
        repeats
            .iter()
            .filter(|repeat| is_sure(repeat) || is_named_by(repeat, &[Kind::OtherNumber]))
            .count()
    };
    let has_words_for_names = repeats.iter().any(has_word_for_name);
    let is_lone_entry =
        count_numbers(&tokens[sample.clone()]) == 1 && has_words_for_names && columns == 2;
    let is_table = count_entries(&repeats) > 1 || is_lone_entry;
    let shared_lines = |stretch: &[Repeat]| {
        let pairs = stretch.iter().tuple_windows();
        pairs
            .filter(|(last, next)| between(last, next).iter().all(Token::is_mark))
            .count()
    };
    let counts = |stretch: &&[Repeat]| match extent {
        Extent::Line => is_table,
        // Otherwise prose, or two lines of a table, would pass for one entry.
        _ if pattern.slots.contains(&Slot::Word) => false,
        Extent::Lines => {
            // Bare code words are rare, so one character among them is enough to make pairs.
            let is_character = |repeat: &Repeat| is_one_character(&pattern.name(tokens, repeat));
            let are_pairs =
                wanted == Wanted::Words && stretch.len() > 1 && stretch.iter().all(is_character);
            let fewest = if are_pairs { 1 } else { 2 };
            count_entries(stretch) >= fewest
                && starts_with_name
                && (columns == 2 || pattern.has_labels())
        }
        Extent::Inline => count_entries(stretch) > 1 && shared_lines(stretch) > 0,
    };
    let values_in = |stretch: &[Repeat]| {
        let named = stretch
            .iter()
            .unique_by(|repeat| pattern.name(tokens, repeat).text);
        // A long model must not win by reaching past the sample.
        let places =
            named.flat_map(|repeat| repeat.tokens.start..repeat.tokens.end.min(sample.end));
        places.filter(|&at| tokens[at].is_value()).count()
    };
    let stretches = repeats.chunk_by(|last, next| !between(last, next).iter().any(Token::is_field));
    let longest = stretches
        .filter(counts)
        .max_by_key(|stretch| values_in(stretch))?;
    // The last piece only leads up to the first entry, on that entry's own line.
    let above = tokens[sample.start..repeats[0].tokens.start].rsplit(Token::ends_line);
    let score = Score {
        values: values_in(longest),
        are_most_entries: 2 * longest.iter().filter(is_sure).count() > longest.len(),
        is_no_title: pattern.slots.len() > 2 || shared_lines(longest) != 1,
        extent,
        has_header: above
            .skip(1)
            .any(|line| cells(line).len() == fields && is_known_header(&written(line))),
        columns: Reverse(columns),
        has_capitalised_phrases: repeats
            .iter()
            .any(|repeat| repeat.name.len() > 1 && are_capitalised(&tokens[repeat.name.clone()])),
        has_phrases: Reverse(pattern.has_phrases),
        has_words_for_names,
        marks_as_names: Reverse(
            repeats
                .iter()
                .filter(|repeat| tokens[repeat.name.clone()].iter().any(Token::is_mark))
                .count(),
        ),
        starts_with_name,
        slots: pattern.slots.len(),
    };
    Some((pattern, score))
}
