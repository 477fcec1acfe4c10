//! Names of several words, such as `New York` or `Code length`, which no quotes hold together.

use super::tokens::{Token, written};
use crate::input::reader::grid::Cell;
use crate::input::reader::vocabulary::{OTHER, WORD, is_heading, mentions};

pub const LONGEST_PHRASE: usize = 5;

/// Each of these tells in its own way that a word of a header goes on with the one before it: no
/// wide gap parts them, both speak of one thing, or the second has no capital.
const GOES_ON: [fn(&str, &str) -> bool; 3] = [
    |_, _| true,
    |last, next| {
        [WORD, OTHER]
            .iter()
            .any(|words| mentions(last, words) && mentions(next, words))
    },
    |_, next| !next.starts_with(char::is_uppercase),
];

pub fn is_phrase(words: &[Token]) -> bool {
    let is_word = |word: &Token| {
        word.text.starts_with(char::is_alphabetic) && !word.is_value() && !word.is_letter()
    };
    words.len() <= LONGEST_PHRASE
        && words.iter().all(is_word)
        && words[1..].iter().all(|word| word.space_before == " ")
}

/// Only capitals set a phrase off from the sentence that it stands in.
pub fn are_capitalised(words: &[Token]) -> bool {
    words
        .iter()
        .all(|word| word.text.starts_with(char::is_uppercase))
}

/// Cuts a line into names at every wide gap, and at every space after which no name `goes_on`.
pub fn cut_line(line: &str, goes_on: impl Fn(&str, &str) -> bool) -> Vec<String> {
    let mut names = Vec::new();
    for part in line.split('\t').flat_map(|part| part.split("  ")) {
        let words = Vec::from_iter(part.split_whitespace());
        let phrases = words.chunk_by(|last, next| goes_on(last, next));
        names.extend(phrases.map(|words| words.join(" ")));
    }
    names
}

/// Returns one name for each column, if the line is a header with more words than that.
pub fn longer_names(line: &[Token], columns: usize) -> Option<Vec<Cell>> {
    let has_more_words = line.iter().filter(|token| token.is_field()).count() > columns;
    let header = written(line);
    if !has_more_words || line.iter().any(Token::is_value) || !is_heading(&header) {
        return None;
    }
    let mut cuts = GOES_ON
        .map(|goes_on| cut_line(&header, goes_on))
        .into_iter();
    let names = cuts.find(|names| names.len() == columns)?;
    Some(names.iter().map(|name| Cell::from(&**name)).collect())
}
