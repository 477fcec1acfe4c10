//! The merges so far, and the running cost that they add up to.

use ratatui::prelude::*;

use crate::huffman::{Forest, NodeId, Weight};
use crate::layout::Namer;
use crate::tui::widgets::scroll::in_view_around;
use crate::tui::widgets::{Column, FittedTable, Ink, Panel, Placeholder, TableRow, Ui};

pub struct Merge {
    pub made: NodeId,
    pub cost_so_far: Weight,
}

pub struct MergesPane<'a> {
    pub ui: Ui<'a>,
    pub forest: Forest<'a>,
    pub count: usize,
    /// Only the merges in view are asked for.
    pub merge: &'a dyn Fn(usize) -> Merge,
}

impl MergesPane<'_> {
    fn row(&self, nth: usize) -> TableRow {
        let Merge { made, cost_so_far } = (self.merge)(nth);
        let namer = Namer::new(self.forest, self.ui.look.charset);
        let joined = Vec::from_iter(self.forest.children(made).map(|node| namer.tag(node)));
        let cells = [
            (nth + 1).to_string(),
            joined.join(" + "),
            namer.weight(made),
            namer.amount(cost_so_far),
        ];
        let ink = if nth + 1 == self.count {
            Ink::Strong
        } else {
            Ink::Plain
        };
        TableRow::new(self.ui, cells, ink)
    }
}

impl Widget for MergesPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let inner = Panel::inner(area);
        Panel::new(self.ui, "Merges").render(area, buf);
        let Some(latest) = self.count.checked_sub(1) else {
            let text = "Each merge will be listed here, with what it adds to the total.";
            return Placeholder(self.ui, text).render(inner, buf);
        };
        let columns = [
            Column::number("").at_least(2),
            Column::text("joins").at_least("(100) + (100)".len()),
            Column::number("adds"),
            Column::number("total"),
        ];
        let shown = in_view_around(self.count, FittedTable::rows_in(inner), latest);
        FittedTable::new(self.ui, columns, shown.map(|nth| self.row(nth))).render(inner, buf);
    }
}
