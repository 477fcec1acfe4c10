//! The tree as a program would store it: a row for each node, in the order they were made.

use ratatui::prelude::*;

use crate::huffman::{Arity, NodeId};
use crate::tui::action::Selection;
use crate::tui::widgets::scroll::Scroll;
use crate::tui::widgets::{Column, FittedTable, Ink, Panel, TableRow, Ui};
use crate::walkthrough::Stage;

pub struct TreeArrays<'a> {
    pub ui: Ui<'a>,
    pub panel: Panel<'a>,
    pub stage: &'a Stage<'a>,
    pub scroll: &'a Scroll,
}

impl TreeArrays<'_> {
    fn columns(&self) -> Vec<Column> {
        let forest = self.stage.forest;
        let index = |title| Column::number(title).at_least(forest.tree.len().to_string().len());
        let heaviest = self
            .stage
            .namer(self.ui.look.charset)
            .amount(forest.alphabet.sum());
        let mut columns = vec![
            index("index"),
            Column::number("weight").at_least(heaviest.len()),
        ];
        match self.stage.arity {
            Arity::BINARY => columns.extend([index("left"), index("right")]),
            _ => columns.push(Column::text("children")),
        }
        columns.extend([index("parent"), Column::text("symbols")]);
        columns
    }

    fn row(&self, node: NodeId) -> TableRow {
        let Stage {
            forest,
            arity,
            paths,
            ..
        } = self.stage;
        let namer = self.stage.namer(self.ui.look.charset);
        let index = |node: Option<NodeId>| node.map_or("-".into(), |node| node.index().to_string());
        let child = |digit| {
            index(
                forest
                    .tree
                    .child(node, digit as u8)
                    .filter(|&child| forest.contains(child)),
            )
        };
        let mut children: Vec<_> = (0..arity.get()).map(child).collect();
        if *arity != Arity::BINARY {
            children = vec![children.join(" ")];
        }
        let cells = [index(Some(node)), namer.weight(node)]
            .into_iter()
            .chain(children)
            .chain([index(forest.parent(node)), namer.members(node)]);
        let is_lit = paths
            .iter()
            .any(|&end| forest.upwards(end).any(|above| above == node));
        let ink = if is_lit { Ink::Strong } else { Ink::Plain };
        TableRow::new(self.ui, cells, ink.unless(self.stage.role(node)))
            .clickable(Selection::of(node, self.stage).on_click())
    }
}

impl Widget for TreeArrays<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let inner = Panel::inner(area);
        let nodes = self.stage.forest.size;
        let focus = self.stage.focus.map_or(0, NodeId::index);
        let shown = self
            .scroll
            .in_view(nodes, FittedTable::rows_in(inner), focus);
        let rows = shown.clone().map(|index| self.row(NodeId::new(index)));
        FittedTable::new(self.ui, self.columns(), rows).render(inner, buf);
        self.panel.scrolled(&shown, nodes).render(area, buf);
    }
}
