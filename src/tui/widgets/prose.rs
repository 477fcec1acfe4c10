//! Running text, wrapped by a `Paragraph`.

use ratatui::prelude::*;

use super::text::{render_at, wrapped};
use super::theme::Ink;
use super::ui::Ui;

/// A `Paragraph` does not break a line at this space.
const GLUE: &str = "\u{a0}";

pub struct Prose<'a> {
    ui: Ui<'a>,
    text: Text<'static>,
}

impl<'a> Prose<'a> {
    pub fn new(ui: Ui<'a>) -> Self {
        Self {
            ui,
            text: Text::default(),
        }
    }

    /// Adds a paragraph for each line of the text.
    pub fn add(&mut self, text: &str, ink: Ink) {
        for line in text.lines() {
            self.add_line(self.ui.span(line, ink).into());
        }
    }

    /// A sum is not broken at its signs.
    pub fn add_line(&mut self, mut line: Line<'static>) {
        for span in &mut line.spans {
            for sign in [" = ", " × ", " − ", " + "] {
                if span.content.contains(sign) {
                    span.content = span.content.replace(sign, &sign.replace(' ', GLUE)).into();
                }
            }
        }
        self.text.push_line(line);
    }

    pub fn rows(&self, width: u16) -> usize {
        if self.text.lines.is_empty() {
            return 0;
        }
        wrapped(self.text.clone()).line_count(width)
    }
}

impl Widget for Prose<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let is_cut = self.rows(area.width) > area.height.into();
        wrapped(self.text).render(area, buf);
        for at in area.positions() {
            if buf[at].symbol() == GLUE {
                buf[at].set_char(' ');
            }
        }
        if is_cut {
            let last_cell = (i64::from(area.width) - 1, i64::from(area.height) - 1);
            render_at(self.ui.faint("…"), last_cell, area, buf);
        }
    }
}
