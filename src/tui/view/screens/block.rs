//! File: one block, a field or a code word at a time.

use ratatui::layout::Rect;

use super::{invitation, step_panel};
use crate::tui::app::App;
use crate::tui::app::screens::Inspector;
use crate::tui::areas::{cut_bottom, cut_left, padded};
use crate::tui::view::canvas::{Canvas, span};
use crate::tui::view::panes::working;
use crate::tui::view::theme::Ink;
use crate::tui::view::widgets::{Corner, Excerpt};
use crate::walkthrough::{Role, Stage, Walkthrough};

pub fn draw(canvas: &mut Canvas, app: &App, inspector: &Inspector, stage: &Stage, blank: Rect) {
    let Some(block) = inspector.block() else {
        return;
    };
    if block.code().coded.is_empty() {
        invitation(
            canvas,
            blank,
            &[vec![span(
                format!("This block has no {} code.", block.code_kind()),
                Ink::Faint,
            )]],
        );
    }
    working::draw(
        canvas,
        app.areas.side,
        &block.working(canvas.charset),
        stage,
        None,
    );
    let mut frame = step_panel(
        canvas,
        app,
        "Step",
        (block.position().step, block.last_step()),
    );
    let mut area = padded(app.areas.panel);
    let mut output = cut_bottom(&mut area, 1);
    if let Some(field) = block.field() {
        frame.note(
            canvas,
            Corner::TopRight,
            &format!("file offset {}", field.offset),
        );
    }
    canvas.paragraph(
        area,
        &block.narrate(app.player.stride, canvas.charset),
        Ink::Plain,
    );
    let (text, new) = block.output();
    canvas.put(cut_left(&mut output, 8), (0, 0), "output", Ink::Faint);
    Excerpt {
        text,
        ink: Ink::Plain,
        marks: &[(new, Ink::Marked(Role::New))],
    }
    .draw(canvas, output);
}
