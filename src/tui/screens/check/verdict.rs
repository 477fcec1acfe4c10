//! The verdict on the user's code or, until there is one, what to press.

use super::state::{CheckActivity, CheckScreen};
use crate::layout::{Namer, Sentence, list_of, sentence};
use crate::lesson::check::Judgement;
use crate::tui::action::{Action, Input, ToolKind};
use crate::tui::keymap::{mention_input, mention_key};
use crate::tui::panes::Narration;
use crate::tui::widgets::{Ink, Ui};
use crate::wording::totals::cost;

const MOST_MISSING_NAMED: usize = 8;

pub fn narration<'a>(ui: Ui<'a>, check: &CheckScreen) -> Narration<'a> {
    let (yours, ours) = (&check.answer.solution, &check.ours);
    let sizes = ui.faint("yours ")
        + ui.strong(cost(yours, yours.figures.total))
        + ui.faint(format!(", the best {}", cost(ours, ours.figures.total)));
    let narration = Narration::new(ui, "Verdict").captioned(|panel| panel.right(sizes));
    let namer = Namer::new(yours.forest(), ui.look.charset);
    let Some(judgement) = &check.judgement else {
        let [lead, rest] = advice(check, namer);
        return narration.advise(&lead).advise(&rest);
    };
    let ink = if judgement.verdict.is_right() {
        Ink::Good
    } else {
        Ink::Bad
    };
    narration.say(judgement.headline(), ink).tell(
        &reason(&check.activity, judgement, namer),
        &check.marked_stage(),
    )
}

fn advice(check: &CheckScreen, namer: Namer) -> [Sentence; 2] {
    let missing = check.answer.missing().map(|symbol| namer.symbol(symbol));
    let missing = list_of(missing, MOST_MISSING_NAMED);
    let opening = |tool| mention_key(Action::Open(tool));
    match check.typing() {
        _ if missing.is_empty() => [
            "There are no symbols to code.".into(),
            sentence!("Press {} to type a text.", opening(ToolKind::Source)),
        ],
        Some((symbol, _)) => [
            sentence!(
                "Type your code for {} in 0s and 1s, then press {}.",
                namer.mention_symbol(symbol),
                mention_input(Input::Confirm)
            ),
            sentence!("Still without a code: {}.", missing),
        ],
        None => [
            sentence!(
                "Check a code of your own: press {} and type it, a symbol at a time.",
                mention_input(Input::Confirm)
            ),
            sentence!(
                "Or press {} to merge by hand, {} to paste a whole code, or {} to copy Build's.",
                opening(ToolKind::ByHand),
                opening(ToolKind::WholeCode),
                mention_input(Input::CopyBuild)
            ),
        ],
    }
}

fn reason(activity: &CheckActivity, judgement: &Judgement, namer: Namer) -> Sentence {
    match activity {
        &CheckActivity::Picked(picked) => sentence!(
            "{} is picked. Select another node, and press {} again to swap the two.",
            namer.mention(picked),
            mention_input(Input::Swap)
        ),
        CheckActivity::Swapped(story, _) => {
            sentence!(
                "{} Press {} to undo.",
                story.as_str(),
                mention_input(Input::Undo)
            )
        }
        CheckActivity::Looking | CheckActivity::Typing(..) => {
            judgement.reason(namer.charset).into()
        }
    }
}
