//! What is on show while a long job runs: the last frame, faded, under a note that it is working.

use std::time::Duration;

use ratatui::buffer::Buffer;

use crate::tui::action::Pane;
use crate::tui::areas::{centred, padded};
use crate::tui::keymap::{self, Context};
use crate::tui::look::Look;
use crate::tui::widgets::{Canvas, Corner, Frame, Ink, span};

const WIDTH: u16 = 40;
const HEIGHT: u16 = 5;
/// No job knows how much is left, so a piece of bar travels round instead.
const PIECE: usize = 8;
const CELLS_PER_SECOND: f64 = 25.0;

pub fn draw(frame: &mut Buffer, look: Look, elapsed: Duration, context: Context) {
    let pane = centred(frame.area, WIDTH, HEIGHT);
    let area = padded(pane);
    let canvas = &mut Canvas::new(frame, look, Pane::default());
    canvas.fade();
    let seconds = elapsed.as_secs_f64();
    Frame::over(canvas, pane, "Working").note(canvas, Corner::TopRight, &format!("{seconds:.1} s"));

    let track = usize::from(area.width).max(1);
    let head = (seconds * CELLS_PER_SECOND) as usize;
    for cell in head..head + PIECE {
        canvas.put(area, ((cell % track) as i64, 0), "━", Ink::Accent);
    }
    let hints = keymap::bindings(context).filter(|binding| !binding.hint.is_empty());
    let spans = hints.flat_map(|binding| {
        [
            span(binding.label, Ink::Strong),
            span(format!(" {}  ", binding.hint), Ink::Plain),
        ]
    });
    canvas.line(area, 2, &spans.collect::<Vec<_>>());
}
