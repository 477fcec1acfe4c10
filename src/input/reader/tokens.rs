//! The tokens that most programming languages share. Comments are passed over.

use super::grid::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Open(char),
    /// With the bracket that it closes.
    Close(char),
    /// Between a key and its value.
    Sign,
    Separator,
    Quoted,
    Word,
}

pub struct Token<'a> {
    pub kind: Kind,
    pub line: usize,
    pub text: Cell<'a>,
}

/// Of two with the same start, the longer comes first.
const MARKS: [(&str, Kind); 12] = [
    ("(", Kind::Open('(')),
    ("[", Kind::Open('[')),
    ("{", Kind::Open('{')),
    (")", Kind::Close('(')),
    ("]", Kind::Close('[')),
    ("}", Kind::Close('{')),
    ("=>", Kind::Sign),
    ("->", Kind::Sign),
    ("=", Kind::Sign),
    (":", Kind::Sign),
    (",", Kind::Separator),
    (";", Kind::Separator),
];
const COMMENTS: [&str; 4] = ["# ", "// ", "% ", "```"];

pub fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    (1..).zip(text.lines()).flat_map(|(line, mut rest)| {
        std::iter::from_fn(move || {
            rest = rest.trim_start();
            if rest.is_empty()
                || COMMENTS.iter().any(|start| rest.starts_with(start)) && !starts_row(rest)
            {
                return None;
            }
            let (kind, text, after) = split(rest);
            rest = after;
            Some(Token { kind, line, text })
        })
    })
}

/// `# 5` and `# = 5` are the symbol `#` with its weight.
fn starts_row(comment: &str) -> bool {
    comment[1..]
        .trim_start()
        .starts_with(|next: char| next.is_ascii_digit() || ":=,".contains(next))
}

fn mark_at(text: &str) -> Option<(&'static str, Kind)> {
    MARKS.into_iter().find(|(mark, _)| text.starts_with(mark))
}

fn split(text: &str) -> (Kind, Cell<'_>, &str) {
    if let Some((mark, kind)) = mark_at(text) {
        return (kind, mark.into(), &text[mark.len()..]);
    }
    if let Some((inner, after)) = unquoted(text) {
        return (Kind::Quoted, inner.into(), after);
    }
    let ends_word = |&(at, character): &(usize, char)| {
        character.is_whitespace() || mark_at(&text[at..]).is_some()
    };
    let end = text
        .char_indices()
        .find(ends_word)
        .map_or(text.len(), |(at, _)| at);
    (Kind::Word, text[..end].into(), &text[end..])
}

/// No symbol is longer. Without a limit, a line of unclosed quotes would take quadratic time.
const LONGEST_QUOTED: usize = 1000;

fn unquoted(text: &str) -> Option<(String, &str)> {
    let mut characters = text.chars();
    let quote = characters
        .next()
        .filter(|first| matches!(first, '"' | '\''))?;
    let mut inner = String::new();
    while inner.len() < LONGEST_QUOTED {
        match characters.next()? {
            '\\' => inner.push(escaped(&mut characters)?),
            character if character == quote => return Some((inner, characters.as_str())),
            character => inner.push(character),
        }
    }
    None
}

fn escaped(characters: &mut std::str::Chars) -> Option<char> {
    let digits = match characters.next()? {
        'n' => return Some('\n'),
        't' => return Some('\t'),
        'r' => return Some('\r'),
        '0' => return Some('\0'),
        'x' => 2,
        'u' => 4,
        other => return other.is_ascii_punctuation().then_some(other),
    };
    let hex: String = characters.take(digits).collect();
    char::from_u32(u32::from_str_radix(&hex, 16).ok()?)
}
