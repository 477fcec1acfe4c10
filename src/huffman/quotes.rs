//! A symbol's name between quotation marks, as lists, trees in brackets and programs write it.

use std::str::Chars;

/// Returns the name in double quotes, with a backslash before whatever would end it or its line.
pub fn quote(name: &str) -> String {
    let mut quoted = String::from('"');
    for character in name.chars() {
        match character {
            '\n' => quoted.push_str("\\n"),
            '\t' => quoted.push_str("\\t"),
            '\r' => quoted.push_str("\\r"),
            '"' | '\\' => quoted.extend(['\\', character]),
            _ => quoted.push(character),
        }
    }
    quoted + "\""
}

/// Returns the quoted name at the start of `text`, and the rest, which must satisfy `may_follow`.
///
/// Not every writer escapes, so a backslash may be only itself, as in `"\"`, and so may a quotation
/// mark or a newline that stands alone, as in `'''`.
pub fn unquote(text: &str, may_follow: impl Fn(&str) -> bool) -> Option<(String, &str)> {
    let mut inside = text.chars();
    let opening = inside.next()?;
    let closing = match opening {
        '"' | '\'' | '`' => opening,
        '“' => '”',
        '‘' => '’',
        _ => return None,
    };
    let marks = Marks { opening, closing };
    let lone_character = || -> Option<(String, &str)> {
        let mut rest = inside.clone();
        let character = rest.next()?;
        Some((character.into(), rest.as_str().strip_prefix(closing)?))
    };
    let is_followed_well = |(_, rest): &(String, &str)| may_follow(rest);
    let lone_mark = lone_character().filter(|(name, _)| name.starts_with(closing));
    let closed = [escaped, |_: &mut Chars| Some('\\')]
        .into_iter()
        .filter_map(|after_backslash| marks.close(inside.clone(), after_backslash));
    lone_mark
        .into_iter()
        .chain(closed)
        .find(is_followed_well)
        .or_else(|| lone_character().filter(is_followed_well))
}

#[derive(Clone, Copy)]
struct Marks {
    opening: char,
    closing: char,
}

impl Marks {
    /// A doubled mark stands for itself. A name that is not closed on its line is none.
    fn close(
        self,
        mut inside: Chars<'_>,
        after_backslash: fn(&mut Chars) -> Option<char>,
    ) -> Option<(String, &str)> {
        let mut name = String::new();
        loop {
            match inside.next()? {
                '\\' => name.push(after_backslash(&mut inside)?),
                mark if mark == self.closing && inside.as_str().starts_with(mark) => {
                    name.extend(inside.next());
                }
                mark if mark == self.closing => return Some((name, inside.as_str())),
                other if other == '\n' || other == self.opening => return None,
                character => name.push(character),
            }
        }
    }
}

/// Returns what the escape after a backslash stands for in most programming languages.
fn escaped(rest: &mut Chars) -> Option<char> {
    let digits = match rest.next()? {
        'n' => return Some('\n'),
        't' => return Some('\t'),
        'r' => return Some('\r'),
        '0' => return Some('\0'),
        'x' => 2,
        'u' => 4,
        other => return other.is_ascii_punctuation().then_some(other),
    };
    let hex: String = rest.take(digits).collect();
    char::from_u32(u32::from_str_radix(&hex, 16).ok()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_unquoted_whether_or_not_their_writer_escaped_them() {
        let cases = [
            (r#""a\"\\\n\x41\u5c71"=1"#, "a\"\\\nA山"),
            (r#""a""b"=1"#, "a\"b"),
            (r#""\"=1"#, "\\"),
            ("'''=1", "'"),
            ("'\n'=1", "\n"),
            ("“a b”=1", "a b"),
        ];
        for (text, name) in cases {
            let read = unquote(text, |rest| rest.starts_with('='));
            assert_eq!(read, Some((name.into(), "=1")), "{text}");
        }
        assert_eq!(unquote("'a\nb'", |_| true), None);
        let in_list = unquote("''': 5, ',': 3", |rest| rest.starts_with([':', ',']));
        assert_eq!(in_list, Some(("'".into(), ": 5, ',': 3")));
    }
}
