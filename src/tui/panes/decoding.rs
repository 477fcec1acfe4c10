//! Bits as they are decoded: each code over its symbol, then the bits that are still uncut.

use std::ops::Range;

use ratatui::prelude::*;

use super::coded::CodedPane;
use crate::huffman::decode::Meaning;
use crate::huffman::{Solution, Word};
use crate::layout::Namer;
use crate::tui::widgets::{Excerpt, Ink, Pair, Pairs, Panel, Ui};
use crate::walkthrough::{DecodedMessage, Role};

pub struct DecodingPane<'a> {
    pub ui: Ui<'a>,
    pub solution: &'a Solution,
    pub message: &'a DecodedMessage,
    pub caption: String,
    /// This many digits are cut into codes. A field has them all cut, wherever its cursor is.
    pub cut: usize,
    /// This is the place of the code that is lit.
    pub current: Option<usize>,
    /// These digits are read wrongly.
    pub damaged: Range<usize>,
}

impl<'a> DecodingPane<'a> {
    /// Shows the message as far as so many digits have been read.
    pub fn so_far(
        ui: Ui<'a>,
        solution: &'a Solution,
        message: &'a DecodedMessage,
        read: usize,
    ) -> Self {
        Self {
            ui,
            solution,
            message,
            caption: String::new(),
            cut: read,
            current: message.place_after(read),
            damaged: 0..0,
        }
    }

    fn digits(&self, range: Range<usize>) -> String {
        Word::from_iter(self.message.digits[range].iter().copied()).to_string()
    }

    fn word(&self, place: usize) -> Pair {
        let ui = self.ui;
        let (word, _) = &self.message.words[place];
        let digits = self.digits(word.digits.start..word.digits.end.min(self.cut));
        let is_current = self.current == Some(place);
        let label = match word.meaning {
            Meaning::Symbol(symbol) if word.digits.end <= self.cut => {
                Namer::new(self.solution.forest(), ui.look.charset).symbol(symbol)
            }
            Meaning::Symbol(_) | Meaning::Waiting(_) | Meaning::DeadEnd => "?".into(),
        };
        if word.meaning == Meaning::DeadEnd || self.damaged.contains(&word.digits.start) {
            let wrong = |text| ui.span(text, Ink::Marked(Role::Wrong));
            return Pair::new(wrong(digits), wrong(label));
        }
        let Pair { above, below, .. } = Pair::coded(ui, &label, &digits, is_current);
        Pair::new(below, above)
    }

    fn uncut_digit(&self, place: usize) -> Pair {
        let digit = Pair::new(self.ui.faint(self.message.digits[place]), "");
        Pair {
            is_joined: place > self.cut || !self.message.is_cut_after(place),
            ..digit
        }
    }

    /// Returns the text of the codes that are whole.
    fn text(&self) -> Excerpt<'a> {
        let DecodedMessage { words, text, .. } = self.message;
        let whole = words.partition_point(|(word, _)| word.digits.end <= self.cut);
        let end_of = |count: usize| words[..count.min(whole)].last().map_or(0, |&(_, end)| end);
        let lit = self
            .current
            .map_or(0..0, |place| end_of(place)..end_of(place + 1));
        Excerpt {
            ui: self.ui,
            text: &text[..end_of(whole)],
            ink: Ink::Strong,
            marks: vec![(lit, Ink::Marked(Role::Selected))],
        }
    }
}

impl Widget for DecodingPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let ui = self.ui;
        let panel = Panel::new(ui, "Bits to symbols").right(ui.strong(&self.caption));
        let words = self
            .message
            .place_after(self.cut)
            .map_or(0, |last| last + 1);
        let uncut = self.message.digits.len() - self.cut;
        let pair = |place: usize| match place.checked_sub(words) {
            None => self.word(place),
            Some(nth) => self.uncut_digit(self.cut + nth),
        };
        CodedPane {
            panel,
            pairs: Pairs {
                ui,
                count: words + uncut,
                current: self.current,
                pair: Box::new(pair),
                goes_on: false,
            },
            if_empty: "Each code that you type will stand here, over its symbol.",
            unbroken: Some(("decoded:", self.text())),
            bars: None,
        }
        .render(area, buf);
    }
}
