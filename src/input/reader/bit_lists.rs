//! Code words that a program has printed as lists of digits, such as `[0, 1, 1]`.

use super::grid::is_word;
use crate::huffman::Arity;

/// Two lists are more likely the symbols and their words.
const FEWEST_LISTS: usize = 3;

/// Puts a word in quotes in the place of each list, if every list of numbers is such a word.
pub fn with_lists_joined(text: &str, arity: Arity) -> Option<String> {
    let mut pieces = text.split('[');
    let mut joined = String::from(pieces.next().unwrap_or_default());
    let (mut lists, mut longest) = (0, 0);
    for piece in pieces {
        let is_numeric = |next: char| next.is_ascii_digit() || next.is_whitespace() || next == ',';
        let list = piece
            .split_once(']')
            .filter(|(list, _)| !list.is_empty() && list.chars().all(is_numeric));
        let Some((list, rest)) = list else {
            joined.extend(["[", piece]);
            continue;
        };
        let digits = Vec::from_iter(list.split(',').flat_map(str::split_whitespace));
        if !digits
            .iter()
            .all(|digit| digit.len() == 1 && is_word(digit, arity))
        {
            return None;
        }
        // The lines keep their numbers.
        let breaks = String::from_iter(list.matches('\n'));
        joined += &format!("\"{}\"{breaks}{rest}", digits.concat());
        (lists, longest) = (lists + 1, longest.max(digits.len()));
    }
    (lists >= FEWEST_LISTS && longest > 1).then_some(joined)
}
