//! Each byte as a hex dump shows it and, mirrored, in the order that its bits are read.

use ratatui::layout::Rect;

use crate::tui::action::Pane;
use crate::tui::areas::padded;
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, sheet, span};
use crate::walkthrough::{Bits, Role};

const WORD: Ink = Ink::Marked(Role::Selected);
const NUMBER: Ink = Ink::Marked(Role::Compared);

pub fn draw(canvas: &mut Canvas, pane: Rect, bits: &Bits) {
    let area = padded(pane);
    let mut frame = Frame::pane(canvas, pane, "Bits", Pane::Side);
    if !frame.note(canvas, Corner::TopRight, "bytes are read low bit first") {
        frame.note(canvas, Corner::TopRight, "low bit read first");
    }
    let legend = [
        span("code word", WORD),
        span(" ", Ink::Plain),
        span("number", NUMBER),
    ];
    frame.caption(canvas, Corner::TopRight, &legend);

    let digits = (bits.first_offset + bits.bytes.len() as u64)
        .to_string()
        .len()
        .max("byte".len());
    let heading = format!("{:>digits$} hex  stored    as read", "byte");
    canvas.line(area, 0, &[span(heading, Ink::Faint)]);
    let first_byte = bits.word.start / 8;
    let around = sheet::window(
        area,
        bits.bytes.len(),
        bits.number.end.saturating_sub(1) / 8,
    );
    for (y, at) in (1..).zip(sheet::window_from(
        area,
        bits.bytes.len(),
        around.start.min(first_byte),
    )) {
        let bit = |place: usize| span(bits.bytes[at] >> place & 1, ink_of(8 * at + place, bits));
        let mut line = vec![
            span(
                format!("{:>digits$}", bits.first_offset + at as u64),
                Ink::Faint,
            ),
            span(format!("  {:02x}  ", bits.bytes[at]), Ink::Plain),
        ];
        line.extend((0..8).rev().map(bit));
        line.push(span("  ", Ink::Plain));
        line.extend((0..8).map(bit));
        canvas.line(area, y, &line);
    }
}

fn ink_of(bit: usize, bits: &Bits) -> Ink {
    if bit < bits.word.start {
        Ink::Faint
    } else if bits.is_wrong && bit < bits.number.end {
        Ink::Marked(Role::Wrong)
    } else if bits.word.contains(&bit) {
        WORD
    } else if bits.number.contains(&bit) {
        NUMBER
    } else {
        Ink::Plain
    }
}
