//! A text as its words, quoted strings and numbers, each with the punctuation before it.

use std::borrow::Cow;

use super::commas::inner_commas;
use super::punctuation::{Mark, ends_word, last_line, mark_of, punctuation_at};
use crate::huffman::MAX_SYMBOLS;
use crate::huffman::quotes::unquote;
use crate::input::number::is_number;
use crate::input::reader::grid::{Cell, count_breaks};
use crate::input::reader::vocabulary::is_value;
use crate::input::{Decimal, Problem};

/// This leaves room for labels and further columns beside each symbol.
const MOST_TOKENS: usize = 8 * MAX_SYMBOLS;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Word,
    Quoted,
    /// A comment runs to the end of its line.
    Comment,
    /// The last token is empty, and holds the punctuation that ends the text.
    End,
}

/// The kind of punctuation between two tokens.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Gap {
    /// This is the strongest of its marks.
    pub mark: Mark,
    pub breaks_line: bool,
}

#[derive(Clone)]
pub struct Token<'a> {
    pub kind: TokenKind,
    /// A number is one in quotes too, since that is how programs print code words.
    pub cell: Cell,
    pub line: usize,
    pub punctuation: &'a str,
    pub gap: Gap,
}

impl Token<'_> {
    /// Says whether only white space stands before it on its line.
    pub fn is_first_on_line(&self) -> bool {
        self.gap.breaks_line && last_line(self.punctuation).trim().is_empty()
    }

    /// Says whether a bracket opens before it, at the end of a line or just before it.
    pub fn opens_bracket(&self) -> bool {
        let before = self
            .punctuation
            .lines()
            .next()
            .unwrap_or_default()
            .trim_end();
        before.ends_with(['(', '[', '{']) && !before.contains(')') && self.kind != TokenKind::End
    }
}

#[derive(Clone, Copy)]
struct Tokenizer {
    has_inner_commas: bool,
    /// This splits `K19`, `a-5` and `a[5]`, for a text in which no number stands alone.
    splits_words: bool,
}

pub fn tokens(text: &str, decimal: Option<Decimal>) -> Result<Vec<Token<'_>>, Problem> {
    let between_numbers = text.trim_matches(|character| !is_digit(character));
    let are_set_apart = between_numbers.split(" and ").any(|part| {
        part.contains(|character: char| character == '\n' || character.is_alphabetic())
    });
    let has_inner_commas = inner_commas(text, decimal, are_set_apart).is_some();
    let split = |splits_words| {
        Tokenizer {
            has_inner_commas,
            splits_words,
        }
        .split(text)
    };
    match split(false)? {
        tokens if count_numbers(&tokens) > 0 => Ok(tokens),
        _ => split(true),
    }
}

pub fn cells(tokens: &[Token]) -> Vec<Cell> {
    tokens.iter().map(|token| token.cell.clone()).collect()
}

pub fn count_values(tokens: &[Token]) -> usize {
    tokens.iter().filter(|token| is_value(&token.cell)).count()
}

pub fn count_numbers(tokens: &[Token]) -> usize {
    tokens.iter().filter(|token| token.cell.is_number()).count()
}

/// Returns the first token and those that follow it on its line.
pub fn first_line<'t, 'a>(tokens: &'t [Token<'a>]) -> &'t [Token<'a>] {
    tokens
        .chunk_by(|_, next| !next.gap.breaks_line)
        .next()
        .unwrap_or_default()
}

/// Returns a word or a cell without its quotes, or without the backslash that guards a mark.
pub fn meaning(written: &str) -> Cow<'_, str> {
    let unguard = |text: String, mark| text.replace(&format!("\\{mark}"), mark);
    match unquote(written, str::is_empty) {
        Some((name, _)) => name.into(),
        None if written.contains('\\') => ["%", "&", "|", "$", "#", "_", "*"]
            .into_iter()
            .fold(written.into(), unguard)
            .into(),
        None => written.into(),
    }
}

/// A comment has words after its mark, whereas `# 5` is the symbol `#` with its weight.
pub fn is_comment(text: &str) -> bool {
    let words = ["# ", "## ", "// ", "% "]
        .iter()
        .find_map(|mark| text.strip_prefix(mark));
    text.starts_with("```") || words.is_some_and(|words| words.starts_with(char::is_alphabetic))
}

/// Chinese and Japanese have no spaces, so their words end where the script changes.
pub fn is_ideograph(character: char) -> bool {
    matches!(character, '\u{3040}'..='\u{9fff}')
}

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

