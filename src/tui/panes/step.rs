//! The panel that tells a step, with the player's state and a progress bar.

use ratatui::layout::Rect;

use crate::tui::action::Action;
use crate::tui::keymap::key_for;
use crate::tui::player::Player;
use crate::tui::widgets::{Canvas, Corner, Frame, Ink, span};
use crate::walkthrough::Walkthrough;

/// Returns the frame, for further captions.
pub fn frame(canvas: &mut Canvas, pane: Rect, walk: &dyn Walkthrough, player: &Player) -> Frame {
    let position = walk.position();
    let title = match position.part {
        Some(part) => format!("Step, part {}/{}", part + 1, walk.part_count()),
        None => "Step".into(),
    };
    let mut frame = Frame::plain(canvas, pane, &title);
    frame.progress(canvas, position.step, walk.last_step());
    if player.is_playing() {
        let speed = format!("▶ {}/s", player.steps_per_second());
        let keys = format!(
            " {} {} speed",
            key_for(Action::Speed(1)),
            key_for(Action::Speed(-1))
        );
        frame.caption(
            canvas,
            Corner::TopRight,
            &[span(speed, Ink::Accent), span(keys, Ink::Faint)],
        );
    }
    frame
}

/// For the header.
pub fn status(walk: &dyn Walkthrough) -> String {
    format!(
        "{}  step {}/{}",
        walk.status(),
        walk.position().step,
        walk.last_step()
    )
}
