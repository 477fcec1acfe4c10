//! The sentence for Build's step, with the cost so far.

use crate::lesson::totals::cost;
use crate::tui::action::Action;
use crate::tui::keymap::key_for;
use crate::tui::panes::Narration;
use crate::tui::widgets::Ui;
use crate::tui::workspace::Workspace;
use crate::walkthrough::{Story, Stride, Travel, Walkthrough};

pub fn of_story<'a>(ui: Ui<'a>, story: &'a Story, workspace: &Workspace) -> Narration<'a> {
    let Workspace {
        coded,
        view,
        player,
        ..
    } = workspace;
    let stage = view.shown(story.stage());
    let mut narration = Narration::of_step(ui, "Step", story, player);
    if story.is_at_end() && !coded.solution().coded.is_empty() {
        narration = narration.captioned(|panel| panel.right(ui.faint(ways_on(story))));
    } else if let Some(total @ 1..) = stage
        .total
        .filter(|_| story.position().step < story.result_step())
    {
        let so_far = ui.faint("cost ") + ui.strong(cost(coded.solution(), total));
        narration = narration.captioned(|panel| panel.right(so_far));
    }
    // Pseudo-code is quoted for those who have asked to look closely.
    narration
        .with_line_of(
            story
                .pseudocode()
                .filter(|_| player.told_at == Stride::Comparison),
        )
        .tell(&story.narrate(player.told_at, ui.look.charset), &stage)
}

fn ways_on(story: &Story) -> String {
    let [on, replay] = [Travel::Forward(Stride::Operation), Travel::Start]
        .map(|travel| key_for(Action::Step(travel)));
    if story.position().step < story.last_step() {
        format!("{on} stores the tree, {replay} replays")
    } else {
        format!("{replay} replays")
    }
}
