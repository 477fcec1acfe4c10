//! Build: the construction, a step at a time.

use ratatui::layout::Rect;

use super::{invitation, step_panel};
use crate::huffman::Forest;
use crate::lesson::totals::cost;
use crate::walkthrough::Listing;
use crate::walkthrough::{Walkthrough, Working};

use crate::tui::app::{App, Mode};
use crate::tui::areas::padded;
use crate::tui::view::canvas::{Canvas, span};
use crate::tui::view::panes::{listing, merges, totals, working};
use crate::tui::view::theme::Ink;
use crate::tui::view::widgets::{Corner, Frame};
use crate::walkthrough::Stage;

pub fn draw(canvas: &mut Canvas, app: &App, stage: &Stage, blank: Rect) {
    let areas = &app.areas;
    let story = &app.story;
    let solution = &app.subject.solution;
    let code = story.listing().unwrap_or(Listing::new(&[], None));
    let is_finished = story.is_at_end();
    working::draw(
        canvas,
        areas.side,
        &story.working(canvas.charset),
        stage,
        app.viewport.side.pinned(),
    );
    if let Some(build) = solution.build() {
        let forest = Forest::whole(&solution.alphabet, &build.tree);
        let done = if let Working::Queue(cursor) = story.working(canvas.charset) {
            cursor.merges_joined()
        } else {
            build.merges()
        };
        let merge_end = |merge| story.step_after_merges(merge + 1).unwrap_or(0);
        merges::draw(
            canvas,
            areas.log,
            build,
            done,
            canvas.namer(forest),
            merge_end,
        );
    }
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
    match (&app.mode, story.position().step) {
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

    let title = story.position().part.map_or("Step".into(), |part| {
        format!("Step, part {}/{}", part + 1, story.part_count())
    });
    let mut frame = step_panel(
        canvas,
        app,
        &title,
        (story.position().step, story.last_step()),
    );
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
        &story.narrate(app.player.stride, canvas.charset),
        Ink::Plain,
    );
}
