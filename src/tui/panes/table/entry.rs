//! One symbol's part of the table, in either form.

use ratatui::layout::Rect;

use super::form::Form;
use crate::huffman::{SymbolId, Word};
use crate::layout::Namer;
use crate::tui::canvas::{Canvas, Excerpt, Ink, Span, span};
use crate::tui::panes::rows::Rows;
use crate::tui::text_field::TextField;
use crate::walkthrough::{Role, Stage, WordSoFar};

pub struct TableView<'a> {
    pub stage: &'a Stage<'a>,
    pub rows: &'a Rows,
    pub form: &'a Form,
    /// The first row in view.
    pub start: usize,
    pub selected: Option<SymbolId>,
    /// A word that is being typed, in place of its cell.
    pub typing: Option<(SymbolId, &'a TextField)>,
}

pub struct Entry {
    pub symbol: SymbolId,
    pub label: Span,
    pub weight: Span,
    /// Of the heaviest symbol's weight.
    pub share: f64,
    pub word: WordSoFar,
}

impl TableView<'_> {
    /// `None` for a symbol that has not been counted yet.
    pub fn entry(&self, place: usize, namer: Namer) -> Option<Entry> {
        let alphabet = self.stage.forest.alphabet;
        let symbol = Some(self.rows.symbol_at(place)).filter(|id| id.index() < alphabet.len())?;
        let weight = alphabet.weight(symbol);
        // A symbol can be selected before it has a leaf, or without ever getting one.
        let role = if self.selected == Some(symbol) {
            Some(Role::Selected)
        } else {
            self.stage.role_of_symbol(symbol)
        };
        let (label_ink, weight_ink) = if weight == 0 {
            (Ink::Faint, Ink::Faint)
        } else {
            (Ink::of_symbol(symbol), Ink::Plain)
        };
        Some(Entry {
            symbol,
            label: (namer.symbol(symbol), label_ink.unless(role)),
            weight: (namer.amount(weight), weight_ink.unless(role)),
            share: weight as f64 / self.rows.heaviest.max(1) as f64,
            word: self.stage.word(symbol),
        })
    }

    /// In a cell of one row.
    pub fn draw_word(&self, canvas: &mut Canvas, cell: Rect, entry: &Entry) {
        if let Some((_, field)) = self.typing.filter(|&(symbol, _)| symbol == entry.symbol) {
            let cursor = field.cursor().start;
            let marks = &[(cursor..cursor + 1, Ink::Current)];
            return Excerpt {
                text: field.text().as_bytes(),
                ink: Ink::Strong,
                marks,
            }
            .draw(canvas, cell);
        }
        let more = || span("…", Ink::Faint);
        let digits = |word: &Word| coloured_digits(word, cell.width.into());
        let spans = match &entry.word {
            WordSoFar::Hidden => vec![span("?", Ink::Faint)],
            WordSoFar::Unneeded => vec![span("none", Ink::Faint)],
            WordSoFar::Missing => vec![span("_".repeat(cell.width.into()), Ink::Faint)],
            WordSoFar::Ending(word) | WordSoFar::Beginning(word) if word.is_empty() => vec![],
            WordSoFar::Ending(word) => [vec![more()], digits(word)].concat(),
            WordSoFar::Beginning(word) => [digits(word), vec![more()]].concat(),
            WordSoFar::Unread(word) => vec![span(word, Ink::Faint)],
            WordSoFar::Known(word) => digits(word),
            WordSoFar::Length(length) => vec![
                span(length, Ink::Strong),
                span(format!(" {}", "●".repeat(*length)), Ink::Good),
            ],
        };
        canvas.line(cell, 0, &spans);
    }
}

/// Each in the colour of its branch. One more than there is room for shows that it goes on.
fn coloured_digits(word: &Word, room: usize) -> Vec<Span> {
    word.digits()
        .take(room + 1)
        .map(|digit| span(digit, Ink::Digit(digit)))
        .collect()
}

impl Entry {
    /// Of the word, as far as it is settled.
    pub fn length(&self) -> usize {
        match &self.word {
            WordSoFar::Hidden | WordSoFar::Unneeded | WordSoFar::Missing => 0,
            WordSoFar::Length(length) => *length,
            WordSoFar::Ending(word)
            | WordSoFar::Beginning(word)
            | WordSoFar::Unread(word)
            | WordSoFar::Known(word) => word.len(),
        }
    }
}
