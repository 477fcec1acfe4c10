//! What each screen puts around the table and the tree, or in their place.

pub mod block;
pub mod blocks;
pub mod build;
pub mod check;
pub mod compare;
mod plot;
pub mod proof;
pub mod quiz;

use ratatui::layout::Rect;

use super::canvas::{Canvas, Span, span};
use super::theme::Ink;
use super::widgets::{Corner, Frame};
use crate::layout::count_of;
use crate::tui::app::{App, Screen};
use crate::tui::areas::centred;
use crate::walkthrough::Walkthrough;

/// Where we are, for the header. Two spaces part what may be dropped.
pub fn status(app: &App) -> String {
    let stepping = |step: usize, last: usize| format!("step {step}/{last}");
    match &app.screen {
        Screen::Build => format!(
            "{}  {}",
            app.story.status(),
            stepping(app.story.position().step, app.story.last_step())
        ),
        Screen::Proof(proof) => stepping(proof.position().step, proof.last_step()),
        Screen::Quiz(quiz) => format!("score {}/{}", quiz.score(), quiz.results.len()),
        Screen::File(inspector) => match inspector.block() {
            Some(block) => format!(
                "block {}  {}",
                inspector.place + 1,
                stepping(block.position().step, block.last_step())
            ),
            None => count_of(inspector.survey.blocks.len(), "block"),
        },
        Screen::Check(_) | Screen::Compare(_) => String::new(),
    }
}

/// The panel of a screen that is stepped through, with the player's state and a progress bar.
fn step_panel(
    canvas: &mut Canvas,
    app: &App,
    title: &str,
    (step, last_step): (usize, usize),
) -> Frame {
    let mut frame = Frame::plain(canvas, app.areas.panel, title);
    frame.progress(canvas, step, last_step);
    if app.player.is_playing {
        let speed = format!("▶ {}/s", app.player.steps_per_second());
        frame.caption(
            canvas,
            Corner::TopRight,
            &[span(speed, Ink::Accent), span(" + - speed", Ink::Faint)],
        );
    }
    frame
}

/// A few lines in the middle of an otherwise blank area.
fn invitation(canvas: &mut Canvas, blank: Rect, lines: &[Vec<Span>]) {
    let widest = lines
        .iter()
        .map(|line| canvas.width_of(line))
        .max()
        .unwrap_or(0);
    if lines.len() <= blank.height.into() && widest <= blank.width.into() {
        let area = centred(blank, widest as u16, lines.len() as u16);
        for (y, line) in lines.iter().enumerate() {
            canvas.line(area, y, line);
        }
    }
}
