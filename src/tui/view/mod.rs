//! Drawing the state. Nothing here changes it.

mod canvas;
mod chrome;
mod panes;
mod screens;
mod theme;
mod tools;
mod widgets;

use ratatui::buffer::Buffer;

use self::canvas::Canvas;
use super::app::{App, Screen};
use super::controls::Hotspot;

/// Returns where the mouse can be used.
pub fn draw(app: &App, buffer: &mut Buffer) -> Vec<Hotspot> {
    let canvas = &mut Canvas::new(buffer, app);
    chrome::header(canvas, app);
    match (&app.screen, &app.stage()) {
        (Screen::Compare(compare), _) => screens::compare::draw(canvas, app, compare),
        (Screen::File(inspector), None) => screens::blocks::draw(canvas, app, inspector),
        (_, None) => {}
        (screen, Some(stage)) => {
            panes::table::draw(canvas, app, stage);
            let blank = panes::tree::draw(canvas, app, stage);
            match screen {
                Screen::Check(check) => screens::check::draw(canvas, app, check, blank),
                Screen::Proof(proof) => screens::proof::draw(canvas, app, proof, stage),
                Screen::Quiz(quiz) => screens::quiz::draw(canvas, app, quiz, stage, blank),
                Screen::File(inspector) => {
                    screens::block::draw(canvas, app, inspector, stage, blank)
                }
                Screen::Build | Screen::Compare(_) => {
                    screens::build::draw(canvas, app, stage, blank)
                }
            }
        }
    }
    tools::draw(canvas, app);
    chrome::notes(canvas, app);
    chrome::footer(canvas, app);
    std::mem::take(&mut canvas.hotspots)
}
