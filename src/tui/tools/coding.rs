//! What encoding and decoding draw alike.

use ratatui::layout::Rect;

use crate::huffman::Solution;
use crate::layout::{pad, shorten, width};
use crate::tui::areas::{cut_left, padded};
use crate::tui::viewport::Viewport;
use crate::tui::widgets::{Canvas, Ink, Span, below, top};
use crate::walkthrough::{Role, Stage, Working};

pub const SELECTED: Ink = Ink::Marked(Role::Selected);
pub const WRONG: Ink = Ink::Marked(Role::Wrong);
const LONGEST_WORD_SHOWN: usize = 24;

/// The finished code, in the panes above the field.
pub fn draw_code(canvas: &mut Canvas, viewport: &Viewport, stage: &Stage, solution: &Solution) {
    viewport.draw_table(canvas, stage, None);
    viewport.draw_tree(canvas, stage, "");
    viewport.draw_working(canvas, stage, &Working::Totals(solution));
}

/// The field's row, the two rows of pairs, and the row of the result.
pub fn rows(pane: Rect) -> [Rect; 3] {
    let mut indented = below(padded(pane), 1);
    cut_left(&mut indented, 2);
    [
        top(padded(pane), 1),
        top(indented, 2),
        top(below(indented, 2), 1),
    ]
}

/// Pairs side by side, one half above the other, from far enough along to show the current one.
pub fn pairs(
    canvas: &mut Canvas,
    area: Rect,
    count: usize,
    current: Option<usize>,
    pair: impl Fn(usize) -> [Span; 2],
) {
    let pair = |place| pair(place).map(|(text, ink)| (shorten(&text, LONGEST_WORD_SHOWN), ink));
    let cells = |place| {
        pair(place)
            .iter()
            .map(|(text, _)| width(text) + 1)
            .max()
            .unwrap_or(0)
    };
    let room = usize::from(area.width);
    let through = current.map_or(0, |place| place + 1);
    let mut used = (through..count)
        .take(room / 8)
        .map(cells)
        .sum::<usize>()
        .min(room / 4);
    let fits = |&place: &usize| {
        used += cells(place);
        used <= room
    };
    let mut x = 0;
    for place in (0..through)
        .rev()
        .take_while(fits)
        .last()
        .unwrap_or(current.unwrap_or(0))..count
    {
        let cells = cells(place);
        if x > 0 && x + cells > room + 1 {
            break;
        }
        for (y, (text, ink)) in (0..).zip(pair(place)) {
            canvas.put(area, (x as i64, y), &pad(&text, cells - 1), ink);
        }
        x += cells;
    }
}
