//! Drawing Build.

use ratatui::layout::Rect;

use super::state::BuildScreen;
use crate::huffman::{Forest, Solution};
use crate::lesson::options;
use crate::lesson::totals::cost;
use crate::tui::action::{Action, ToolKind};
use crate::tui::areas::padded;
use crate::tui::keymap::key_for;
use crate::tui::panes::{listing, merges, step, totals};
use crate::tui::widgets::{Canvas, Corner, Frame, Ink, invitation, span};
use crate::tui::workspace::Workspace;
use crate::walkthrough::{Listing, Stride, Travel, Walkthrough, Working};

pub fn draw(canvas: &mut Canvas, build: &BuildScreen, workspace: &Workspace) {
    let BuildScreen { solution, story } = build;
    let Workspace {
        viewport, player, ..
    } = workspace;
    let areas = workspace.areas();
    let stage = viewport.shown(story.stage());
    let caption = if solution.is_given() {
        "given".into()
    } else {
        options::of_recipe(solution.recipe).join(" ")
    };
    viewport.draw_table(canvas, &stage, None);
    let mut blank = viewport.draw_tree(canvas, &stage, &caption);
    viewport.draw_working(canvas, &stage, &story.working(canvas.charset));
    merge_log(canvas, areas.log, build);

    let code = story.listing().unwrap_or(Listing::new(&[], None));
    listing::draw(canvas, areas.listing, &code);
    Frame::plain(canvas, areas.totals, "Totals");
    totals::draw(
        canvas,
        padded(areas.totals),
        solution,
        stage.total,
        story.is_at_end(),
    );
    if areas.listing.is_empty() {
        blank = listing::draw_in_blank(canvas, blank, &code);
    }
    if story.position().step == 0 {
        offer_keys(canvas, blank, solution);
    }

    let mut frame = step::frame(canvas, areas.panel, story, player);
    if let Some(line) = code.current_line().filter(|_| areas.listing.is_empty()) {
        frame.caption(canvas, Corner::TopLeft, &[span(line, Ink::Accent)]);
    }
    if story.is_at_end() && !solution.coded.is_empty() {
        let next = format!(
            "{} replays it, {} encodes a message",
            key_for(Action::Step(Travel::Start)),
            key_for(Action::Open(ToolKind::Encode))
        );
        frame.caption(canvas, Corner::TopLeft, &[span(next, Ink::Accent)]);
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
        &story.narrate(player.told_at, canvas.charset),
        Ink::Plain,
    );
}

fn merge_log(canvas: &mut Canvas, pane: Rect, BuildScreen { solution, story }: &BuildScreen) {
    let Some(build) = solution.build().filter(|_| !pane.is_empty()) else {
        return;
    };
    let done = if let Working::Queue(cursor) = story.working(canvas.charset) {
        cursor.merges_joined()
    } else {
        build.merges()
    };
    let namer = canvas.namer(Forest::whole(&solution.alphabet, &build.tree));
    let merge_end = |merge| story.step_after_merges(merge + 1).unwrap_or(0);
    merges::draw(canvas, pane, build, done, namer, merge_end);
}

fn offer_keys(canvas: &mut Canvas, blank: Rect, solution: &Solution) {
    let offers: &[_] = if solution.coded.is_empty() {
        &[
            (Action::Open(ToolKind::Source), "type a text or weights"),
            (Action::Open(ToolKind::Examples), "pick an example"),
        ]
    } else {
        &[
            (
                Action::Step(Travel::Forward(Stride::Operation)),
                "take the first step",
            ),
            (Action::Play, "play it all"),
            (Action::Open(ToolKind::Source), "type your own text"),
            (Action::Open(ToolKind::Settings), "change ties or method"),
        ]
    };
    let line = |&(action, what): &(Action, &str)| {
        let key = key_for(action);
        vec![
            span(format!("{:>5}", canvas.charset.spell(&key)), Ink::Strong),
            span(format!("  {what}"), Ink::Plain),
        ]
    };
    let lines: Vec<_> = offers.iter().take(blank.height.into()).map(line).collect();
    invitation(canvas, blank, &lines);
}
