//! As much of a user's text as fits, around one place in it.

use std::ops::Range;

use ratatui::prelude::*;

use super::text::grid_size;
use super::theme::Ink;
use super::ui::Ui;
use crate::layout::{GridSize, width};

/// A glyph that does not fit at the end of a row may waste this much of it.
const WIDEST_GLYPH: usize = "<U+200D>".len();
const MOST_BYTES_A_CELL: usize = 4;

/// A range of bytes, and the ink that it has.
pub type Mark = (Range<usize>, Ink);

pub struct Excerpt<'a> {
    pub ui: Ui<'a>,
    /// The text need not be UTF-8.
    pub text: &'a [u8],
    pub ink: Ink,
    /// The first mark is kept in view, and earlier marks cover later ones. A mark may reach one
    /// place past the end.
    pub marks: Vec<Mark>,
}

/// One character, made safe to show.
struct Glyph {
    offset: usize,
    text: String,
}

impl Excerpt<'_> {
    /// Returns the byte that is kept in view.
    pub fn anchor(&self) -> usize {
        self.marks
            .first()
            .map_or(0, |(mark, _)| mark.end.saturating_sub(1).max(mark.start))
    }

    /// Returns these bytes alone, with the marks that lie on them.
    pub fn part(&self, bytes: Range<usize>) -> Self {
        // Only the last part has the place past the end.
        let is_last = bytes.end == self.text.len() && !self.text[bytes.clone()].ends_with(b"\n");
        let end = bytes.end + usize::from(is_last);
        let within = |at: usize| at.clamp(bytes.start, end) - bytes.start;
        let marks = self
            .marks
            .iter()
            .map(|(mark, ink)| (within(mark.start)..within(mark.end), *ink));
        Self {
            text: &self.text[bytes.clone()],
            marks: marks.filter(|(mark, _)| !mark.is_empty()).collect(),
            ..*self
        }
    }

    /// Returns the glyphs of these bytes, and a blank after them.
    fn glyphs(&self, bytes: Range<usize>) -> Vec<Glyph> {
        let mut glyphs = Vec::new();
        let mut offset = bytes.start.min(self.text.len());
        for chunk in self.text[offset..bytes.end.min(self.text.len())].utf8_chunks() {
            let safe = |character: char| {
                self.ui
                    .look
                    .charset
                    .safe(character.encode_utf8(&mut [0; 4]))
                    .into_owned()
            };
            let valid = chunk
                .valid()
                .chars()
                .map(|character| (character.len_utf8(), safe(character)));
            let invalid = chunk
                .invalid()
                .iter()
                .map(|byte| (1, format!("\\x{byte:02x}")));
            for (length, text) in valid.chain(invalid) {
                glyphs.push(Glyph { offset, text });
                offset += length;
            }
        }
        glyphs.push(Glyph {
            offset,
            text: " ".into(),
        });
        glyphs
    }

    /// Returns the glyphs from the first that is shown: far enough along for the first mark, and a
    /// little of what follows it, to fit in `room` cells.
    fn glyphs_in_view(&self, room: usize) -> Vec<Glyph> {
        let anchor = self.anchor();
        let reach = MOST_BYTES_A_CELL * (room + 1);
        let mut glyphs = self.glyphs(anchor.saturating_sub(reach)..anchor + reach);
        let through_anchor = glyphs.partition_point(|glyph| glyph.offset <= anchor);
        let after: usize = glyphs[through_anchor..]
            .iter()
            .map(|glyph| width(&glyph.text))
            .sum();
        let mut used = after.min(room / 4);
        let before = glyphs[..through_anchor].iter().rev().take_while(|glyph| {
            used += width(&glyph.text);
            used <= room
        });
        glyphs.split_off(through_anchor - before.count())
    }

    pub fn lines(&self, room: GridSize) -> Vec<Line<'static>> {
        let usable =
            (room.width * room.height).saturating_sub(WIDEST_GLYPH * room.height.saturating_sub(1));
        let mut lines = Vec::new();
        let mut line = Line::default();
        let mut used = 0;
        for (nth, Glyph { offset, text }) in self.glyphs_in_view(usable).into_iter().enumerate() {
            let mark = self.marks.iter().find(|(mark, _)| mark.contains(&offset));
            let span = match mark {
                _ if nth == 0 && offset > 0 => self.ui.faint("…"),
                Some(&(_, ink)) => self.ui.span(text, ink),
                None => self.ui.span(text, self.ink),
            };
            if used + span.width() > room.width {
                if lines.len() + 1 >= room.height {
                    if offset < self.text.len() {
                        line.spans.pop();
                        line += self.ui.faint("…");
                    }
                    break;
                }
                lines.push(std::mem::take(&mut line));
                used = 0;
            }
            used += span.width();
            line += span;
        }
        lines.push(line);
        lines
    }
}

impl Widget for Excerpt<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        Text::from(self.lines(grid_size(area))).render(area, buf);
    }
}
