//! A table that a method works down, a row at a time.

use ratatui::prelude::*;

use crate::tui::action::{Pane, Selection};
use crate::tui::widgets::scroll::{Scroll, follow};
use crate::tui::widgets::{Column, FittedTable, Ink, Panel, TableRow, Ui, shortened};
use crate::walkthrough::{Heading, Stage, Worktable, WorktableRow};

/// A table of nodes with fewer rows than this is set in one line, where more of them fit.
const LEAST_ROWS: u16 = 3;
/// A node takes about this many cells in that line.
const USUAL_NODE_WIDTH: usize = 9;

pub struct WorktablePane<'a> {
    pub ui: Ui<'a>,
    pub worktable: &'a Worktable<'a>,
    pub stage: &'a Stage<'a>,
    pub scroll: &'a Scroll,
}

impl WorktablePane<'_> {
    pub const WIDTH: usize = 40;

    fn row(&self, nth: usize) -> TableRow {
        let WorktableRow { cells, node, share } = (self.worktable.row)(nth);
        let ink = Ink::Plain
            .current_if(self.worktable.current == Some(nth))
            .unless(node.and_then(|node| self.stage.role(node)));
        TableRow {
            share,
            on_click: node.map(|node| Selection::of(node, self.stage).on_click()),
            ..TableRow::new(self.ui, cells, ink)
        }
    }

    /// Lists each row's first cell and its node, around the current row.
    fn in_one_line(&self, room: usize) -> Line<'static> {
        let Self {
            ui,
            worktable,
            stage,
            ..
        } = *self;
        let namer = stage.namer(ui.look.charset);
        let nodes = room / USUAL_NODE_WIDTH;
        let first = follow(worktable.length, nodes, worktable.current.unwrap_or(0));
        let mut line = Line::from_iter((first > 0).then(|| ui.faint("… ")));
        for WorktableRow { cells, node, .. } in (first..worktable.length)
            .take(2 * nodes)
            .map(&worktable.row)
        {
            line += ui.faint(format!("{} ", cells[0]));
            line.extend(node.map(|node| ui.span(namer.tag(node), Ink::of_node(node, stage))));
            line += ui.plain("  ");
        }
        shortened(ui, line, room)
    }
}

impl Widget for WorktablePane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self { ui, worktable, .. } = self;
        let inner = Panel::inner(area);
        let panel = Panel::new(ui, worktable.title).focusable(Pane::Desk);
        if inner.height < LEAST_ROWS && worktable.length > 0 && (worktable.row)(0).node.is_some() {
            self.in_one_line(inner.width.into()).render(inner, buf);
            return panel.render(area, buf);
        }
        let current = worktable.current.unwrap_or(0);
        let shown = self
            .scroll
            .in_view(worktable.length, FittedTable::rows_in(inner), current);
        let columns = worktable.headings.iter().map(|heading| match heading {
            Heading::Text(title) => Column::text(title),
            Heading::Number(title) => Column::number(title),
        });
        let rows = shown.clone().map(|nth| self.row(nth));
        FittedTable::new(ui, Vec::from_iter(columns), rows).render(inner, buf);
        panel.scrolled(&shown, worktable.length).render(area, buf);
    }
}
