//! Drawn in characters, as in the explorer.

use std::io::{self, Write};

use unicode_width::UnicodeWidthChar;

use crate::layout::{Namer, VisiblePart, layout_for_print, strokes, width};
use crate::walkthrough::Lineup;

/// This many rows are drawn at a time, so that a huge tree needs little memory.
const BAND: i64 = 1024;

pub fn write(out: &mut impl Write, namer: Namer, lineup: Lineup) -> io::Result<()> {
    let layout = layout_for_print(namer);
    let forest_layout = lineup.lay_out(&layout, namer.forest, 0);
    for top in (0..forest_layout.size.height as i64).step_by(BAND as usize) {
        let window = VisiblePart {
            columns: 0..i64::MAX,
            rows: top..top + BAND,
        };
        let placed = forest_layout.visible(&layout, namer.forest, &window);
        let mut rows = vec![Row::default(); BAND as usize];
        for stroke in strokes(&layout, namer, &placed, &window) {
            if window.rows.contains(&stroke.y) {
                rows[(stroke.y - top) as usize].put(stroke.x as usize, &stroke.text);
            }
        }
        for row in rows.iter().filter(|row| !row.0.is_empty()) {
            let line: String = row.0.iter().flatten().collect();
            writeln!(out, "{}", namer.charset.spell(&line))?;
        }
    }
    if layout.style.is_flat() {
        writeln!(out, "\nEach left branch is 0, and each right branch is 1.")?;
    }
    Ok(())
}

/// A character for each column, and `None` under the right half of a wide one.
#[derive(Clone, Default)]
struct Row(Vec<Option<char>>);

impl Row {
    fn put(&mut self, mut x: usize, text: &str) {
        let end = x + width(text);
        self.0.resize(self.0.len().max(end), Some(' '));
        self.0[x..end].fill(None);
        for character in text.chars() {
            self.0[x] = Some(character);
            x += character.width().unwrap_or(0);
        }
    }
}
