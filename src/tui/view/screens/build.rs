//! Build: the construction, a step at a time.

use ratatui::layout::Rect;

use super::{invitation, step_panel};
use crate::lesson::narration::Narrator;
use crate::lesson::pseudocode::Listing;
use crate::lesson::totals::cost;
use crate::tui::action::Pane;
use crate::tui::app::stage::Stage;
use crate::tui::app::{App, Mode};
use crate::tui::areas::padded;
use crate::tui::view::canvas::{Canvas, span};
use crate::tui::view::panes::{listing, merges, queue, totals, working};
use crate::tui::view::theme::Ink;
use crate::tui::view::widgets::{Corner, Frame};

pub fn draw(canvas: &mut Canvas, app: &App, stage: &Stage, blank: Rect) {
    let areas = &app.areas;
    let cursor = &app.cursor;
    let solution = stage.solution;
    let code = Listing::at(cursor);
    let is_finished = cursor.is_at_end();
    side(canvas, app, stage);
    merges::draw(canvas, areas.log, cursor);
    listing::draw(canvas, areas.listing, &code);
    Frame::plain(canvas, areas.totals, "Totals");
    totals::draw(
        canvas,
        padded(areas.totals),
        solution,
        stage.total,
        is_finished,
    );

    let has_listing_pane = !areas.listing.is_empty();
    let blank = if has_listing_pane || is_finished {
        blank
    } else {
        listing::draw_in_blank(canvas, blank, &code)
    };
    let offer = |key: &str, what: &str| {
        vec![
            span(format!("{key:>5}"), Ink::Strong),
            span(format!("  {what}"), Ink::Plain),
        ]
    };
    match (&app.mode, cursor.number()) {
        (Mode::Source(_), _) if solution.coded.is_empty() => invitation(
            canvas,
            blank,
            &[vec![span("Type, and the tree grows here.", Ink::Faint)]],
        ),
        _ if solution.coded.is_empty() => invitation(
            canvas,
            blank,
            &[
                offer("i", "type a text or weights"),
                offer("x", "pick an example"),
            ],
        ),
        (Mode::Screen, 0) => {
            let start = offer(&canvas.charset.spell("→"), "take the first step");
            let others = [
                ("Space", "play it all"),
                ("i", "type your own text"),
                ("t", "change ties or method"),
            ];
            let lines: Vec<_> = [start]
                .into_iter()
                .chain(others.map(|(key, what)| offer(key, what)))
                .collect();
            invitation(
                canvas,
                blank,
                &lines[..lines.len().min(blank.height.into())],
            );
        }
        _ => {}
    }

    let title = cursor
        .event_progress()
        .map_or("Step".into(), |(done, all)| {
            format!("Step, part {done}/{all}")
        });
    let mut frame = step_panel(canvas, app, &title, (cursor.number(), solution.last_step()));
    if let Some(line) = code.current_line().filter(|_| !has_listing_pane) {
        frame.caption(canvas, Corner::TopLeft, &[span(line, Ink::Accent)]);
    }
    if is_finished && !solution.coded.is_empty() {
        frame.caption(
            canvas,
            Corner::TopLeft,
            &[span("Home replays it, e encodes a message", Ink::Accent)],
        );
    } else if let Some(total) = stage.total {
        frame.caption(
            canvas,
            Corner::TopRight,
            &[
                span("cost ", Ink::Faint),
                span(cost(solution, total), Ink::Strong),
            ],
        );
    }
    canvas.paragraph(
        padded(areas.panel),
        &Narrator::new(cursor, canvas.charset).tell(),
        Ink::Plain,
    );
}

/// Once the queue has done its work, it makes room for the totals if they have no pane of their own.
fn side(canvas: &mut Canvas, app: &App, stage: &Stage) {
    let area = app.areas.side;
    let cursor = &app.cursor;
    let solution = stage.solution;
    if solution.is_given() || cursor.is_at_end() && app.areas.totals.is_empty() {
        let title = solution
            .build()
            .map_or("Totals", |build| queue::title(build.recipe.queue));
        let mut frame = Frame::pane(canvas, area, title, Pane::Side);
        if let Some(root) = cursor.queue().and_then(|queue| queue.entries().next()) {
            let tag = canvas.namer(solution.forest_at(0)).tag(root.node);
            _ = frame.note(canvas, Corner::TopRight, &format!("only {tag}"))
                || frame.note(canvas, Corner::TopRight, "one tree left");
        }
        totals::draw(canvas, padded(area), solution, stage.total, true);
    } else if !working::draw(canvas, area, cursor, stage) {
        queue::draw(canvas, app, cursor, stage);
    }
}
