//! The bits written so far, each group under its name. A spelling is told from a word by its ink.

use ratatui::layout::Rect;

use super::pairs::{Pair, Pairs};
use crate::tui::canvas::{Canvas, Ink, span};
use crate::walkthrough::{Role, Tape, TapeCell};

pub fn draw(canvas: &mut Canvas, area: Rect, tape: &Tape) {
    let pair = |place: usize| {
        let TapeCell {
            label,
            symbol,
            word,
            spelling,
        } = (tape.cell)(place);
        let role = (tape.current == Some(place)).then_some(Role::Selected);
        let ink = symbol.map_or(Ink::Plain, Ink::of_symbol).unless(role);
        let below = [span(word, ink), span(spelling, Ink::Faint)];
        Pair {
            above: span(label, ink),
            below: below
                .into_iter()
                .filter(|(bits, _)| !bits.is_empty())
                .collect(),
        }
    };
    if tape.length == 0 {
        canvas.line(
            area,
            0,
            &[span("The bits will be written here.", Ink::Faint)],
        );
    }
    Pairs {
        count: tape.length,
        current: tape.current,
        pair: &pair,
        goes_on: false,
    }
    .draw(canvas, area);
}
