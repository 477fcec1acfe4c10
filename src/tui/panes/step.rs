//! The panel that tells a step, with the player's state and a progress bar.

use ratatui::layout::{Margin, Rect};

use super::progress_bar::ProgressBar;
use crate::tui::action::Action;
use crate::tui::areas::cut_bottom;
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, span};
use crate::tui::keymap::key_for;
use crate::tui::player::Player;
use crate::walkthrough::{Stage, Walkthrough};

/// Returns the frame, for further captions.
pub fn frame(
    canvas: &mut Canvas,
    pane: Rect,
    title: &str,
    walk: &dyn Walkthrough,
    player: &Player,
) -> Frame {
    let position = walk.position();
    let title = match position.part {
        Some(part) => format!("{title}, part {}/{}", part + 1, walk.part_count()),
        None => title.into(),
    };
    let mut frame = Frame::plain(canvas, pane, &title);
    let mut bottom = pane.inner(Margin::new(1, 0));
    if pane.height > 1 {
        canvas.render(
            ProgressBar {
                ui: canvas.ui,
                walk,
            },
            cut_bottom(&mut bottom, 1),
        );
    }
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

/// The sentence, in which each marked node is named in its own ink.
pub fn tell(canvas: &mut Canvas, area: Rect, sentence: &str, stage: &Stage) {
    let namer = canvas.namer(stage.forest);
    let tags = stage
        .marks
        .iter()
        .map(|&(node, _)| (namer.tag(node), Ink::of_node(node, stage)));
    canvas.paragraph_naming(area, sentence, &tags.collect::<Vec<_>>());
}
