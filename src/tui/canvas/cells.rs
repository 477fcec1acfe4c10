//! Putting text into cells. Everything is clipped to its area, so that no size of terminal is
//! special.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::{Clear, Widget};
use unicode_width::UnicodeWidthChar;

use crate::huffman::Forest;
use crate::layout::{Charset, Namer, shorten, width};
use crate::tui::action::{Action, Pane};
use crate::tui::look::Look;
use crate::tui::widgets::{Ink, Target, Ui};

pub type Span = (String, Ink);

pub fn span(text: impl ToString, ink: Ink) -> Span {
    (text.to_string(), ink)
}

pub struct Canvas<'a> {
    pub buffer: &'a mut Buffer,
    pub look: Look,
    pub charset: Charset,
    pub focus: Pane,
    pub ui: Ui<'a>,
}

impl<'a> Canvas<'a> {
    pub fn new(buffer: &'a mut Buffer, ui: Ui<'a>) -> Self {
        Self {
            buffer,
            look: ui.look,
            charset: ui.look.charset,
            focus: ui.focus,
            ui,
        }
    }

    pub fn render(&mut self, widget: impl Widget, area: Rect) {
        widget.render(area, self.buffer);
    }

    pub fn namer<'f>(&self, forest: Forest<'f>) -> Namer<'f> {
        Namer {
            forest,
            charset: self.charset,
        }
    }

    pub fn width(&self, text: &str) -> usize {
        width(&self.charset.spell(text))
    }

    pub fn width_of(&self, spans: &[Span]) -> usize {
        spans.iter().map(|(text, _)| self.width(text)).sum()
    }

    /// At a place relative to the area. Returns the column after the text, which must be safe to
    /// show.
    pub fn put(&mut self, area: Rect, (mut x, y): (i64, i64), text: &str, ink: Ink) -> i64 {
        let is_row_shown = (0..area.height.into()).contains(&y);
        for character in self.charset.spell(text).chars() {
            let cells = character.width().unwrap_or(0) as i64;
            if is_row_shown && cells > 0 && x >= 0 && x + cells <= area.width.into() {
                let style = ink.style(self.look.has_colour);
                self.buffer.set_string(
                    area.x + x as u16,
                    area.y + y as u16,
                    character.encode_utf8(&mut [0; 4]),
                    style,
                );
            }
            x += cells;
        }
        x
    }

    /// With a character that is drawn rather than written, and so takes one cell in any charset.
    pub fn fill(&mut self, area: Rect, character: char, ink: Ink) {
        let spelled = self
            .charset
            .spell(character.encode_utf8(&mut [0; 4]))
            .chars()
            .next();
        for at in area.positions() {
            self.buffer[at]
                .set_char(spelled.unwrap_or(' '))
                .set_style(ink.style(self.look.has_colour));
        }
    }

    pub fn spans(&mut self, area: Rect, (x, y): (i64, i64), spans: &[Span]) -> i64 {
        spans
            .iter()
            .fold(x, |x, (text, ink)| self.put(area, (x, y), text, *ink))
    }

    /// A whole row, which shows it if it is cut short.
    pub fn line(&mut self, area: Rect, y: usize, spans: &[Span]) {
        if self.spans(area, (0, y as i64), spans) > area.width.into() {
            self.put(area, (i64::from(area.width) - 1, y as i64), "…", Ink::Faint);
        }
    }

    pub fn centred(&mut self, area: Rect, y: usize, spans: &[Span]) {
        let x = usize::from(area.width).saturating_sub(self.width_of(spans)) / 2;
        self.spans(area, (x as i64, y as i64), spans);
    }

    pub fn wrap(&self, text: &str, room: u16) -> Vec<String> {
        let options = textwrap::Options::new(room.max(1).into())
            .word_splitter(textwrap::WordSplitter::NoHyphenation);
        // A result stays on the line of its equation.
        let text = self.charset.spell(text).replace(" = ", "\u{a0}=\u{a0}");
        textwrap::wrap(&text, options)
            .iter()
            .map(|line| line.replace('\u{a0}', " "))
            .collect()
    }

    fn lines_within(&self, area: Rect, text: &str) -> Vec<String> {
        let mut lines = self.wrap(text, area.width);
        if let Some(last) = usize::from(area.height).checked_sub(1)
            && last + 1 < lines.len()
        {
            let rest = lines.split_off(last).join(" ");
            lines.push(shorten(&rest, area.width.into()));
        }
        lines
    }

    /// Returns what is left of the area below it.
    pub fn paragraph(&mut self, area: Rect, text: &str, ink: Ink) -> Rect {
        let lines = self.lines_within(area, text);
        for (y, line) in (0..).zip(&lines) {
            self.put(area, (0, y), line, ink);
        }
        below(area, lines.len())
    }

    /// A plain paragraph, in which each of the names has its own ink.
    pub fn paragraph_naming(&mut self, area: Rect, text: &str, names: &[Span]) {
        for (y, line) in (0..).zip(self.lines_within(area, text)) {
            let mut x = 0;
            for word in line.split(' ') {
                self.put(area, (x, y), word, Ink::Plain);
                let bare = word.strip_suffix([',', '.']).unwrap_or(word);
                if let Some((_, ink)) = names
                    .iter()
                    .find(|(name, _)| self.charset.spell(name) == bare)
                {
                    self.put(area, (x, y), bare, *ink);
                }
                x += width(word) as i64 + 1;
            }
        }
    }

    /// For drawing over other panes.
    pub fn clear(&mut self, area: Rect) {
        Clear.render(area, self.buffer);
        self.ui.hotspots.cover(area);
    }

    /// Before a dialog: what is there recedes, and no longer answers to the mouse.
    pub fn fade(&mut self) {
        self.buffer
            .set_style(self.buffer.area, Ink::Faint.style(self.look.has_colour));
        self.ui.hotspots.cover(self.buffer.area);
    }

    pub fn hotspot(&mut self, area: Rect, target: Target) {
        self.ui.hotspots.add(area, target);
    }

    /// Makes a part of one row of the area clickable.
    pub fn button(&mut self, area: Rect, columns: std::ops::Range<i64>, y: i64, action: Action) {
        let [start, end] =
            [columns.start, columns.end].map(|x| x.clamp(0, area.width.into()) as u16);
        if (0..area.height.into()).contains(&y) {
            self.hotspot(
                Rect::new(area.x + start, area.y + y as u16, end - start, 1),
                Target::Button(action),
            );
        }
    }
}

/// The area without its first rows.
pub fn below(area: Rect, rows: usize) -> Rect {
    let rows = rows.min(area.height.into()) as u16;
    Rect {
        y: area.y + rows,
        height: area.height - rows,
        ..area
    }
}

/// The area's first rows.
pub fn top(area: Rect, rows: usize) -> Rect {
    Rect {
        height: rows.min(area.height.into()) as u16,
        ..area
    }
}
