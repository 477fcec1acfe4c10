//! The names that belong to a run of values. They stand in a line of their own, in a list, as
//! letters in a sentence, or in a string.

use std::iter::successors;
use std::ops::Range;

use itertools::{Itertools, chain, iproduct};

use super::phrases::{LONGEST_PHRASE, are_capitalised, cut_line, is_phrase};
use super::punctuation::ends_word;
use super::runs::{Run, runs};
use super::tokens::{Kind, Token, meaning, name_cell, starts_line, written};
use crate::input::reader::grid::{Cell, is_one_character};
use crate::input::reader::vocabulary::{
    TITLE, is_heading, mentions, names_symbols, starts_with_variable,
};

/// Looks among `region` for the last names that are as many as the values. Failing those, it
/// returns any that are no title or prose, so that the values are refused and not lettered.
pub fn names_for(tokens: &[Token], region: Range<usize>, values: &Run) -> Option<Run> {
    let count = values.cells.len();
    let is_row = !tokens[values.tokens.clone()].iter().any(Token::ends_line);
    let has_label = !starts_line(tokens, values.tokens.start);
    let trimmed = |mut names: Run| {
        // The `x` above `p` names its row, and would otherwise be one symbol too many.
        let has_corner = names.cells.len() == count + 1 && starts_with_variable(&names.cells);
        if has_corner && has_label && starts_line(tokens, names.tokens.start) {
            names.cells.remove(0);
        }
        // The last name may end a sentence.
        if let Some(last) = names.cells.last_mut()
            && last.len() > 1
            && last.find('.') == Some(last.len() - 1)
        {
            last.text.pop();
        }
        names
    };
    let lines = is_row
        .then(|| lines(tokens, region.clone()))
        .into_iter()
        .flatten();
    let lines = lines.map(trimmed).filter(|line| {
        // A title has any number of words, but no heading before them as the values have.
        let is_labelled = has_label && names_symbols(tokens[line.tokens.start].text);
        line.cells.len() == count || is_labelled && line.cells.len() > 1
    });
    let is_near = |names: &Run| names.cells.len().abs_diff(count) <= 1;
    let lists = lists(tokens, region.clone()).into_iter().map(trimmed);
    let letters = letters(tokens, region.clone()).into_iter().map(trimmed);
    chain!(
        string(tokens, region.clone(), count),
        lists.filter(is_near),
        letters.filter(|letters| is_near(letters) || letters.cells.len() > 2),
        lines
    )
    .max_by_key(|names| (names.cells.len() == count, names.tokens.end))
}

/// Says whether the line above a run holds its names.
pub fn is_under_names(tokens: &[Token], values: &Run) -> bool {
    names_for(tokens, 0..values.tokens.start, values).is_some_and(|names| {
        let between = &tokens[names.tokens.end..values.tokens.start];
        let last_break = between.iter().rposition(Token::ends_line);
        // With no heading before them, a name and a number are more likely an entry.
        let is_entry = names.cells.len() == 2
            && names.cells.iter().any(Cell::is_number)
            && !names_symbols(tokens[names.tokens.start].text);
        names.cells.len() == values.cells.len()
            && !is_entry
            && last_break.is_some_and(|end| !between[..end].iter().any(Token::is_field))
    })
}

/// Returns each line cut at its spaces, and at its wide gaps. In `Symbol a b , ?` the marks are
/// names too.
fn lines(tokens: &[Token], region: Range<usize>) -> impl Iterator<Item = Run> {
    let breaks = (region.start..=region.end).filter(|&at| tokens[at].kind == Kind::Break);
    let first =
        (region.start == 0 || tokens[region.start - 1].kind == Kind::Break).then_some(region.start);
    let starts = chain(first, breaks.map(|at| at + 1));
    let lines = starts.tuple_windows().map(|(start, next)| start..next - 1);
    iproduct!(lines.collect_vec(), [true, false]).filter_map(|(line, has_phrases)| {
        let words = &tokens[line.clone()];
        let names = cut_line(&written(words), |_, _| has_phrases).into_iter();
        let names = names.skip_while(|name| is_heading(name));
        let cells = names.map(|name| Cell::from(&*meaning(&name))).collect_vec();
        let is_prose = |name: &Cell| {
            let has_mark = name
                .char_indices()
                .any(|(at, next)| next != ' ' && ends_word(&name[at..]));
            !is_one_character(name) && (name.is_number() || has_mark)
                || is_heading(name)
                || mentions(name, TITLE)
        };
        let is_comment = words.first()?.kind == Kind::Comment;
        (!is_comment && !cells.iter().any(is_prose)).then_some(Run {
            tokens: line,
            cells,
        })
    })
}

