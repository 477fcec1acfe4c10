//! The merges so far, and the running cost that they add up to.

use ratatui::layout::Rect;

use crate::huffman::Build;
use crate::layout::Namer;
use crate::tui::action::Action;
use crate::tui::areas::padded;
use crate::tui::canvas::sheet::{self, Row, left, right};
use crate::tui::canvas::{Canvas, Frame, Ink, placeholder};
use crate::walkthrough::Travel;

/// `merge_end` gives the step to which a click on a merge leads.
pub fn draw(
    canvas: &mut Canvas,
    pane: Rect,
    build: &Build,
    done: usize,
    namer: Namer,
    merge_end: impl Fn(usize) -> usize,
) {
    let area = padded(pane);
    let mut frame = Frame::plain(canvas, pane, "Merges");
    if done == 0 {
        return placeholder(
            canvas,
            area,
            "Each merge will be listed here, with what it adds to the cost.",
        );
    }
    let cost_width = namer.amount(build.cost_after(build.merges())).len();
    let mut columns = vec![
        right("", build.merges().to_string().len()),
        right("adds", cost_width),
        right("cost", cost_width),
    ];
    columns.insert(1, left("joins", sheet::spare(area, &columns)));
    let row = |merge: usize| {
        let tags: Vec<_> = build
            .taken_by(merge)
            .iter()
            .map(|&node| namer.tag(node))
            .collect();
        let cells = [
            (merge + 1).to_string(),
            tags.join(" + "),
            namer.weight(build.merged(merge)),
            namer.amount(build.cost_after(merge + 1)),
        ];
        let ink = if merge + 1 == done {
            Ink::Strong
        } else {
            Ink::Plain
        };
        Row::new(cells, ink).clickable(Action::Step(Travel::ToStep(merge_end(merge))))
    };
    let shown = sheet::window(area, done, done - 1);
    frame.overflow(canvas, shown.clone(), done);
    sheet::draw(canvas, area, &columns, shown.map(row));
}
