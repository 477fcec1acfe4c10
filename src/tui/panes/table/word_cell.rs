//! A symbol's code word, as far as it is settled.

use ratatui::text::Line;

use crate::huffman::Word;
use crate::tui::widgets::{Ink, Ui, shortened};
use crate::walkthrough::WordSoFar;

pub fn word_cell(ui: Ui, word: &WordSoFar, room: usize) -> Line<'static> {
    // One digit more than there is room for makes the cell show that it is cut.
    let digits = |word: &Word| {
        let digits = word.digits().take(room + 1);
        Line::from_iter(digits.map(|digit| ui.span(digit, Ink::Digit(digit))))
    };
    let line = match word {
        WordSoFar::Hidden => ui.faint("?").into(),
        WordSoFar::Unneeded => ui.faint("none").into(),
        WordSoFar::Missing => ui.faint("_".repeat(room.saturating_sub(1))).into(),
        WordSoFar::Ending(word) | WordSoFar::Beginning(word) if word.is_empty() => Line::default(),
        WordSoFar::Ending(word) => [ui.faint("…")].into_iter().chain(digits(word)).collect(),
        WordSoFar::Beginning(word) => digits(word) + ui.faint("…"),
        WordSoFar::Unread(word) => ui.faint(word).into(),
        WordSoFar::Known(word) => digits(word),
        &WordSoFar::Length(length) => {
            ui.strong(length) + ui.span(format!(" {}", "●".repeat(length)), Ink::Good)
        }
    };
    shortened(ui, line, room)
}
