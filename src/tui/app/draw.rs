//! Drawing one frame.

use ratatui::Frame;

use super::chrome;
use super::state::App;
use crate::tui::widgets::{Canvas, Ink, draw_borders};

impl App {
    /// Draws nothing in a window of another size than the last update had.
    pub fn draw(&mut self, frame: &mut Frame) {
        if frame.area() != self.window {
            return;
        }
        let workspace = &self.workspace;
        let mut canvas = Canvas::new(frame.buffer_mut(), workspace.look, workspace.viewport.focus);
        chrome::header(&mut canvas, self);
        draw_borders(
            &mut canvas,
            &workspace.areas().panes(),
            self.window,
            Ink::Faint,
        );
        if !self.is_screen_covered() {
            self.screen().draw(&mut canvas, workspace);
        }
        if let Some(tool) = self.tool() {
            tool.draw(&mut canvas, workspace, self.screen());
        }
        chrome::notes(&mut canvas, workspace);
        chrome::footer(&mut canvas, self);
        self.pointer.hotspots = canvas.hotspots;
    }
}
