//! The figures of the user's code, ours beside it, and the verdict.

use ratatui::layout::Rect;

use super::state::{Activity, Check};
use crate::huffman::{SymbolId, Word};
use crate::layout::{count_of, list_of, shorten};
use crate::lesson::totals::{cost, rounded};
use crate::tui::action::{Action, Input, Pane, ToolKind};
use crate::tui::areas::padded;
use crate::tui::canvas::sheet::{self, Row, left, right};
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, span};
use crate::tui::keymap::{key_for, key_for_input};
use crate::tui::viewport::Viewport;

pub const FACTS: usize = 7;

pub fn draw(canvas: &mut Canvas, check: &Check, viewport: &Viewport) {
    let stage = viewport.shown(check.marked_stage());
    viewport.draw_table(canvas, &stage, check.typing());
    viewport.draw_tree(
        canvas,
        &stage,
        "yours",
        "Your tree grows here as you type the words.",
    );
    figures(canvas, viewport.areas.side, check);
    ours(canvas, viewport, viewport.selected_symbol(&stage), check);
    verdict(canvas, viewport.areas.panel, check);
}

fn figures(canvas: &mut Canvas, pane: Rect, check: &Check) {
    let Check { answer, ours, .. } = check;
    let is_complete = answer.is_complete();
    let answer = &answer.solution;
    Frame::pane(canvas, pane, "Totals", Pane::Side);
    let has_clash = check.has_clash();
    let kraft = &answer.figures.kraft;
    let (meaning, ink) = match kraft.numer().cmp(kraft.denom()) {
        _ if has_clash => ("two words clash", Ink::Bad),
        std::cmp::Ordering::Less => ("room is left", Ink::Plain),
        std::cmp::Ordering::Equal => ("no room is left", Ink::Plain),
        std::cmp::Ordering::Greater => ("words must clash", Ink::Bad),
    };
    let facts: [_; FACTS] = [
        (
            if is_complete { "yours" } else { "so far" },
            span(cost(answer, answer.figures.total), Ink::Strong),
        ),
        ("the best", span(cost(ours, ours.figures.total), Ink::Plain)),
        ("Kraft sum", span(shorten(&kraft.to_string(), 60), ink)),
        ("", span(meaning, Ink::Faint)),
        (
            "per symbol",
            span(
                count_of(rounded(answer.figures.average, 4), "bit"),
                Ink::Plain,
            ),
        ),
        (
            "entropy",
            span(
                count_of(rounded(ours.figures.entropy, 4), "bit"),
                Ink::Plain,
            ),
        ),
        ("fixed", span(cost(ours, ours.figures.fixed), Ink::Plain)),
    ];
    sheet::facts(canvas, padded(pane), &facts);
}

/// Our words stay hidden until the user's are all in.
fn ours(
    canvas: &mut Canvas,
    viewport: &Viewport,
    selected: Option<SymbolId>,
    Check { answer, ours, .. }: &Check,
) {
    let is_complete = answer.is_complete();
    let answer = &answer.solution;
    let (area, Some(rows)) = (padded(viewport.areas.log), viewport.rows()) else {
        return;
    };
    let namer = canvas.namer(ours.forest());

    let shown = sheet::window(
        area,
        rows.len(),
        selected.map_or(0, |symbol| rows.place_of(symbol)),
    );
    Frame::plain(canvas, viewport.areas.log, "Beside ours").overflow(
        canvas,
        shown.clone(),
        rows.len(),
    );
    let columns = [
        left("symbol", 0),
        left("ours", ours.figures.longest.min(14)),
        right("yours is longer by", 0),
    ];
    let row = |place| {
        let symbol = rows.symbol_at(place);
        let word = ours
            .code
            .word(symbol)
            .map_or("none".into(), Word::to_string);
        match answer.code.length(symbol) as i64 - ours.code.length(symbol) as i64 {
            _ if !is_complete => Row::new([namer.symbol(symbol), "?".into()], Ink::Faint),
            0 => Row::new([namer.symbol(symbol), word, "0".into()], Ink::Plain),
            more => Row::new(
                [namer.symbol(symbol), word, format!("{more:+}")],
                Ink::Strong,
            ),
        }
    };
    sheet::draw(canvas, area, &columns, shown.map(row));
}

fn verdict(canvas: &mut Canvas, pane: Rect, check: &Check) {
    let answer = &check.answer.solution;
    let sizes = [
        span("yours ", Ink::Faint),
        span(cost(answer, answer.figures.total), Ink::Strong),
        span(
            format!(", the best {}", cost(&check.ours, check.ours.figures.total)),
            Ink::Faint,
        ),
    ];
    Frame::plain(canvas, pane, "Verdict").caption(canvas, Corner::TopRight, &sizes);
    let area = padded(pane);
    let namer = canvas.namer(check.answer.solution.forest());
    let Some(judgement) = &check.judgement else {
        let missing = list_of(check.answer.missing().map(|symbol| namer.symbol(symbol)), 8);
        let (lead, rest) = match (check.typing(), missing.is_empty()) {
            (_, true) => (
                format!(
                    "There are no symbols to code. Press {} to type a source.",
                    key_for(Action::Open(ToolKind::Source))
                ),
                String::new(),
            ),
            (Some((symbol, _)), _) => (
                format!(
                    "Type your code word for {} in 0s and 1s, then press {}.",
                    namer.symbol(symbol),
                    key_for_input(Input::Confirm)
                ),
                format!("Still without a word: {missing}."),
            ),
            (None, _) => (
                format!(
                    "Press {} to type your code, a word at a time.",
                    key_for_input(Input::Confirm)
                ),
                format!(
                    "Or press {} to merge your tree by hand, {} to enter it all at once, or {} to start from Build's code.",
                    key_for(Action::Open(ToolKind::ByHand)),
                    key_for(Action::Open(ToolKind::WholeCode)),
                    key_for_input(Input::CopyBuild)
                ),
            ),
        };
        let area = canvas.paragraph(area, &lead, Ink::Strong);
        canvas.paragraph(area, &rest, Ink::Plain);
        return;
    };
    let area = canvas.paragraph(
        area,
        &judgement.headline(),
        if judgement.verdict.is_right() {
            Ink::Good
        } else {
            Ink::Bad
        },
    );
    let reason = match &check.activity {
        &Activity::Picked(picked) => {
            format!(
                "{} is picked. Select another node, and press {} again to swap the two.",
                namer.tag(picked),
                key_for_input(Input::Swap)
            )
        }
        Activity::Swapped(story, _) => {
            format!("{story}\nPress {} to undo.", key_for_input(Input::Undo))
        }
        Activity::Looking | Activity::Typing(..) => judgement.reason(canvas.charset),
    };
    canvas.paragraph(area, &reason, Ink::Plain);
}
