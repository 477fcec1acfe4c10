//! What is on show while a long job runs: the last frame, faded, under a note that it is working.

use std::time::Duration;

use ratatui::prelude::*;
use ratatui::widgets::Paragraph;

use crate::layout::Charset;
use crate::tui::action::Pane;
use crate::tui::keymap::{self, Context};
use crate::tui::look::Look;
use crate::tui::widgets::{AsciiOnly, Backdrop, Dialog, Hotspots, Ink, Panel, Ui};

const WIDTH: u16 = 40;
const HEIGHT: u16 = 5;
/// No job knows how much is left, so a piece of bar of this length travels round instead.
const PIECE: usize = 8;
const CELLS_PER_SECOND: f64 = 25.0;

pub struct BusyNotice {
    pub look: Look,
    pub elapsed: Duration,
    pub context: Context,
}

impl Widget for BusyNotice {
    fn render(self, window: Rect, buf: &mut Buffer) {
        let ui = Ui {
            look: self.look,
            focus: Pane::default(),
            is_zoomed: false,
            hotspots: &Hotspots::default(),
        };
        let area = window.centered(Constraint::Max(WIDTH), Constraint::Max(HEIGHT));
        let seconds = self.elapsed.as_secs_f64();
        Backdrop(ui).render(window, buf);
        Dialog(Panel::new(ui, "Working").right(ui.faint(format!("{seconds:.1} s"))))
            .render(area, buf);

        let track = usize::from(Panel::inner(area).width).max(1);
        let mut bar: Vec<_> = (0..track)
            .map(|cell| if cell < PIECE { '━' } else { ' ' })
            .collect();
        bar.rotate_right((seconds * CELLS_PER_SECOND) as usize % track);
        let keys = keymap::hints(self.context).flat_map(|binding| {
            [
                ui.strong(binding.label),
                ui.plain(format!(" {}  ", binding.hint)),
            ]
        });
        let lines = vec![
            ui.span(String::from_iter(bar), Ink::Accent).into(),
            Line::default(),
            keys.collect(),
        ];
        Paragraph::new(lines).render(Panel::inner(area), buf);
        if self.look.charset == Charset::Ascii {
            AsciiOnly.render(area, buf);
        }
    }
}
