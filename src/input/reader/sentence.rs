//! Finding the list in the words of a question: "The counts are 14, 3, 8 and 21."

use crate::input::number::is_number;
use crate::input::quoted;

/// What is printed, and what it means in a list.
const PUNCTUATION: [(&str, &str); 13] = [
    ("：", ":"),
    ("＝", "="),
    ("，", ", "),
    ("、", ", "),
    ("；", ";"),
    ("。", " "),
    ("\\qquad", " "),
    ("\\quad", " "),
    ("\\;", " "),
    ("\\%", "%"),
    ("$", ""),
    (" and ", ", "),
    (" & ", ", "),
];
/// A shorter word beside the numbers is more likely a symbol.
const SHORTEST_WORD: usize = 3;

/// Only words without digits are left out, and only before the first item and after the last.
pub fn list_in(text: &str, notices: &mut Vec<String>) -> String {
    let plain = PUNCTUATION
        .iter()
        .fold(text.to_owned(), |text, (printed, meant)| {
            text.replace(printed, meant)
        });
    let words: Vec<_> = plain
        .trim_end()
        .trim_end_matches(['.', '?'])
        .split_whitespace()
        .collect();
    let has_value =
        |word: &&str| word.contains(|character: char| character.is_numeric()) || is_number(word);
    let (Some(first), Some(last)) = (
        words.iter().position(has_value),
        words.iter().rposition(has_value),
    ) else {
        return plain;
    };
    let start = start_of_item(&words, first);
    let (before, list, after) = (&words[..start], &words[start..=last], &words[last + 1..]);
    let is_prose = |words: &[&str]| {
        words
            .iter()
            .any(|word| word.chars().count() >= SHORTEST_WORD)
    };
    let is_lead_in =
        before.is_empty() || is_prose(before) && (before.len() > 1 || before[0].ends_with(':'));
    let is_afterword =
        after.is_empty() || is_prose(after) && (after.len() > 1 || after[0] == "respectively");
    let is_list = list.concat().contains([',', ';']) || list.len() > 2;
    if !is_lead_in || !is_afterword || !is_list {
        return words.join(" ");
    }
    for prose in [before, after]
        .into_iter()
        .filter(|prose| !prose.is_empty())
    {
        notices.push(format!(
            "skipped as the words round the list: {}",
            quoted(prose.join(" ").as_str())
        ));
    }
    list.join(" ")
}

/// In a list with names, `a = 5` and `a: 5` start before their values.
fn start_of_item(words: &[&str], value: usize) -> usize {
    let are_named = words[value..]
        .iter()
        .skip(1)
        .any(|word| word.contains([':', '=']));
    match words[..value] {
        _ if !are_named || words[value].contains([':', '=']) => value,
        [.., _, ":" | "="] => value - 2,
        [.., name] if name.ends_with([':', '=']) => value - 1,
        _ => value,
    }
}
