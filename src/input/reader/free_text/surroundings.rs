//! What the words round the entries are taken for. They need no understanding, but a spoilt entry
//! must not pass for prose.

use super::tokenizer::is_ideograph;
use super::tokens::{Kind, Token, count_numbers};
use crate::input::reader::grid::RowKind;
use crate::input::reader::vocabulary::{is_heading, is_variable};

/// Tokens of one line that belong to no entry.
pub struct Leftover<'t> {
    pub tokens: &'t [Token<'t>],
    pub starts_line: bool,
    /// An entry starts with this token on the same line.
    pub next: Option<&'t Token<'t>>,
}

impl Leftover<'_> {
    /// Returns `None` for mere marks, for a rule, and for words that only open the entries, as
    /// `freq = {`, `Counter(` and the heading of a row do.
    pub fn kind(&self) -> Option<RowKind> {
        let words = Vec::from_iter(self.tokens.iter().filter(|token| token.is_field()));
        let marks_after = self
            .tokens
            .iter()
            .rev()
            .take_while(|token| !token.is_field());
        let is_followed_by = |kind| {
            marks_after
                .clone()
                .chain(self.next)
                .any(|mark| mark.kind == kind)
        };
        let is_line = self.starts_line && self.next.is_none();
        let is_plain = |token: &Token| {
            !token.is_value() && !matches!(token.kind, Kind::Separator | Kind::Closing)
        };
        let is_ruled = |word: &&Token| word.text.chars().all(|mark| "-+_~*.".contains(mark));
        let is_telling = |word: &&Token| {
            let is_clause = word.text.starts_with(is_ideograph) && !word.is_letter();
            is_clause || is_heading(word.text) || word.text.starts_with("respectively")
        };
        // `Data:`, `p =` and `T = "abc"` are labels, but `a:` is a symbol that has lost its value.
        let is_label = |word: &Token| {
            let is_name = |next: &Token| {
                !word.is_letter() || is_variable(word.text) || next.kind == Kind::Quoted
            };
            is_followed_by(Kind::Sign) && self.next.is_some_and(is_name)
        };
        Some(match words[..] {
            [] => return None,
            [_] | [_, _] if is_followed_by(Kind::Opening) && self.tokens.iter().all(is_plain) => {
                return None;
            }
            [word] if is_line && (word.is_letter() || word.is_value()) => RowKind::Aligned,
            _ if is_line && words.iter().all(is_ruled) => return None,
            _ if marks_after
                .clone()
                .find(|mark| mark.is_mark())
                .is_some_and(|mark| mark.kind == Kind::Opening) =>
            {
                RowKind::Prose
            }
            _ if is_line => RowKind::Stray,
            [word] if self.starts_line && is_heading(word.text) => return None,
            [.., word]
                if word.kind == Kind::Word && is_label(word) && count_numbers(self.tokens) == 0 =>
            {
                RowKind::Prose
            }
            _ if words.iter().any(is_telling) => RowKind::Prose,
            _ if self
                .tokens
                .windows(2)
                .any(|pair| pair[0].kind == Kind::Sign && pair[1].is_field()) =>
            {
                RowKind::Stray
            }
            [first, second]
                if !first.is_letter() && !second.is_value() && second.space_before == " " =>
            {
                RowKind::Prose
            }
            [_] | [_, _] => RowKind::Stray,
            _ if words.iter().filter(|word| !word.is_value()).count()
                > 1 + count_numbers(self.tokens) =>
            {
                RowKind::Prose
            }
            _ => RowKind::Stray,
        })
    }
}
