//! A symbol's code word, as far as it is settled.

use std::ops::Range;

use ratatui::text::Line;

use crate::huffman::Word;
use crate::tui::widgets::{Ink, Ui, shortened};
use crate::walkthrough::{Role, WordSoFar};

/// Only the `lit` digits have their colours.
pub fn word_cell(ui: Ui, word: &WordSoFar, lit: Range<usize>, room: usize) -> Line<'static> {
    // One digit more than there is room for makes the cell show that it is cut.
    let digits = |word: &Word| {
        let digits = word.digits().take(room + 1);
        let ink = |nth, digit| {
            if lit.contains(&nth) {
                Ink::Marked(Role::Branch(digit))
            } else {
                Ink::Plain
            }
        };
        Line::from_iter(
            (0..)
                .zip(digits)
                .map(|(nth, digit)| ui.span(digit, ink(nth, digit))),
        )
    };
    let line = match word {
        WordSoFar::Hidden => ui.faint("?").into(),
        WordSoFar::Unneeded => ui.faint("none").into(),
        WordSoFar::Missing => ui.faint("_".repeat(room.saturating_sub(1))).into(),
        WordSoFar::Ending(word) | WordSoFar::Beginning(word) if word.is_empty() => Line::default(),
        WordSoFar::Ending(word) => [ui.faint("…")].into_iter().chain(digits(word)).collect(),
        WordSoFar::Beginning(word) => digits(word) + ui.faint("…"),
        WordSoFar::Known(word) => digits(word),
        &WordSoFar::Length(length) => {
            ui.strong(length) + ui.span(format!(" {}", "●".repeat(length)), Ink::Accent)
        }
    };
    shortened(ui, line, room)
}
