//! Drawing one frame.

use ratatui::Frame;

use super::footer::Footer;
use super::header::Header;
use super::notes::Notes;
use super::state::App;
use crate::layout::Charset;
use crate::tui::canvas::{Canvas, Ink, draw_borders};
use crate::tui::widgets::{AsciiOnly, Hotspots, Ui};

impl App {
    /// Draws nothing in a window of another size than the last update had.
    pub fn draw(&mut self, frame: &mut Frame) {
        if frame.area() != self.window {
            return;
        }
        let workspace = &self.workspace;
        let hotspots = Hotspots::default();
        let ui = Ui {
            look: workspace.look,
            focus: workspace.view.focus,
            hotspots: &hotspots,
        };
        let areas = workspace.areas();
        frame.render_widget(Header { ui, app: self }, areas.header);
        let mut canvas = Canvas::new(frame.buffer_mut(), ui);
        draw_borders(&mut canvas, &areas.panes(), self.window, Ink::Faint);
        if !self.is_screen_covered() {
            self.screen()
                .render_panes(ui, workspace, areas, canvas.buffer);
            if let Some(narration) = self.screen().narration(ui, workspace) {
                canvas.render(narration, areas.panel);
            }
        }
        if let Some(tool) = self.tool() {
            tool.draw(&mut canvas, workspace, self.screen());
            if let Some(narration) = tool.narration(ui, workspace, self.screen()) {
                canvas.clear(areas.panel);
                draw_borders(&mut canvas, &areas.panes(), areas.panel, Ink::Faint);
                canvas.render(narration, areas.panel);
            }
            tool.render_dialog(ui, self.screen(), areas.whole(), frame.buffer_mut());
        }
        frame.render_widget(
            Notes {
                ui,
                notes: &workspace.notes,
            },
            crate::tui::areas::inside(areas.body),
        );
        frame.render_widget(Footer { ui, app: self }, areas.footer);
        if ui.look.charset == Charset::Ascii {
            frame.render_widget(AsciiOnly, self.window);
        }
        self.pointer.hotspots = hotspots.into_vec();
    }
}
