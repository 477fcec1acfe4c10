//! Drawing one frame.

use ratatui::prelude::*;

use super::footer::Footer;
use super::header::Header;
use super::notes::Notes;
use super::state::App;
use crate::layout::Charset;
use crate::tui::frame::Places;
use crate::tui::widgets::{AsciiOnly, Hotspots, Ui};

impl App {
    /// The window may have changed since the last update. The frame is then a rough one, which the
    /// next update puts right.
    pub fn draw(&mut self, frame: &mut Frame) {
        // The first update of a large source takes long enough for the host to draw before it.
        if self.workspace.view.window.is_empty() {
            return;
        }
        let hotspots = Hotspots::default();
        self.render(&hotspots, frame.area(), frame.buffer_mut());
        self.pointer.hotspots = hotspots.into_vec();
    }

    fn render(&self, hotspots: &Hotspots, window: Rect, buf: &mut Buffer) {
        let (workspace, screen) = (&self.workspace, self.screen());
        let ui = Ui {
            look: workspace.look,
            focus: workspace.view.focus,
            is_zoomed: workspace.view.is_zoomed,
            hotspots,
        };
        let narration = self.tool().and_then(|tool| tool.narration(ui, workspace));
        let narration = narration.unwrap_or_else(|| screen.narration(ui, workspace));
        let places = Places::new(workspace.view.shape, window, narration.rows(window.width));

        Header { ui, app: self }.render(places.header, buf);
        match self.tool().filter(|_| self.is_screen_covered()) {
            Some(tool) => tool.render_panes(ui, workspace, &places, buf),
            None => screen.render_panes(ui, workspace, &places, buf),
        }
        narration.render(places.narration, buf);
        if let Some(tool) = self.tool() {
            tool.render_dialog(ui, places.body, buf);
        }
        Notes {
            ui,
            notes: &workspace.notes,
        }
        .render(places.above_narration(), buf);
        Footer { ui, app: self }.render(places.footer, buf);
        if ui.look.charset == Charset::Ascii {
            AsciiOnly.render(window, buf);
        }
    }
}
