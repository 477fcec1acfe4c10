//! A stored file as bytes: each in bits, with its value in hex above it.

use std::ops::Range;

use ratatui::prelude::*;

use crate::formats::storage::{FilePart, StoredFile};
use crate::layout::pad;
use crate::tui::action::Pane;
use crate::tui::widgets::scroll::Scroll;
use crate::tui::widgets::{Ink, Panel, Ui, grid_size};

/// A byte takes eight cells and a blank.
const BYTE_WIDTH: usize = 9;
const PARTS: [FilePart; 4] = [
    FilePart::Header,
    FilePart::Count,
    FilePart::Payload,
    FilePart::Padding,
];

pub struct DumpPane<'a> {
    pub ui: Ui<'a>,
    pub file: &'a StoredFile,
    /// The file has been written as far as the end of this part.
    pub current: FilePart,
    pub scroll: &'a Scroll,
}

impl DumpPane<'_> {
    /// The part that this step has written is reversed.
    fn written_parts(&self) -> impl Iterator<Item = (FilePart, Range<usize>, Ink)> {
        let written = PARTS.into_iter().filter(|&part| part <= self.current);
        written
            .map(|part| {
                (
                    part,
                    self.file.range(part),
                    Ink::Plain.current_if(part == self.current),
                )
            })
            .filter(|(_, bits, _)| !bits.is_empty())
    }

    fn hex(&self, byte: usize) -> Span<'static> {
        let bits = 8 * byte..8 * byte + 8;
        let hex = if bits.end <= self.file.range(self.current).end {
            let value = self.file.bits[bits]
                .iter()
                .fold(0, |value, bit| 2 * value + bit);
            format!("{value:02x}")
        } else {
            String::new()
        };
        self.ui.faint(pad(&hex, BYTE_WIDTH))
    }

    fn bits(&self, byte: usize) -> impl Iterator<Item = Span<'static>> {
        let bit = |place: usize| match self
            .written_parts()
            .find(|(_, bits, _)| bits.contains(&place))
        {
            Some((_, _, ink)) => self.ui.span(self.file.bits[place], ink),
            None => self.ui.faint("·"),
        };
        (8 * byte..8 * byte + 8)
            .map(bit)
            .chain([self.ui.plain(" ")])
    }
}

impl Widget for DumpPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let ui = self.ui;
        let room = grid_size(Panel::inner(area));
        let bytes = self.file.bits.len() / 8;
        let across = ((room.width + 1) / BYTE_WIDTH).max(1);
        let bands = bytes.div_ceil(across);
        let has_gaps = 3 * bands <= room.height + 1;
        let bands_in_view = if has_gaps {
            bands
        } else {
            (room.height / 2).max(1)
        };
        let action = self.file.range(self.current).start / 8 / across;
        let shown = self.scroll.in_view(bands, bands_in_view, action);
        let bytes_of = |bands: Range<usize>| bands.start * across..bytes.min(bands.end * across);

        let mut text = Text::default();
        for band in shown.clone().map(|band| bytes_of(band..band + 1)) {
            text.push_line(Line::from_iter(band.clone().map(|byte| self.hex(byte))));
            text.push_line(Line::from_iter(band.flat_map(|byte| self.bits(byte))));
            text.extend(has_gaps.then(Line::default));
        }
        text.render(Panel::inner(area), buf);

        let mut panel = Panel::new(ui, "The file")
            .focusable(Pane::Main)
            .scrolled(&bytes_of(shown), bytes);
        for (part, bits, ink) in self.written_parts() {
            panel = panel.left(ui.span(format!("{part} {}", bits.len()), ink));
        }
        panel.render(area, buf);
    }
}