/// Returns the names that have a separator between each two.
fn lists(tokens: &[Token], region: Range<usize>) -> Vec<Run> {
    let name_at = |start| item_at(tokens, start).filter(|name| name.end <= region.end);
    let next_name = |last: &Range<usize>| {
        let (joint, rest) = tokens[last.end..].split_first()?;
        let is_filler = |token: &&Token| token.kind == Kind::Break || token.text == "and";
        let start = last.end + 1 + rest.iter().take_while(is_filler).count();
        (joint.kind == Kind::Separator && start < region.end).then(|| name_at(start))?
    };
    let cell = |name: &Range<usize>| match &tokens[name.clone()] {
        [] => Cell::from(" "),
        words => name_cell(words),
    };
    let (mut lists, mut start) = (Vec::new(), region.start);
    // Looking back from each of a million blank lines would take too long.
    while let Some(next) = (start..region.end).find(|&at| !tokens[at].ends_line()) {
        start = next;
        let mut names = successors(name_at(start), next_name).collect_vec();
        // Programs leave a comma before the bracket that ends a list.
        if last_before(tokens, start).is_some_and(|last| last.kind == Kind::Opening) {
            let is_closing = |at: usize| tokens[at].kind == Kind::Closing;
            names.pop_if(|last| is_closing(last.start) && !is_closing(last.end));
        }
        let [first, .., last] = &names[..] else {
            start += 1;
            continue;
        };
        // Any sentence may have a comma between two words.
        let follows_heading = is_heading(tokens[start.max(1) - 1].text);
        if names.len() > 2 || follows_heading || !tokens[last.end].is_field() {
            lists.push(Run {
                tokens: first.start..last.end,
                cells: names.iter().map(cell).collect(),
            });
        }
        start = last.end;
    }
    lists
}

/// Returns the item of a list that starts here. It is empty if it is a bare space.
fn item_at(tokens: &[Token], start: usize) -> Option<Range<usize>> {
    let (token, next) = (&tokens[start], tokens.get(start + 1)?);
    let follows_mark = last_before(tokens, start).is_some_and(Token::is_mark);
    if token.is_mark() {
        // A mark that clings to a word is its punctuation.
        let stands_alone = !token.space_before.is_empty() || starts_line(tokens, start);
        let ends_item = next.space_before.is_empty() && !next.is_field();
        return match (stands_alone, ends_item) {
            (true, true) => Some(start..start + 1),
            (true, false) if token.text == "," && follows_mark => Some(start..start),
            _ => None,
        };
    }
    let is_name = |place: &Range<usize>| {
        let words = &tokens[place.clone()];
        let is_set_off = follows_mark && tokens[place.end].kind != Kind::Word;
        match words {
            [word] => word.kind == Kind::Quoted || word.is_field() && !is_heading(word.text),
            _ => {
                is_phrase(words)
                    && !is_heading(&written(words))
                    && (is_set_off || are_capitalised(words))
            }
        }
    };
    let ends = start + 1..tokens.len().min(start + LONGEST_PHRASE + 1);
    ends.rev().map(|end| start..end).find(is_name)
}

/// A list may go on in the next line.
fn last_before<'t>(tokens: &'t [Token], at: usize) -> Option<&'t Token<'t>> {
    tokens[..at].iter().rfind(|last| !last.ends_line())
}

/// Single characters and quoted names need no separator to stand out from a sentence.
fn letters(tokens: &[Token], region: Range<usize>) -> Vec<Run> {
    let is_short = |at: usize| {
        tokens[at].kind == Kind::Quoted
            || tokens[at].text.trim_end_matches('.').chars().count() <= 1
    };
    runs(tokens, region, |first, gap, next| {
        gap.iter().all(Token::is_mark) && is_short(first) && is_short(next)
    })
}

/// The characters of a string are names if it is the only one in quotes, or stands under their count.
fn string(tokens: &[Token], region: Range<usize>, count: usize) -> Option<Run> {
    let is_quoted = |&at: &usize| tokens[at].kind == Kind::Quoted;
    let is_under_count = |&at: &usize| {
        matches!(&tokens[..at], [.., number, _] if number.text.parse() == Ok(count))
            && tokens[at + 1].ends_line()
    };
    let quoted = region.clone().filter(is_quoted).at_most_one().ok()?;
    let run = |at: usize| Run {
        tokens: at..at + 1,
        cells: Vec::from_iter(tokens[at].cell().split_inclusive(|_| true).map(Cell::from)),
    };
    let strings = chain(quoted, region.filter(is_under_count));
    strings.map(run).rfind(|string| string.cells.len() == count)
}
