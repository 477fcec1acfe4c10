//! A list in a panel, of which one row is chosen with the arrows, the wheel or a click.

use std::ops::Range;

use ratatui::layout::Rect;

use super::fitted_table::{Column, FittedTable, TableRow};
use super::hotspots::Target;
use super::panel::Panel;
use super::scroll::in_view_around;
use super::theme::Ink;
use super::ui::Ui;
use crate::tui::action::{Action, Input};

pub struct Menu<'a> {
    ui: Ui<'a>,
    length: usize,
    chosen: usize,
    pub shown: Range<usize>,
}

impl<'a> Menu<'a> {
    /// `area` is that of the panel, with its borders.
    pub fn new(ui: Ui<'a>, length: usize, chosen: usize, area: Rect) -> Self {
        let shown = in_view_around(length, FittedTable::rows_in(Panel::inner(area)), chosen);
        Self {
            ui,
            length,
            chosen,
            shown,
        }
    }

    pub fn panel(&self, panel: Panel<'a>) -> Panel<'a> {
        panel
            .scrolled_by_selection(&self.shown, self.length)
            .target(Target::List)
    }

    pub fn row(&self, nth: usize, cells: impl IntoIterator<Item = impl ToString>) -> TableRow {
        TableRow::new(self.ui, cells, Ink::Plain.current_if(nth == self.chosen))
            .clickable(Action::Input(Input::Pick(nth)))
    }

    pub fn table(
        &self,
        columns: impl Into<Vec<Column>>,
        row: impl FnMut(usize) -> TableRow,
    ) -> FittedTable<'a> {
        FittedTable::new(self.ui, columns, self.shown.clone().map(row))
    }
}
