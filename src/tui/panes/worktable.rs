//! A table that a method works down, a row at a time.

use ratatui::layout::Rect;

use crate::layout::{bar, width};
use crate::tui::action::{Pane, Selection};
use crate::tui::areas::padded;
use crate::tui::canvas::sheet::{self, Column, Row, left, right};
use crate::tui::canvas::{Canvas, Frame, Ink, span};
use crate::tui::widgets::scroll::follow;
use crate::walkthrough::{Heading, Stage, Worktable, WorktableRow};

pub fn draw(canvas: &mut Canvas, pane: Rect, worktable: &Worktable, stage: &Stage) {
    let area = padded(pane);
    if area.height < 3 && worktable.length > 0 && (worktable.row)(0).node.is_some() {
        return in_one_line(canvas, pane, worktable, stage);
    }
    let shown = sheet::window(area, worktable.length, worktable.current.unwrap_or(0));
    Frame::pane(canvas, pane, worktable.title, Pane::Side).overflow(
        canvas,
        shown.clone(),
        worktable.length,
    );

    let rows: Vec<_> = shown.clone().map(&worktable.row).collect();
    let mut columns = columns(area, &worktable.headings, &rows);
    let bar_room = sheet::spare(area, &columns);
    if rows.iter().any(|row| row.share.is_some()) {
        columns.push(left("", bar_room));
    }
    let to_sheet = |(nth, WorktableRow { cells, node, share })| {
        let role = node.and_then(|node| stage.role(node));
        let ink = Ink::Plain
            .current_if(worktable.current == Some(nth))
            .unless(role);
        let mut row = Row::new(cells, ink);
        row.cells
            .extend(share.map(|share| (bar(share, bar_room), Ink::Accent)));
        row.on_click = node.map(|node| Selection::of(node, stage).on_click());
        row
    };
    sheet::draw(canvas, area, &columns, shown.zip(rows).map(to_sheet));
}

/// Each row's first cell and its node, around the current one.
fn in_one_line(canvas: &mut Canvas, pane: Rect, worktable: &Worktable, stage: &Stage) {
    const USUAL_WIDTH: usize = 9;
    let area = padded(pane);
    let namer = canvas.namer(stage.forest);
    let room = usize::from(area.width) / USUAL_WIDTH;
    let first = follow(worktable.length, room, worktable.current.unwrap_or(0));
    let mut line = Vec::from_iter((first > 0).then(|| span("… ", Ink::Faint)));
    for WorktableRow { cells, node, .. } in
        (first..worktable.length).take(2 * room).map(&worktable.row)
    {
        line.push(span(format!("{} ", cells[0]), Ink::Faint));
        line.extend(node.map(|node| span(namer.tag(node), Ink::of_node(node, stage))));
        line.push(span("  ", Ink::Plain));
    }
    Frame::pane(canvas, pane, worktable.title, Pane::Side);
    canvas.line(area, 0, &line);
}

/// As wide as their cells, with the widest giving way until all fit.
fn columns(area: Rect, headings: &[Heading], rows: &[WorktableRow]) -> Vec<Column<'static>> {
    let column = |(nth, heading): (usize, &Heading)| {
        let widest = rows
            .iter()
            .map(|row| width(&row.cells[nth]))
            .max()
            .unwrap_or(0);
        match heading {
            Heading::Text(title) => left(title, widest),
            Heading::Number(title) => right(title, widest),
        }
    };
    let mut columns: Vec<_> = headings.iter().enumerate().map(column).collect();
    let room = usize::from(area.width).saturating_sub(columns.len() - 1);
    for column in &mut columns {
        column.width = column.width.min(room);
    }
    while columns.iter().map(|column| column.width).sum::<usize>() > room
        && let Some(widest) = columns.iter_mut().max_by_key(|column| column.width)
    {
        widest.width -= 1;
    }
    columns
}
