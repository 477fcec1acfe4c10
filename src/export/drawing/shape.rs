//! A forest as a list of placed nodes, which every picture format starts from.

use crate::huffman::{Content, Digit, Forest};
use crate::layout::{Charset, Namer, Placed, Window, plan_for_picture, width};
use crate::walkthrough::Lineup;

/// A node, ready for any format.
pub struct Shape {
    /// `None` for an inner node.
    pub name: Option<String>,
    pub is_dummy: bool,
    pub weight: String,
    /// The parent's place in the list of shapes.
    pub parent: Option<usize>,
    pub digit: Option<Digit>,
    /// In widths of a character.
    pub centre: i64,
    pub depth: usize,
}

impl Shape {
    pub fn width(&self) -> usize {
        self.name.as_deref().map_or(0, width).max(self.weight.len())
    }

    pub fn edge_label(&self) -> String {
        self.digit.map_or(String::new(), |digit| digit.to_string())
    }
}

/// Parents before children, and left to right.
pub fn shapes(forest: Forest, lineup: Lineup) -> Vec<Shape> {
    let namer = Namer {
        forest,
        charset: Charset::Document,
    };
    let plan = plan_for_picture(namer);
    let placed = lineup
        .scene(&plan, forest, 0)
        .visible(&plan, forest, &Window::EVERYTHING);
    let mut places = vec![0; forest.size];
    let mut shapes = Vec::with_capacity(placed.len());
    for Placed { node, x, y } in placed {
        places[node.index()] = shapes.len();
        shapes.push(Shape {
            name: plan.is_tip(forest.tree, node).then(|| namer.name(node)),
            is_dummy: matches!(forest.tree[node].content, Content::Dummy | Content::Nyt),
            weight: namer.weight(node),
            parent: forest.parent(node).map(|parent| places[parent.index()]),
            digit: forest.tree[node].digit,
            centre: x,
            depth: y as usize / plan.along(1),
        });
    }
    shapes
}
