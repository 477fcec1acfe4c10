//! Code tree: the forest in characters, or a window on it.

use std::collections::BTreeSet;

use ratatui::layout::Rect;

use super::drawing::{Drawing, ForestOrder};
use crate::huffman::Content;
use crate::layout::{Direction, Part, Stroke, Window, width};
use crate::tui::action::Selection;
use crate::tui::areas::{cut_left, inside};
use crate::tui::widgets::{Canvas, Corner, Frame, Ink, below, span};
use crate::walkthrough::Stage;

pub struct TreeView<'a> {
    pub drawing: &'a Drawing,
    /// The first column and row in view.
    pub start: (usize, usize),
}

/// Returns the part of the pane that the forest has not grown into.
pub fn draw(
    canvas: &mut Canvas,
    frame: &mut Frame,
    pane: Rect,
    stage: &Stage,
    view: &TreeView,
) -> Rect {
    let area = inside(pane);
    let drawing = view.drawing;
    let (left, above) = drawing.margins();
    let size = drawing.plan.size();
    let x = view.start.0 as i64 - left as i64;
    let y = view.start.1 as i64 - above as i64;
    let window = Window {
        columns: x..x + i64::from(area.width),
        rows: y..y + i64::from(area.height),
    };
    let (right, bottom) = paint(canvas, area, stage, drawing, &window);

    let sides = [
        (x > 0, "◀"),
        (y > 0, "▲"),
        (window.rows.end < size.height as i64, "▼"),
        (window.columns.end < size.width as i64, "▶"),
    ];
    let arrows: Vec<_> = sides
        .into_iter()
        .filter_map(|(has_more, arrow)| has_more.then_some(arrow))
        .collect();
    if !arrows.is_empty() {
        frame.caption(
            canvas,
            Corner::BottomRight,
            &[span(arrows.join(" ") + " more", Ink::Plain)],
        );
        frame.note(canvas, Corner::BottomLeft, "H J K L pan");
    }
    if drawing.order() == ForestOrder::Weight {
        frame.note(canvas, Corner::BottomLeft, "sorted by weight");
    }
    let mut blank = area;
    match drawing.plan.direction {
        Direction::Down => blank = below(area, bottom),
        Direction::Sideways => {
            cut_left(&mut blank, (right + 2).min(area.width.into()) as u16);
        }
    }
    blank
}

/// Returns how many columns and rows it has reached.
fn paint(
    canvas: &mut Canvas,
    area: Rect,
    stage: &Stage,
    drawing: &Drawing,
    window: &Window,
) -> (usize, usize) {
    let forest = stage.forest;
    let last_column = i64::from(area.width) - 1;
    let lit: BTreeSet<_> = stage
        .paths
        .iter()
        .flat_map(|&node| forest.upwards(node))
        .collect();
    let is_faded = &stage.is_spent;
    // A mark inside a fold shows on the fold.
    let role = |node| {
        let inner = stage
            .marks
            .iter()
            .rev()
            .filter(|_| drawing.plan.folds.contains(&node));
        stage.role(node).or_else(|| {
            inner
                .clone()
                .find(|(marked, _)| forest.upwards(*marked).any(|above| above == node))
                .map(|mark| mark.1)
        })
    };
    let mut strokes = drawing.scene(canvas.namer(forest)).strokes(window);
    // Siblings share a fork, so the lit one must be drawn after the other, and labels after both.
    strokes.sort_by_key(|stroke| (stroke.part == Part::Label, lit.contains(&stroke.node)));
    for &Stroke {
        x,
        y,
        ref text,
        node,
        part,
    } in &strokes
    {
        let at = (x - window.columns.start, y - window.rows.start);
        let ink = match (part, forest.tree[node].content) {
            _ if lit.contains(&node) => Ink::Path,
            (_, content) if is_faded(node) || content == Content::Dummy => Ink::Faint,
            (Part::Digit, _) => Ink::Accent,
            (Part::Label, Content::Leaf(_)) => Ink::Strong,
            _ => Ink::Plain,
        };
        if part == Part::Label {
            let end = canvas.put(area, at, text, ink.unless(role(node)));
            // Half a weight would read as another weight.
            if let Some(edge) = [(0, at.0 < 0), (last_column, end > last_column + 1)]
                .iter()
                .find(|&&(edge, is_cut)| is_cut && (at.0..end).contains(&edge))
            {
                canvas.put(area, (edge.0, at.1), "…", ink);
            }
            canvas.button(area, at.0..end, at.1, Selection::of(node, stage).on_click());
        } else {
            canvas.put(
                area,
                at,
                if ink == Ink::Path { heavy(text) } else { text },
                ink,
            );
        }
    }
    let reach =
        |far_side: &dyn Fn(&Stroke) -> i64| strokes.iter().map(far_side).fold(0, i64::max) as usize;
    (
        reach(&|it| it.x + width(&it.text) as i64 - window.columns.start),
        reach(&|it| it.y + 1 - window.rows.start),
    )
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
