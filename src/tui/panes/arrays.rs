//! The tree as a program would store it: a row for each node, in the order they were made.

use ratatui::layout::Rect;

use crate::huffman::{Arity, NodeId};
use crate::tui::action::Selection;
use crate::tui::areas::padded;
use crate::tui::widgets::sheet::{self, Row, left, right};
use crate::tui::widgets::{Canvas, Frame, Ink};
use crate::walkthrough::Stage;

pub fn draw(canvas: &mut Canvas, frame: &mut Frame, pane: Rect, stage: &Stage, start: usize) {
    let area = padded(pane);
    let forest = stage.forest;
    let arity = stage.arity;
    let namer = canvas.namer(forest);
    let digits = forest.tree.len().to_string().len();
    let mut columns = vec![
        right("index", digits),
        right("weight", namer.amount(forest.alphabet.sum()).len()),
    ];
    match arity {
        Arity::BINARY => columns.extend([right("left", digits), right("right", digits)]),
        _ => columns.push(left("children", arity.get() * (digits + 1) - 1)),
    }
    columns.push(right("parent", digits));
    columns.push(left("symbols", sheet::spare(area, &columns).min(12)));

    let index = |node: Option<NodeId>| node.map_or("-".into(), |node| node.index().to_string());
    let row = |node: NodeId| {
        let child = |digit| {
            index(
                forest
                    .tree
                    .child(node, digit as u8)
                    .filter(|&child| forest.contains(child)),
            )
        };
        let children: Vec<_> = (0..arity.get()).map(child).collect();
        let children = if arity == Arity::BINARY {
            children
        } else {
            vec![children.join(" ")]
        };
        let cells = [index(Some(node)), namer.weight(node)]
            .into_iter()
            .chain(children)
            .chain([index(forest.parent(node)), namer.members(node)]);
        let is_lit = stage
            .paths
            .iter()
            .any(|&end| forest.upwards(end).any(|above| above == node));
        Row::new(
            cells,
            if is_lit { Ink::Path } else { Ink::Plain }.unless(stage.role(node)),
        )
        .clickable(Selection::of(node, stage).on_click())
    };
    let shown = sheet::window_from(area, forest.size, start);
    frame.overflow(canvas, shown.clone(), forest.size);
    sheet::draw(canvas, area, &columns, shown.map(NodeId::new).map(row));
}