impl Tokenizer {
    fn split(self, text: &str) -> Result<Vec<Token<'_>>, Problem> {
        let mut tokens = Vec::new();
        let (mut at, mut line) = (0, 1);
        while tokens.len() < MOST_TOKENS {
            let (start, mut mark) = (at, Mark::Space);
            let follows_number = tokens
                .last()
                .is_some_and(|last: &Token| last.cell.is_number());
            let may_name = |at: usize| {
                at == 0 || text[..at].ends_with(['\n', '{']) || follows_number && at > start
            };
            while let Some((next, length)) = punctuation_at(&text[..at], &text[at..])
                && !(may_name(at) && starts_with_name(&text[at..]))
            {
                mark = mark.max(next);
                at += length;
            }
            let (punctuation, rest) = (&text[start..at], &text[at..]);
            let breaks = count_breaks(punctuation);
            let breaks_line = start == 0 || rest.is_empty() || breaks > 0;
            let gap = Gap { mark, breaks_line };
            let (kind, written) = self.token_at(rest, gap);
            line += breaks;
            let cell = if kind == TokenKind::Comment {
                written.into()
            } else {
                Cell::from(&*meaning(written))
            };
            tokens.push(Token {
                kind,
                cell,
                line,
                punctuation,
                gap,
            });
            if kind == TokenKind::End {
                return Ok(tokens);
            }
            line += count_breaks(written);
            at += written.len();
        }
        Err(Problem::TooManySymbols)
    }

    fn token_at(self, rest: &str, gap: Gap) -> (TokenKind, &str) {
        if rest.is_empty() {
            return (TokenKind::End, rest);
        }
        if is_comment(rest) && (gap.breaks_line || gap.mark != Mark::Sign) {
            return (TokenKind::Comment, rest.lines().next().unwrap_or(rest));
        }
        if let Some((_, after)) = unquote(rest, |after| !after.starts_with(char::is_alphanumeric)) {
            return (TokenKind::Quoted, &rest[..rest.len() - after.len()]);
        }
        let (word, after) = rest.split_at(self.word_length(rest));
        let length = if !gap.breaks_line && is_percent_sign(after) && is_number(word) {
            word.len() + " %".len()
        } else if gap.breaks_line && (after.is_empty() || after.starts_with(['\r', '\n'])) {
            name_before_dash(word).unwrap_or(word).len()
        } else {
            word.len()
        };
        (TokenKind::Word, &rest[..length])
    }

    fn word_length(self, rest: &str) -> usize {
        let mut end = subscript(rest).unwrap_or(rest.ceil_char_boundary(1));
        if !self.splits_words {
            end = end.max(rest.bytes().take_while(u8::is_ascii_alphanumeric).count());
        }
        while let (word, after) = rest.split_at(end)
            && let Some(next) = after.chars().next()
        {
            let is_between_digits =
                word.ends_with(is_digit) && after[next.len_utf8()..].starts_with(is_digit);
            if !self.splits_words
                && let Some(length) = subscript(after)
            {
                end += length;
                continue;
            }
            let belongs = match next {
                ',' => is_between_digits && self.has_inner_commas,
                '\u{a0}' | '\u{202f}' | '\u{2009}' => is_between_digits,
                '&' | '|' | '$' => word.ends_with('\\'),
                '-' | '0'..='9' if self.splits_words => {
                    word.starts_with(is_digit) || !word.ends_with(char::is_alphabetic)
                }
                '-' => !after.starts_with("->"),
                '.' | '?' => !(ends_word(&after[1..]) && is_number(word)),
                _ => {
                    punctuation_at(word, after).is_none()
                        && is_ideograph(next) == word.ends_with(is_ideograph)
                }
            };
            if !belongs {
                break;
            }
            end += next.len_utf8();
        }
        end
    }
}

/// Says whether `rest` starts with a space and a `%` that has no value of its own.
fn is_percent_sign(rest: &str) -> bool {
    let is_of_value = |first| is_digit(first) || ":=".contains(first);
    rest.strip_prefix(" %")
        .is_some_and(|after| !after.trim_start_matches(' ').starts_with(is_of_value))
}

/// Returns the `a` of a line that is nothing but `a-5`.
fn name_before_dash(line: &str) -> Option<&str> {
    let (name, value) = line.rsplit_once('-')?;
    (name.ends_with(char::is_alphabetic) && is_number(value) && !is_number(line)).then_some(name)
}

/// Punctuation is a name where a value follows it as it would a name: in `[1] 5` and in `, = 5`.
fn starts_with_name(rest: &str) -> bool {
    let spaces = |text: &str| usize::from(text.starts_with(' '));
    let value = match subscript(rest) {
        Some(length) => rest[length..].strip_prefix(' '),
        None if rest.starts_with(char::is_whitespace) => None,
        None => {
            let after = &rest[rest.ceil_char_boundary(1)..];
            let signs = ["=>", "->", "=", ":", "- "];
            signs
                .iter()
                .find_map(|sign| after[spaces(after)..].strip_prefix(sign))
        }
    };
    value.is_some_and(|value| {
        value[spaces(value)..].starts_with(|next| is_digit(next) || next == '\n')
    })
}

/// Returns the length of brackets that belong to a word, as in `p(a)`, `x_{1}` and `freq[]`. A
/// number in round brackets is a token of its own, and so is anything in quotes.
fn subscript(text: &str) -> Option<usize> {
    let inside = text.strip_prefix(['(', '[', '{'])?;
    let (content, after) = inside.split_at(inside.find(|character| mark_of(character).is_some())?);
    let is_value = text.starts_with('(') && is_number(content) || content.starts_with(['\'', '"']);
    (after.starts_with([')', ']', '}']) && !is_value).then_some(content.len() + 2)
}
