//! The verdict on the user's code or, until there is one, what to press.

use super::state::{CheckActivity, CheckScreen};
use crate::layout::{Namer, list_of};
use crate::lesson::check::Judgement;
use crate::lesson::totals::cost;
use crate::tui::action::{Action, Input, ToolKind};
use crate::tui::keymap::{key_for, key_for_input};
use crate::tui::panes::Narration;
use crate::tui::widgets::{Ink, Ui};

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
        return narration.say(lead, Ink::Strong).say(rest, Ink::Plain);
    };
    let ink = if judgement.verdict.is_right() {
        Ink::Good
    } else {
        Ink::Bad
    };
    narration
        .say(judgement.headline(), ink)
        .say(reason(&check.activity, judgement, namer), Ink::Plain)
}

fn advice(check: &CheckScreen, namer: Namer) -> [String; 2] {
    let missing = check.answer.missing().map(|symbol| namer.symbol(symbol));
    let missing = list_of(missing, MOST_MISSING_NAMED);
    let enter = key_for_input(Input::Confirm);
    let opening = |tool| key_for(Action::Open(tool));
    match check.typing() {
        _ if missing.is_empty() => [
            "There are no symbols to code.".into(),
            format!("Press {} to type a source.", opening(ToolKind::Source)),
        ],
        Some((symbol, _)) => [
            format!(
                "Type your code word for {} in 0s and 1s, then press {enter}.",
                namer.symbol(symbol)
            ),
            format!("Still without a word: {missing}."),
        ],
        None => [
            format!("Press {enter} to type your code, a word at a time."),
            format!(
                "Or {} merges it by hand, {} takes it all at once, and {} copies Build's.",
                opening(ToolKind::ByHand),
                opening(ToolKind::WholeCode),
                key_for_input(Input::CopyBuild)
            ),
        ],
    }
}

fn reason(activity: &CheckActivity, judgement: &Judgement, namer: Namer) -> String {
    match activity {
        &CheckActivity::Picked(picked) => format!(
            "{} is picked. Select another node, and press {} again to swap the two.",
            namer.tag(picked),
            key_for_input(Input::Swap)
        ),
        CheckActivity::Swapped(story, _) => {
            format!("{story} Press {} to undo.", key_for_input(Input::Undo))
        }
        CheckActivity::Looking | CheckActivity::Typing(..) => judgement.reason(namer.charset),
    }
}
