//! What stands between the tokens of a text: marks, white space, rules and typesetting.

/// These are the kinds of punctuation, from the weakest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Mark {
    #[default]
    Space,
    /// A separator stands between the items of a list or the cells of a row.
    Separator,
    /// A sign stands between a name and its value.
    Sign,
    Bracket,
}

/// These commands of LaTeX only style the text.
const STYLES: &str =
    "quad qquad hline toprule midrule bottomrule left right rm mathrm text textbf texttt";
/// These arrange it, by what they have in braces.
const LAYOUTS: &str = "begin end hspace";
const LONGEST_ARGUMENT: usize = 200;
/// Several of these together are a rule, a row of dots, or the stars of bold type.
const ORNAMENTS: [char; 6] = ['-', '+', '*', '_', '.', '~'];

pub fn mark_of(character: char) -> Option<Mark> {
    Some(match character {
        ',' | ';' | '|' | '&' | '，' | '、' | '；' | '。' | '│' | '┃' => Mark::Separator,
        ':' | '=' | '→' | '–' | '—' | '：' | '＝' => Mark::Sign,
        '(' | ')' | '[' | ']' | '{' | '}' | '（' | '）' => Mark::Bracket,
        '$' | '─'..='╿' => Mark::Space,
        _ => return character.is_whitespace().then_some(Mark::Space),
    })
}

/// Returns the punctuation that `rest` starts with, and its length. `before` is the text so far.
pub fn punctuation_at(before: &str, rest: &str) -> Option<(Mark, usize)> {
    let mut after = rest.chars();
    let (first, after) = (after.next()?, after.as_str());
    let is_attached = || before.ends_with(|last: char| !last.is_whitespace());
    Some(match first {
        '\\' => return typesetting(after),
        '-' | '=' if after.starts_with('>') => (Mark::Sign, 2),
        _ if ORNAMENTS.contains(&first)
            && after.starts_with(ORNAMENTS)
            && !rest.starts_with("-.") =>
        {
            (
                Mark::Space,
                rest.len() - rest.trim_start_matches(ORNAMENTS).len(),
            )
        }
        '-' if before.ends_with(char::is_alphabetic) || ends_word(after) => (Mark::Sign, 1),
        '.' | '?' if is_attached() && ends_word(after) => (Mark::Sign, 1),
        ' ' if after
            .strip_prefix("and ")
            .is_some_and(|next| joins_items(before, next)) =>
        {
            (Mark::Separator, " and".len())
        }
        _ => (mark_of(first)?, first.len_utf8()),
    })
}

/// "and" joins the last item to a list, unless it is one of a row of words or has a value itself.
fn joins_items(before: &str, after: &str) -> bool {
    let start = before.trim_end_matches(char::is_alphabetic);
    let follows_word = before.len() - start.len() > 1 && !start.ends_with(", ");
    !follows_word
        && !before.ends_with(char::is_whitespace)
        && !after.starts_with([' ', '=', ':', '-', '|', '│', '&'])
}

pub fn ends_word(rest: &str) -> bool {
    rest.chars()
        .next()
        .is_none_or(|next| mark_of(next).is_some())
}

/// Returns a cell of a LaTeX table without its rules, its line's end and the dollars round it.
pub fn without_typesetting(mut cell: &str) -> &str {
    while let Some((_, length)) = cell
        .strip_prefix('\\')
        .and_then(typesetting)
        .filter(|_| !cell.contains("\\text"))
    {
        cell = cell[length..].trim_start();
    }
    let cell = cell.split("\\\\").next().unwrap_or(cell).trim_end();
    Some(cell.trim_matches('$'))
        .filter(|inside| !inside.is_empty())
        .unwrap_or(cell)
}

/// `command` is what follows a backslash.
fn typesetting(command: &str) -> Option<(Mark, usize)> {
    let mut after = command.trim_start_matches(|letter: char| letter.is_ascii_alphabetic());
    let name = &command[..command.len() - after.len()];
    let is_among = |names: &str| names.split(' ').any(|known| known == name);
    while is_among(LAYOUTS) && after.starts_with('{') {
        let end = after
            .bytes()
            .take(LONGEST_ARGUMENT)
            .position(|byte| byte == b'}')?;
        after = &after[end + 1..];
    }
    match command.chars().next()? {
        '\\' => Some((Mark::Separator, 2)),
        ',' | ';' | '{' | '}' | '(' | ')' | '[' | ']' => Some((Mark::Space, 2)),
        _ => (is_among(STYLES) || is_among(LAYOUTS))
            .then_some((Mark::Space, 1 + command.len() - after.len())),
    }
}

pub fn last_line(text: &str) -> &str {
    text.rsplit('\n').next().unwrap_or(text)
}
