//! Where only spaces part the columns, a header may have more words than there are columns.

use super::tokens::{Token, written};
use crate::input::reader::grid::Cell;
use crate::input::reader::vocabulary::{OTHER, WORD, is_heading, mentions};

/// Each of these tells in its own way that a word goes on with the name before it: no wide gap parts
/// them, both speak of one thing, or the second has no capital.
const GOES_ON: [fn(&Token, &Token) -> bool; 3] = [
    |_, next| next.space_before.len() <= 1 && next.space_before != "\t",
    |last, next| {
        [WORD, OTHER]
            .iter()
            .any(|words| mentions(last.text, words) && mentions(next.text, words))
    },
    |_, next| !next.text.starts_with(char::is_uppercase),
];

/// Returns one name for each column, if the line is a header whose words can be so grouped.
pub fn longer_names(line: &[Token], columns: usize) -> Option<Vec<Cell>> {
    let has_more_words = line.iter().filter(|token| token.is_field()).count() > columns;
    if !has_more_words || line.iter().any(Token::is_value) || !is_heading(&written(line)) {
        return None;
    }
    let goes_on = GOES_ON
        .into_iter()
        .find(|&goes_on| line.chunk_by(goes_on).count() == columns)?;
    Some(
        line.chunk_by(goes_on)
            .map(|words| Cell::from(&*written(words)))
            .collect(),
    )
}
