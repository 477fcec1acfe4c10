//! The sentence for Build's step, with the text, the total so far, and the keys that go on from here.

use ratatui::text::Line;

use super::text::lit_text;
use crate::layout::{Sentence, sentence};
use crate::tui::action::{Action, ToolKind};
use crate::tui::keymap::{key_for, mention_key};
use crate::tui::panes::Narration;
use crate::tui::widgets::Ui;
use crate::tui::workspace::Workspace;
use crate::walkthrough::{Chapter, Story, Stride, Travel, Walkthrough};
use crate::wording::totals::cost;

const NEXT: Travel = Travel::Forward(Stride::Operation);
const LONG_STRIDE: Travel = Travel::Forward(Stride::Merge);
const SHORT_STRIDE: Travel = Travel::Forward(Stride::Comparison);
const NEXT_CHAPTER: (Travel, &str) = (Travel::NextChapter, "skips a chapter");

pub fn of_story<'a>(ui: Ui<'a>, story: &'a Story, workspace: &'a Workspace) -> Narration<'a> {
    let Workspace {
        coded,
        view,
        player,
        ..
    } = workspace;
    let stage = view.shown(story.stage());
    let mut narration = Narration::of_step(ui, "", story, player);
    if let (Chapter::Merge | Chapter::Coins, Some(total @ 1..)) = (story.chapter(), stage.total) {
        let so_far = ui.faint("total so far ") + ui.strong(cost(coded.solution(), total));
        narration = narration.captioned(|panel| panel.right(so_far));
    }
    for &(travel, meaning) in ways_on(story) {
        let hint: Line = ui.key(key_for(Action::Step(travel))) + ui.faint(format!(" {meaning}"));
        narration = narration.captioned(|panel| panel.left(hint));
    }
    if is_at_goal(story) {
        narration = narration.if_room(&invitation(coded.solution().is_huffman()));
    } else if story.is_at_result()
        && story.chapter() == Chapter::Encode
        && coded.stored_size.is_some()
        && coded.sample.is_some()
    {
        narration =
            narration.if_room(&"That leaves out the tree, which a file must store too.".into());
    } else if matches!(
        story.chapter(),
        Chapter::Heap
            | Chapter::Sort
            | Chapter::Merge
            | Chapter::Cut
            | Chapter::Codes
            | Chapter::Canonical
    ) {
        narration = narration.under(lit_text(ui, coded, &stage));
    }
    narration.tell(&story.narrate(player.told_at, ui.look.charset), &stage)
}

fn is_at_goal(story: &Story) -> bool {
    story.position().step == story.opening_step()
        && matches!(story.chapter(), Chapter::Count | Chapter::Weights)
}

fn invitation(is_huffman: bool) -> Sentence {
    sentence!(
        "Press {} to see how {}, or {} to type your own text.",
        mention_key(Action::Step(NEXT)),
        if is_huffman {
            "Huffman finds short codes"
        } else {
            "the codes are found"
        },
        mention_key(Action::Open(ToolKind::Source))
    )
}

/// Returns the strides that are worth knowing of here, besides the single step in the footer.
fn ways_on(story: &Story) -> &'static [(Travel, &'static str)] {
    match story.chapter() {
        _ if story.step_count() == 1 || is_at_goal(story) => &[],
        _ if story.is_at_end() => &[(Travel::Start, "starts again")],
        Chapter::Encode if story.is_at_result() => {
            &[(NEXT, "decodes it"), (Travel::Start, "starts again")]
        }
        Chapter::Count => &[(SHORT_STRIDE, "counts one more"), (NEXT, "counts the rest")],
        Chapter::Heap | Chapter::Sort | Chapter::Merge => {
            &[(LONG_STRIDE, "does a whole merge"), NEXT_CHAPTER]
        }
        Chapter::Adapt => &[
            (LONG_STRIDE, "does a whole symbol"),
            (Travel::End, "skips to the result"),
        ],
        Chapter::Decode => &[(LONG_STRIDE, "does a whole symbol"), NEXT_CHAPTER],
        Chapter::Coins => &[(LONG_STRIDE, "does a whole row"), NEXT_CHAPTER],
        Chapter::Encode => &[(Travel::End, "skips to the result")],
        Chapter::Store => &[(Travel::NextChapter, "skips ahead")],
        _ => &[NEXT_CHAPTER],
    }
}
