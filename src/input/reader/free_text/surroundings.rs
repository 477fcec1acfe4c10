//! What the words round the stretch that repeats are taken for. They need no understanding, but a
//! spoilt entry must not pass for prose.

use super::punctuation::Mark;
use super::tokens::{Token, TokenKind, count_numbers, is_ideograph};
use crate::input::reader::grid::RowKind;
use crate::input::reader::vocabulary::{is_heading, is_variable};

/// `next` follows the words, which stand on one line. Returns `None` for words that only open the
/// stretch, as `freq = {`, `Counter(` and the heading of a row do.
pub fn kind_of(words: &[Token], next: &Token) -> Option<RowKind> {
    let first = &words[0];
    let shares_line = !first.gap.breaks_line || !next.gap.breaks_line;
    let is_opening = match words {
        [word] if is_heading(&word.cell) => next.opens_bracket() || !next.gap.breaks_line,
        [_] | [_, _] => {
            next.opens_bracket() && first.kind == TokenKind::Word && count_numbers(words) == 0
        }
        _ => false,
    };
    match first.kind {
        TokenKind::Comment => Some(RowKind::Comment),
        _ if is_opening => None,
        _ if shares_line && (is_prose(words) || is_label(first, next)) => Some(RowKind::Prose),
        _ if !shares_line && words.len() == 1 && first.is_first_on_line() => Some(RowKind::Aligned),
        _ => Some(RowKind::Stray),
    }
}

fn is_prose(words: &[Token]) -> bool {
    let is_telling = |Token { cell, .. }: &Token| {
        let is_clause = cell.starts_with(is_ideograph) && !cell.is_letter();
        is_clause || is_heading(cell) || cell.starts_with("respectively")
    };
    let has_sign = words[1..].iter().any(|word| word.gap.mark == Mark::Sign);
    words.iter().any(is_telling) || words.len() > count_numbers(words) + 1 && !has_sign
}

/// `Data:`, `p =` and `T = "abc"` are labels, but `a:` is a symbol that has lost its value.
fn is_label(word: &Token, next: &Token) -> bool {
    let is_name = match next.kind {
        TokenKind::Quoted if next.cell.len() > 1 => true,
        _ if next.cell.is_number() => !word.cell.is_letter() || is_variable(&word.cell),
        _ => !word.cell.is_letter() && next.punctuation.contains(':'),
    };
    is_name && next.gap.mark == Mark::Sign
}
