//! Measuring, fitting and phrasing short pieces of text.

use std::fmt::Display;

use unicode_width::UnicodeWidthChar;

/// Returns the width in cells. The text must be safe already, so that no character changes
/// another's width.
pub fn width(text: &str) -> usize {
    if text.is_ascii() {
        text.len()
    } else {
        text.chars().filter_map(UnicodeWidthChar::width).sum()
    }
}

/// Cuts the text to `room` cells, the last of which then shows that there was more.
pub fn shorten(text: &str, room: usize) -> String {
    if width(text) <= room {
        return text.to_owned();
    }
    let mut used = 0;
    let kept = text.chars().take_while(|character| {
        used += character.width().unwrap_or(0);
        used < room
    });
    kept.chain((room > 0).then_some('…')).collect()
}

/// Fills up to `room` cells with spaces on the right.
pub fn pad(text: &str, room: usize) -> String {
    text.to_owned() + &" ".repeat(room.saturating_sub(width(text)))
}

/// Returns a bar for a share from 0 to 1, in halves of a cell. Only nothing at all is drawn as
/// nothing.
pub fn bar(share: f64, room: usize) -> String {
    let halves = ((share.min(1.0) * (2 * room) as f64).round() as usize)
        .max(usize::from(share > 0.0 && room > 0));
    "━".repeat(halves / 2) + &"╸".repeat(halves % 2)
}

/// Returns "1 bit", "2 bits".
pub fn count_of(count: impl Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

/// Returns "a, b and c", or "a, b, c and 7 more" when there are more than `most`.
pub fn list_of(items: impl IntoIterator<Item = String>, most: usize) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<_> = items.by_ref().take(most).collect();
    // An iterator that knows its length need not make a million items only to have them counted.
    let more = match items.size_hint() {
        (least, Some(most)) if least == most => most,
        _ => items.count(),
    };
    let last = match more {
        0 => shown.pop().unwrap_or_default(),
        more => format!("{more} more"),
    };
    if shown.is_empty() {
        last
    } else {
        format!("{} and {last}", shown.join(", "))
    }
}

/// Returns the text with a capital for its first letter, if that is in ASCII.
pub fn capitalised(text: &str) -> String {
    let mut text = text.to_owned();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shortening_never_splits_a_wide_character() {
        assert_eq!(
            [0, 1, 2, 3, 4].map(|room| shorten("山川", room)),
            ["", "…", "…", "山…", "山川"]
        );
    }

    #[test]
    fn lists_read_as_english() {
        let list = |count| list_of((1..=count).map(|item: u8| item.to_string()), 3);
        assert_eq!(
            [1, 2, 3, 9].map(list),
            ["1", "1 and 2", "1, 2 and 3", "1, 2, 3 and 6 more"]
        );
    }
}
