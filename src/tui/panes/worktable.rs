//! A table that a method works down, a row at a time.

use ratatui::prelude::*;

use crate::tui::action::{Pane, Selection};
use crate::tui::widgets::scroll::Scroll;
use crate::tui::widgets::{Column, FittedTable, Ink, Panel, TableRow, Ui};
use crate::walkthrough::{Heading, Stage, Worktable, WorktableRow};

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
}

impl Widget for WorktablePane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self { ui, worktable, .. } = self;
        let inner = Panel::inner(area);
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
        Panel::new(ui, worktable.title)
            .focusable(Pane::Desk)
            .scrolled(&shown, worktable.length)
            .render(area, buf);
    }
}
