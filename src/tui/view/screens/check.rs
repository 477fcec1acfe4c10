//! Check: the figures of the user's code, ours beside it, and the verdict.

use ratatui::layout::Rect;

use super::invitation;
use crate::huffman::Word;
use crate::layout::{count_of, list_of, shorten};
use crate::lesson::totals::{cost, rounded};
use crate::tui::action::Pane;
use crate::tui::app::App;
use crate::tui::app::screens::Check;
use crate::tui::areas::padded;
use crate::tui::view::canvas::{Canvas, span};
use crate::tui::view::theme::Ink;
use crate::tui::view::widgets::Frame;
use crate::tui::view::widgets::sheet::{self, Row, left, right};

pub fn draw(canvas: &mut Canvas, app: &App, check: &Check, blank: Rect) {
    if check.answer.coded.is_empty() {
        let lines = ["Your tree grows here", "as you type the words."];
        invitation(
            canvas,
            blank,
            &lines.map(|line| vec![span(line, Ink::Faint)]),
        );
    }
    figures(canvas, app.areas.side, check);
    ours(canvas, app, check);
    verdict(canvas, app.areas.panel, check);
}

fn figures(
    canvas: &mut Canvas,
    pane: Rect,
    Check {
        answer,
        ours,
        judgement,
        ..
    }: &Check,
) {
    Frame::pane(canvas, pane, "Totals", Pane::Side);
    let kraft = &answer.figures.kraft;
    let (meaning, ink) = match kraft.numer().cmp(kraft.denom()) {
        std::cmp::Ordering::Less => ("room is left", Ink::Plain),
        std::cmp::Ordering::Equal => ("no room is left", Ink::Plain),
        std::cmp::Ordering::Greater => ("words must clash", Ink::Bad),
    };
    let facts = [
        (
            if judgement.is_some() {
                "yours"
            } else {
                "so far"
            },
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
    app: &App,
    Check {
        answer,
        ours,
        judgement,
        ..
    }: &Check,
) {
    let (area, Some(rows)) = (padded(app.areas.log), &app.viewport.rows) else {
        return;
    };
    let namer = canvas.namer(ours.forest());
    let selected = app.selected_symbol();
    let shown = sheet::window(
        area,
        rows.len(),
        selected.map_or(0, |symbol| rows.place_of(symbol)),
    );
    Frame::plain(canvas, app.areas.log, "Beside ours").overflow(canvas, shown.clone(), rows.len());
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
            _ if judgement.is_none() => Row::new([namer.symbol(symbol), "?".into()], Ink::Faint),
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
    Frame::plain(canvas, pane, "Verdict");
    let area = padded(pane);
    let namer = canvas.namer(check.answer.forest());
    let Some(judgement) = &check.judgement else {
        let missing = list_of(check.missing().map(|symbol| namer.symbol(symbol)), 8);
        let (lead, rest) = match (&check.field, missing.is_empty()) {
            (_, true) => (
                "There are no symbols to code. Press i to type a source.".into(),
                String::new(),
            ),
            (Some((symbol, _)), _) => (
                format!(
                    "Type your code word for {} in 0s and 1s, then press Enter.",
                    namer.symbol(*symbol)
                ),
                format!("Still without a word: {missing}."),
            ),
            (None, _) => (
                "Press Enter to type your words, or b to start from Build's code.".into(),
                format!("Still without a word: {missing}."),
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
    let reason = match (check.picked, &check.swapped) {
        (Some(picked), _) => {
            format!(
                "{} is picked. Select another node, and press s again to swap the two.",
                namer.tag(picked)
            )
        }
        (_, Some((story, _))) => format!("{story}\nPress u to undo."),
        _ => judgement.reason(canvas.charset),
    };
    canvas.paragraph(area, &reason, Ink::Plain);
}
