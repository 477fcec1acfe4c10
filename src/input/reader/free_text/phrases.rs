//! Whether `New York 5` is a name of two words, or three columns.

use super::pattern::Pattern;
use super::search::Score;
use super::tokens::{Gap, Token, TokenKind};
use crate::input::reader::vocabulary::{is_heading, is_value};

const MOST_WORDS: usize = 5;

/// Returns the tokens with each phrase as one, or no tokens if there is no phrase.
pub fn joined<'t>(tokens: &[Token<'t>]) -> Vec<Token<'t>> {
    let is_word = |token: &Token| {
        token.kind == TokenKind::Word && !is_value(&token.cell) && !token.cell.is_letter()
    };
    let chunks =
        || tokens.chunk_by(|last, next| is_word(last) && is_word(next) && next.punctuation == " ");
    let is_phrase = |words: &[Token]| {
        (2..=MOST_WORDS).contains(&words.len()) && !words.iter().any(|word| is_heading(&word.cell))
    };
    if !chunks().any(is_phrase) {
        return Vec::new();
    }
    let mut joined = Vec::new();
    for words in chunks() {
        if is_phrase(words) {
            let phrase = Vec::from_iter(words.iter().map(|word| &*word.cell)).join(" ");
            joined.push(Token {
                cell: phrase.as_str().into(),
                ..words[0]
            });
        } else {
            joined.extend_from_slice(words);
        }
    }
    joined
}

/// Says whether the score with phrases beats that of the best pattern of single words.
pub fn are_better(
    with_phrases: Score,
    with_words: Score,
    pattern: Pattern,
    words: &[Token],
) -> bool {
    // Beside letters that only a space parts from their weights, a phrase is a title or a note.
    let has_letters = pattern.model.iter().any(|token| token.cell.is_letter());
    if has_letters && pattern.model[1].gap == Gap::default() {
        return false;
    }
    // Words are columns if they have a header, or if one of them is a label.
    let first_row = pattern
        .repeats(words, 0..words.len())
        .take(1)
        .flat_map(|repeat| &words[repeat.tokens]);
    let names_column = |(column, word): (usize, &Token)| {
        is_heading(&word.cell) && (column == 0 || pattern.model[column].cell.is_number())
    };
    let are_columns = first_row.enumerate().any(names_column)
        || pattern.labels(words).iter().any(Option::is_some);
    with_phrases.values > with_words.values
        || with_phrases.values == with_words.values && pattern.model.len() > 2 && !are_columns
}
