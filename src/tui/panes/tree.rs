//! Code tree: the forest in characters, or a window on it.

use std::collections::BTreeSet;

use ratatui::layout::Rect;

use super::drawing::Drawing;
use crate::huffman::Content;
use crate::layout::{Part, Placed, Stroke, Window, strokes};
use crate::tui::action::{Action, Selection, ViewChange};
use crate::tui::areas::inside;
use crate::tui::keymap::{self, key_for};
use crate::tui::widgets::{Canvas, Corner, Frame, Ink, span};
use crate::walkthrough::{Lineup, Stage};

pub struct TreeView<'a> {
    pub drawing: &'a Drawing,
    pub window: Window,
    /// Where the nodes are now, which in motion is not where the scene has them.
    pub placed: &'a [Placed],
}

pub fn draw(canvas: &mut Canvas, frame: &mut Frame, pane: Rect, stage: &Stage, view: &TreeView) {
    let TreeView {
        drawing, window, ..
    } = view;
    paint(canvas, inside(pane), stage, view);

    let size = drawing.forest_layout.size;
    let sides = [
        (window.columns.start > 0, "◀"),
        (window.rows.start > 0, "▲"),
        (window.rows.end < size.height as i64, "▼"),
        (window.columns.end < size.width as i64, "▶"),
    ];
    let arrows: Vec<_> = sides
        .into_iter()
        .filter_map(|(has_more, arrow)| has_more.then_some(arrow))
        .collect();
    if !arrows.is_empty() {
        let more = span(
            format!("{} {} more", arrows.join(" "), hidden_symbols(stage, view)),
            Ink::Plain,
        );
        let keys = span(
            format!(
                "; {} pan, {} zoom",
                keymap::PAN_KEYS,
                key_for(Action::View(ViewChange::Zoom))
            ),
            Ink::Faint,
        );
        frame.fitting_caption(canvas, Corner::TopRight, &[&[more.clone(), keys], &[more]]);
    }
    if drawing.layout.style.is_flat()
        && view
            .placed
            .iter()
            .any(|placed| stage.forest.tree.is_inner(placed.node))
    {
        frame.caption(
            canvas,
            Corner::TopRight,
            &[
                span("left 0", Ink::Digit(0)),
                span(", ", Ink::Faint),
                span("right 1", Ink::Digit(1)),
            ],
        );
    }
    if matches!(stage.lineup, Lineup::Lightest { .. }) && !stage.forest.is_whole() {
        frame.note(canvas, Corner::TopRight, "lightest first");
    }
    if drawing.layout.style.is_stacked() {
        frame.note(canvas, Corner::TopLeft, "numbers are weights");
    }
}

fn hidden_symbols(stage: &Stage, view: &TreeView) -> usize {
    let is_in_view = |placed: &&Placed| {
        view.window.columns.contains(&placed.x) && view.window.rows.contains(&placed.y)
    };
    let shown = view
        .placed
        .iter()
        .filter(is_in_view)
        .filter(|placed| stage.forest.tree.symbol(placed.node).is_some());
    stage
        .forest
        .tree
        .symbol_count()
        .saturating_sub(shown.count())
}

fn paint(canvas: &mut Canvas, area: Rect, stage: &Stage, view: &TreeView) {
    let forest = stage.forest;
    let layout = &view.drawing.layout;
    let lit: BTreeSet<_> = stage
        .paths
        .iter()
        .flat_map(|&node| forest.upwards(node))
        .collect();
    // A mark inside a fold shows on the fold.
    let role = |node| {
        let mut marks = stage
            .marks
            .iter()
            .rev()
            .filter(|_| layout.folds.contains(&node));
        let inside = marks.find(|(marked, _)| forest.upwards(*marked).any(|above| above == node));
        stage.role(node).or(inside.map(|&(_, role)| role))
    };

    let mut strokes = strokes(layout, canvas.namer(forest), view.placed, &view.window);
    // Siblings share a fork, so the lit one is drawn after the other. What is marked may be in
    // motion, and passes in front of the rest.
    strokes.sort_by_cached_key(|stroke| match stroke.part {
        Part::Line | Part::Trunk => (0, lit.contains(&stroke.node)),
        Part::Digit => (1, false),
        Part::Label | Part::Weight => (2, stage.role(stroke.node).is_some()),
    });
    for Stroke {
        x,
        y,
        text,
        node,
        part,
    } in strokes
    {
        let at = (x - view.window.columns.start, y - view.window.rows.start);
        let is_lit = lit.contains(&node);
        let branch = forest.tree[node].digit.map_or(Ink::Plain, Ink::Digit);
        let ink = match (part, forest.tree[node].content) {
            (Part::Line | Part::Trunk | Part::Digit, _) | (Part::Label, Content::Inner)
                if is_lit =>
            {
                Ink::Path
            }
            (_, content) if content == Content::Dummy || (stage.is_spent)(node) => Ink::Faint,
            (Part::Line, _) if layout.style.is_flat() => branch,
            (Part::Digit, _) => branch,
            (Part::Line | Part::Trunk, _) => Ink::Plain,
            (Part::Label, Content::Leaf(symbol)) => Ink::of_symbol(symbol),
            (Part::Label | Part::Weight, _) => Ink::Plain,
        };
        if matches!(part, Part::Label | Part::Weight) {
            let end = label(canvas, area, at, &text, ink.unless(role(node)));
            canvas.button(area, at.0..end, at.1, Selection::of(node, stage).on_click());
        } else {
            canvas.put(area, at, if is_lit { heavy(&text) } else { &text }, ink);
        }
    }
}

/// Half a weight would read as another weight, so a label that the pane cuts shows it.
fn label(canvas: &mut Canvas, area: Rect, (x, y): (i64, i64), text: &str, ink: Ink) -> i64 {
    let end = canvas.put(area, (x, y), text, ink);
    let width = i64::from(area.width);
    if x < 0 && end > 0 {
        canvas.put(area, (0, y), "…", ink);
    }
    if x < width && end > width {
        canvas.put(area, (width - 1, y), "…", ink);
    }
    end
}

/// So that a lit path shows without colour too.
fn heavy(line: &str) -> &str {
    const LIGHT: [&str; 11] = ["─", "│", "┌", "┐", "└", "┘", "┴", "┬", "├", "┤", "┼"];
    const HEAVY: [&str; 11] = ["━", "┃", "┏", "┓", "┗", "┛", "┻", "┳", "┣", "┫", "╋"];
    LIGHT
        .iter()
        .position(|&light| light == line)
        .map_or(line, |at| HEAVY[at])
}
