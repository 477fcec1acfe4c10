//! One block, a field or a code word at a time.

use ratatui::prelude::*;

use crate::tui::frame::Places;
use crate::tui::panes::{BitsPane, Narration, OutputPane};
use crate::tui::player::Player;
use crate::tui::view::View;
use crate::tui::widgets::{Ink, Ui, side_by_side};
use crate::walkthrough::chapters::BlockWalk;
use crate::walkthrough::{MethodPane, Walkthrough};

pub fn render_panes(
    ui: Ui,
    walk: &BlockWalk,
    block_name: &str,
    view: &View,
    places: &Places,
    buf: &mut Buffer,
) {
    let stage = view.shown(walk.stage());
    let name = &walk.code().name;
    let placeholder = match walk.code().solution.coded.is_empty() {
        true => format!("This {block_name} has no {name}."),
        false => "The tree grows here as it is read.".into(),
    };
    let caption = if walk.code().solution.coded.is_empty() {
        ""
    } else {
        name
    };
    view.tree_pane(ui, &stage, caption)
        .if_empty(&placeholder)
        .render_with_table(places, buf);
    let [bits_area, output] = match places.corner.is_empty() {
        true => side_by_side(places.desk, [BitsPane::WIDTH, OutputPane::WIDTH]),
        false => [places.desk, places.corner],
    };
    OutputPane {
        ui,
        output: walk.output(),
    }
    .render(output, buf);
    if let MethodPane::Bits(bits) = walk.method_pane(ui.look.charset) {
        BitsPane { ui, bits: &bits }.render(bits_area, buf);
    }
}

pub fn narration<'a>(ui: Ui<'a>, walk: &'a BlockWalk, player: &Player) -> Narration<'a> {
    let (title, ink) = match walk.finding() {
        Some(finding) => (format!("The {}", finding.kind), Ink::Bad),
        None => (String::new(), Ink::Plain),
    };
    let place = walk.field().map(|field| ui.faint(field.place.to_string()));
    Narration::of_step(ui, &title, walk, player)
        .captioned(|panel| panel.right_or_shorter(place))
        .say(
            walk.narrate(player.told_at, ui.look.charset).to_string(),
            ink,
        )
}
