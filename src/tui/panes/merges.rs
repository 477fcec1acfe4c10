//! The merges so far, and the running cost that they add up to.

use ratatui::layout::Rect;

use crate::huffman::Build;
use crate::layout::{Namer, shorten};
use crate::tui::action::Action;
use crate::tui::areas::padded;
use crate::tui::widgets::sheet::{self, Row, left, right};
use crate::tui::widgets::{Canvas, Frame, Ink};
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
    let total_width = namer.amount(build.cost_after(build.merges())).len();
    let mut columns = vec![
        right("", build.merges().to_string().len()),
        right("adds", total_width),
        right("cost", total_width),
    ];
    columns.insert(
        1,
        left("joins", sheet::spare(area, &columns).saturating_sub(3)),
    );

    let row = |merge: usize| {
        let taken = build.taken_by(merge);
        let number = (merge + 1).to_string();
        let room = (columns[1].width + 3) / taken.len();
        let tags: Vec<_> = taken
            .iter()
            .map(|&node| shorten(&namer.tag(node), room.saturating_sub(3).max(1)))
            .collect();
        let cells = [
            number.clone(),
            tags.join(" + "),
            namer.weight(build.merged(merge)),
            namer.amount(build.cost_after(merge + 1)),
        ];
        let row = match done.checked_sub(merge + 1) {
            None => Row::new([number, "·".into()], Ink::Faint),
            Some(0) => Row::new(cells, Ink::Strong),
            Some(_) => Row::new(cells, Ink::Plain),
        };
        row.clickable(Action::Step(Travel::ToStep(merge_end(merge))))
    };
    let shown = sheet::window(area, build.merges(), done.saturating_sub(1));
    Frame::plain(canvas, pane, "Merges").overflow(canvas, shown.clone(), build.merges());
    sheet::draw(canvas, area, &columns, shown.map(row));
}
