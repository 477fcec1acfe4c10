//! The explorer as its host sees it: events and the time go in, and a frame comes out.

mod batch;
mod chrome;
mod pointer;
mod state;

use std::time::Instant;

use ratatui::layout::Rect;

use self::batch::EventBatch;
use self::pointer::Pointer;
use self::state::App;
use crate::tui::action::Effect;
use crate::tui::event::Event;
use crate::tui::motion::Motion;
use crate::tui::screens::Opening;
use crate::tui::widgets::{Canvas, Ink, Picture, draw_borders};
use crate::tui::workspace::Workspace;

#[derive(Clone)]
pub struct Explorer {
    pub app: App,
    pointer: Pointer,
}

impl Explorer {
    pub fn new(workspace: Workspace, opening: Opening, area: Rect) -> Self {
        Self {
            app: App::new(workspace, opening, area),
            pointer: Pointer::default(),
        }
    }

    /// With no events, only time passes. It must be called before the first frame is drawn.
    pub fn update(&mut self, events: &[Event], now: Instant) -> Option<Effect> {
        let mut batch = EventBatch::new(&mut self.app, now);
        for event in events {
            match event {
                Event::Key(key) => batch.press(*key),
                Event::Paste(text) => batch.paste(text),
                Event::Burst(text) => batch.burst(text),
                Event::Pointer(gesture, at) => {
                    for action in self.pointer.actions(*gesture, *at) {
                        batch.act(action);
                    }
                }
            }
        }
        batch.finish()
    }

    /// The host has thrown a long update away.
    pub fn note_cancellation(&mut self) {
        let workspace = &mut self.app.workspace;
        workspace.player.pause();
        workspace.notes = vec!["Cancelled: all is as it was.".into()];
    }

    /// When it must be updated even if nothing happens. `None` while it is at rest.
    pub fn next_update(&self) -> Option<Instant> {
        let workspace = &self.app.workspace;
        let next_frame = workspace.viewport.motion.as_ref().map(Motion::next_frame);
        workspace.player.due.into_iter().chain(next_frame).min()
    }

    pub fn draw(&mut self) -> Picture {
        let app = &self.app;
        let workspace = &app.workspace;
        let mut frame = Picture::blank(app.area);
        let mut canvas = Canvas::new(&mut frame, workspace.look.charset, workspace.viewport.focus);
        chrome::header(&mut canvas, app);
        draw_borders(
            &mut canvas,
            &workspace.areas().panes(),
            app.area,
            Ink::Faint,
        );
        if !app.is_screen_covered() {
            app.screen().draw(&mut canvas, workspace);
        }
        if let Some(tool) = app.tool() {
            tool.draw(&mut canvas, workspace, app.screen());
        }
        chrome::notes(&mut canvas, workspace);
        chrome::footer(&mut canvas, app);
        self.pointer.hotspots = canvas.hotspots;
        frame
    }
}
