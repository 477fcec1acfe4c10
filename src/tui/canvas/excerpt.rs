//! As much of a user's text as fits, around one place in it.

use std::ops::Range;

use ratatui::layout::Rect;

use super::{Canvas, Ink};
use crate::layout::{Charset, width};
use crate::tui::areas::cut_left;
use crate::tui::text_field::TextField;

pub struct Excerpt<'a> {
    /// Need not be UTF-8.
    pub text: &'a [u8],
    pub ink: Ink,
    /// The first is kept in view. A mark may cover one place past the end. Earlier marks cover
    /// later ones.
    pub marks: &'a [(Range<usize>, Ink)],
}

impl Excerpt<'_> {
    pub fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let columns = usize::from(area.width);
        let rows = usize::from(area.height);
        // A glyph that does not fit at the end of a row wastes some of it.
        let room = (columns * rows).saturating_sub(8 * rows.saturating_sub(1));
        let anchor = self
            .marks
            .first()
            .map_or(0, |(mark, _)| mark.end.saturating_sub(1).max(mark.start));
        let glyphs = self.glyphs(
            anchor.saturating_sub(4 * room + 4)..anchor + 4 * room + 4,
            canvas.charset,
        );
        let at_anchor = glyphs
            .partition_point(|&(at, _)| at <= anchor)
            .saturating_sub(1);
        let after: usize = glyphs[at_anchor..]
            .iter()
            .skip(1)
            .map(|(_, glyph)| width(glyph))
            .sum();
        let mut used = after.min(room / 4);
        let before = glyphs
            .iter()
            .take(at_anchor + 1)
            .rev()
            .take_while(|(_, glyph)| {
                used += width(glyph);
                used <= room
            });
        let shown = &glyphs[(at_anchor + 1 - before.count()).min(glyphs.len())..];

        let mut x = 0;
        let mut y = 0;
        for (nth, (at, glyph)) in shown.iter().enumerate() {
            if x as usize + width(glyph) > columns {
                x = 0;
                y += 1;
            }
            if y as usize >= rows {
                if *at < self.text.len() {
                    canvas.put(area, (columns as i64 - 1, y - 1), "…", Ink::Faint);
                }
                break;
            }
            let ink = self
                .marks
                .iter()
                .find(|(mark, _)| mark.contains(at))
                .map_or(self.ink, |&(_, ink)| ink);
            x = if nth == 0 && *at > 0 {
                canvas.put(area, (x, y), "…", Ink::Faint)
            } else {
                canvas.put(area, (x, y), glyph, ink)
            };
        }
    }

    /// Each character made safe, with its offset; and a blank past the end.
    fn glyphs(&self, bytes: Range<usize>, charset: Charset) -> Vec<(usize, String)> {
        let mut glyphs = Vec::new();
        let mut at = bytes.start.min(self.text.len());
        for chunk in self.text[at..bytes.end.min(self.text.len())].utf8_chunks() {
            let valid = chunk.valid().chars().map(|it| {
                (
                    it.len_utf8(),
                    charset.safe(it.encode_utf8(&mut [0; 4])).into_owned(),
                )
            });
            for (length, glyph) in valid.chain(
                chunk
                    .invalid()
                    .iter()
                    .map(|byte| (1, format!("\\x{byte:02x}"))),
            ) {
                glyphs.push((at, glyph));
                at += length;
            }
        }
        glyphs.push((at, " ".into()));
        glyphs
    }
}

/// With a prompt before it, and a suggestion while it is empty.
pub fn text_field(
    canvas: &mut Canvas,
    mut area: Rect,
    field: &TextField,
    suggestion: &str,
    marks: &[(Range<usize>, Ink)],
) {
    let prompt = cut_left(&mut area, 2);
    canvas.put(prompt, (0, 0), ">", Ink::Accent);
    let cursor = field.cursor().start;
    let marks = [&[(cursor..cursor + 1, Ink::Current)], marks].concat();
    Excerpt {
        text: field.text().as_bytes(),
        ink: Ink::Plain,
        marks: &marks,
    }
    .draw(canvas, area);
    if field.text().is_empty() {
        canvas.put(area, (2, 0), suggestion, Ink::Faint);
    }
}
