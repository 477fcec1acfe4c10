//! The fields and dialogs, drawn over the screen.

mod coding;
mod help;
mod menus;
mod prompts;

use super::canvas::Canvas;
use crate::tui::app::{App, Mode};

pub fn draw(canvas: &mut Canvas, app: &App) {
    let panel = app.areas.panel;
    match &app.mode {
        Mode::Screen => {}
        Mode::Encode(encoder) => coding::encode(canvas, panel, encoder, &app.subject.solution),
        Mode::Decode(decoder) => coding::decode(canvas, panel, decoder, &app.subject.solution),
        Mode::Source(editor) => prompts::source(canvas, panel, editor, &app.subject),
        Mode::Find(finder) => prompts::find(canvas, app, finder),
        Mode::Write(writer) => prompts::write(canvas, panel, writer),
        Mode::Settings(settings) => menus::settings(canvas, app, settings),
        Mode::Examples(place) => menus::examples(canvas, app, *place),
        Mode::Help(top) => help::draw(canvas, app, *top),
    }
}
