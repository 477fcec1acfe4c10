//! A stored file as bytes: each in bits, with its value in hex above it.

use ratatui::layout::Rect;

use crate::lesson::storage::{FilePart, StoredFile};
use crate::tui::action::Pane;
use crate::tui::areas::{cells_of, padded};
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, span};
use crate::tui::widgets::scroll::follow;

/// Eight bits and a blank.
const BYTE_WIDTH: usize = 9;
const PARTS: [(FilePart, Ink); 4] = [
    (FilePart::Header, Ink::Digit(0)),
    (FilePart::Count, Ink::Plain),
    (FilePart::Payload, Ink::Good),
    (FilePart::Padding, Ink::Bad),
];

/// Of each line of bytes in a pane: how many it has, and the rows that it takes.
fn line_shape(pane: Rect, file: &StoredFile) -> (usize, usize) {
    let room = cells_of(padded(pane));
    let across = ((room.width + 1) / BYTE_WIDTH).max(1);
    let lines = (file.bits.len() / 8).div_ceil(across);
    (across, if 3 * lines <= room.height + 1 { 3 } else { 2 })
}

/// It shows the start of the current part, unless `pinned` names a first line.
pub fn draw(
    canvas: &mut Canvas,
    pane: Rect,
    file: &StoredFile,
    current: FilePart,
    pinned: Option<usize>,
) {
    let area = padded(pane);
    let mut frame = Frame::pane(canvas, pane, "The file", Pane::Main);
    let (across, pitch) = line_shape(pane, file);
    let bytes = file.bits.len() / 8;
    let lines = bytes.div_ceil(across);
    let room = ((usize::from(area.height) + pitch - 2) / pitch).max(1);
    let action = follow(lines, room, file.range(current).start / 8 / across);
    let first = pinned.unwrap_or(action).min(lines.saturating_sub(room));
    let shown = first * across..bytes.min((first + room) * across);

    let written = PARTS.map(|(part, ink)| (part, file.range(part), ink));
    let written = || {
        written
            .iter()
            .filter(|(part, bits, _)| *part <= current && !bits.is_empty())
    };
    for (part, bits, ink) in written() {
        frame.caption(
            canvas,
            Corner::TopLeft,
            &[span(format!("{part} {}", bits.len()), *ink)],
        );
    }
    frame.overflow(canvas, shown.clone(), bytes);

    for (nth, byte) in shown.enumerate() {
        let x = (nth % across * BYTE_WIDTH) as i64;
        let y = (nth / across * pitch) as i64;
        let bits = &file.bits[8 * byte..][..8];
        if 8 * byte + 8 <= file.range(current).end {
            let value = bits.iter().fold(0, |value, bit| 2 * value + bit);
            canvas.put(area, (x, y), &format!("{value:02x}"), Ink::Faint);
        }
        for (place, bit) in bits.iter().enumerate() {
            let (text, ink) =
                match written().find(|(_, range, _)| range.contains(&(8 * byte + place))) {
                    Some(&(_, _, ink)) => span(bit, ink),
                    None => span("·", Ink::Faint),
                };
            canvas.put(area, (x + place as i64, y + 1), &text, ink);
        }
    }
}
