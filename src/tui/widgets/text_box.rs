//! A text field as it is seen: a prompt, the text, and the cursor.

use std::ops::Range;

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
        let lit = if field.is_selected() {
            0..cursor
        } else {
            cursor..cursor + 1
        };
        Self {
            ui,
            text: field.text().as_bytes(),
            ink: Ink::Plain,
            marks: vec![(lit, Ink::Current)],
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
        let rows = (self.text.text.len() + 1).div_ceil(room.into());
        rows.max(self.lines_in_view().len()).min(self.most_rows)
    }

    /// Returns the bytes of the cursor's line, and of as many lines around it as there are rows for.
    fn lines_in_view(&self) -> Vec<Range<usize>> {
        let text = self.text.text;
        let cursor = self.text.anchor().min(text.len());
        let start_of = |at: usize| {
            text[..at]
                .iter()
                .rposition(|&byte| byte == b'\n')
                .map_or(0, |end| end + 1)
        };
        let mut start = start_of(cursor);
        for _ in 1..self.most_rows {
            start = start_of(start.saturating_sub(1));
        }
        let lines = text[start..]
            .split(|&byte| byte == b'\n')
            .take(self.most_rows);
        let range = |line: &[u8]| {
            let first = start;
            start += line.len() + 1;
            first..start.min(text.len())
        };
        lines.map(range).collect()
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
        } else if let lines @ [_, _, ..] = &self.lines_in_view()[..]
            && lines.len() <= text.height.into()
        {
            for (line, row) in lines.iter().zip(text.rows()) {
                self.text.part(line.clone()).render(row, buf);
            }
        } else {
            self.text.render(text, buf);
        }
    }
}
