//! Drawing Build.

use ratatui::layout::Rect;

use super::state::{Act, BuildScreen};
use super::{opening, result};
use crate::huffman::Forest;
use crate::lesson::options;
use crate::lesson::totals::{cost, percent};
use crate::tui::action::{Action, ToolKind};
use crate::tui::areas::{cut_top, padded};
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, sheet, span};
use crate::tui::keymap::key_for;
use crate::tui::panes::coins::CoinsPane;
use crate::tui::panes::dump::DumpPane;
use crate::tui::panes::merges::{Merge, MergesPane};
use crate::tui::panes::pairs::BAND_ROWS;
use crate::tui::panes::pseudocode::PseudocodePane;
use crate::tui::panes::{step, tape};
use crate::tui::workspace::Workspace;
use crate::walkthrough::{MethodPane, Stage, Stride, Travel, Walkthrough};

pub fn draw(canvas: &mut Canvas, build: &BuildScreen, workspace: &Workspace) {
    let BuildScreen {
        solution, story, ..
    } = build;
    let view = &workspace.view;
    let areas = workspace.areas();
    let stage = view.shown(story.stage());
    let method_pane = story.method_pane(canvas.charset);
    if let MethodPane::File { file, part } = method_pane {
        canvas.render(
            DumpPane {
                ui: canvas.ui,
                file,
                current: part,
                scroll: &view.tree_rows,
            },
            areas.main,
        );
        return panel(canvas, build, workspace, &stage);
    }
    let caption = if solution.is_given() {
        "given".into()
    } else {
        options::of_recipe(solution.recipe).join(" ")
    };
    let if_empty = if solution.coded.is_empty() {
        format!(
            "Press {} to type a text or weights, or {} to pick an example.",
            key_for(Action::Open(ToolKind::Source)),
            key_for(Action::Open(ToolKind::Examples))
        )
    } else {
        "Each symbol will be a leaf of the tree that grows here.".into()
    };
    view.draw_table(canvas, &stage, None);
    match &method_pane {
        MethodPane::Coins(rows) => canvas.render(
            CoinsPane {
                ui: canvas.ui,
                rows,
                scroll: &view.tree_rows,
            },
            areas.main,
        ),
        _ => view.draw_tree(canvas, &stage, &caption, &if_empty),
    }
    view.draw_working(canvas, &stage, &method_pane);
    if !areas.opening.is_empty() {
        opening::draw(canvas, areas.opening, build, &stage);
    }
    if let Some(code) = story.pseudocode() {
        canvas.render(
            PseudocodePane {
                ui: canvas.ui,
                pseudocode: code,
            },
            areas.pseudocode,
        );
    }
    merge_log(canvas, areas.log, build);
    so_far(canvas, areas.totals, build, &stage);
    panel(canvas, build, workspace, &stage);
}

fn panel(canvas: &mut Canvas, build: &BuildScreen, workspace: &Workspace, stage: &Stage) {
    let BuildScreen {
        solution,
        story,
        sample,
        ..
    } = build;
    let areas = workspace.areas();
    let is_finished =
        matches!(build.act(), Act::Reading | Act::Result) && !solution.coded.is_empty();
    let title = match (is_finished, sample) {
        (true, Some(_)) => "Your text, coded",
        (true, None) => "The code",
        (false, _) => "Step",
    };
    let mut frame = step::frame(canvas, areas.panel, title, story, &workspace.player);
    let sentence = story.narrate(workspace.player.told_at, canvas.charset);
    if is_finished {
        if solution.adaptation().is_none() {
            let efficiency = percent(solution.figures.efficiency());
            frame.caption(
                canvas,
                Corner::TopLeft,
                &[
                    span("efficiency ", Ink::Faint),
                    span(efficiency, Ink::Strong),
                ],
            );
        }
        if story.is_at_end() {
            let replay = format!("{} replays", key_for(Action::Step(Travel::Start)));
            let store = format!(
                "{} stores the tree, ",
                key_for(Action::Step(Travel::Forward(Stride::Operation)))
            );
            let goes_on = story.result_step() < story.last_step();
            frame.note(
                canvas,
                Corner::TopRight,
                &if goes_on { store + &replay } else { replay },
            );
        }
        return result::draw(canvas, padded(areas.panel), build, stage, &sentence);
    }
    let mut area = padded(areas.panel);
    if let Some(written) = story.tape(canvas.charset) {
        frame.caption(
            canvas,
            Corner::TopRight,
            &[span(&written.caption, Ink::Strong)],
        );
        tape::draw(canvas, cut_top(&mut area, BAND_ROWS as u16), &written);
    } else if let Some(total) = stage
        .total
        .filter(|&total| total > 0 && build.act() != Act::File)
    {
        frame.caption(
            canvas,
            Corner::TopRight,
            &[
                span("cost ", Ink::Faint),
                span(cost(solution, total), Ink::Strong),
            ],
        );
    }
    // Pseudo-code is for those who have asked to look closely.
    if let Some(code) = story.pseudocode()
        && areas.pseudocode.is_empty()
        && workspace.player.told_at == Stride::Comparison
    {
        frame.caption(
            canvas,
            Corner::TopLeft,
            &[span(code.current_line().unwrap_or(""), Ink::Accent)],
        );
    }
    step::tell(canvas, area, &sentence, stage);
}

/// The cost so far, beside what is known before the end.
fn so_far(canvas: &mut Canvas, pane: Rect, build: &BuildScreen, stage: &Stage) {
    Frame::plain(canvas, pane, "To beat");
    let size = |total, ink| span(cost(&build.solution, total), ink);
    let others = &build.yardsticks[..build.yardsticks.len() - 1];
    let mut facts: Vec<_> = others
        .iter()
        .map(|it| (it.name.as_str(), size(it.total, Ink::Plain)))
        .collect();
    facts.extend(
        stage
            .total
            .map(|total| ("cost so far", size(total, Ink::Strong))),
    );
    sheet::facts(canvas, padded(pane), &facts);
}

fn merge_log(
    canvas: &mut Canvas,
    pane: Rect,
    BuildScreen {
        solution, story, ..
    }: &BuildScreen,
) {
    let Some(build) = solution.build().filter(|_| !pane.is_empty()) else {
        return;
    };
    let done = story
        .stage()
        .forest
        .size
        .saturating_sub(build.leaf_count)
        .min(build.merges());
    let merge = |nth| Merge {
        made: build.merged(nth),
        cost_so_far: build.cost_after(nth + 1),
        on_click: story
            .step_after_merges(nth + 1)
            .map(|step| Action::Step(Travel::ToStep(step))),
    };
    let forest = Forest::whole(&solution.alphabet, &build.tree);
    canvas.render(
        MergesPane {
            ui: canvas.ui,
            forest,
            count: done,
            merge: &merge,
        },
        pane,
    );
}
