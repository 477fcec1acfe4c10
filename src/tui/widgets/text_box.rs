//! A text field as it is seen: a prompt, the text, and the cursor.

use ratatui::prelude::*;

use super::excerpt::{Excerpt, Mark};
use super::theme::Ink;
use super::ui::Ui;
use crate::tui::text_field::TextField;

const PROMPT_WIDTH: u16 = 2;

pub struct TextBox<'a> {
    text: Excerpt<'a>,
    suggestion: String,
    most_rows: usize,
}

impl<'a> Excerpt<'a> {
    pub fn around_cursor(ui: Ui<'a>, field: &'a TextField) -> Self {
        let cursor = field.cursor().start;
        Self {
            ui,
            text: field.text().as_bytes(),
            ink: Ink::Plain,
            marks: vec![(cursor..cursor + 1, Ink::Current)],
        }
    }
}

impl<'a> TextBox<'a> {
    /// The suggestion is shown while the field is empty.
    pub fn new(ui: Ui<'a>, field: &'a TextField, suggestion: impl ToString) -> Self {
        Self {
            text: Excerpt::around_cursor(ui, field),
            suggestion: suggestion.to_string(),
            most_rows: 1,
        }
    }

    pub fn marked(mut self, mark: Mark) -> Self {
        self.text.marks.push(mark);
        self
    }

    pub fn growing_to(self, most_rows: usize) -> Self {
        Self { most_rows, ..self }
    }

    pub fn rows(&self, width: u16) -> usize {
        let room = width.saturating_sub(PROMPT_WIDTH).max(1);
        (self.text.text.len() + 1)
            .div_ceil(room.into())
            .min(self.most_rows)
    }
}

impl Widget for TextBox<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let ui = self.text.ui;
        let [prompt, text] = area.layout(&Layout::horizontal([
            Constraint::Length(PROMPT_WIDTH),
            Constraint::Fill(1),
        ]));
        ui.span(">", Ink::Accent).render(prompt, buf);
        if self.text.text.is_empty() {
            Line::from(vec![
                ui.span(" ", Ink::Current),
                ui.faint(format!(" {}", self.suggestion)),
            ])
            .render(text, buf);
        } else {
            self.text.render(text, buf);
        }
    }
}
