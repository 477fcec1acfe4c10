//! A forest as a list of placed nodes, which every picture format starts from.

use crate::huffman::{Content, Digit, Forest};
use crate::layout::{Charset, Namer, Plan, width};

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
pub fn shapes(forest: Forest) -> Vec<Shape> {
    let namer = Namer {
        forest,
        charset: Charset::Document,
    };
    let plan = Plan::for_picture(namer);
    let mut shapes = Vec::new();
    let mut above = Vec::new();
    for (node, depth) in forest
        .roots()
        .into_iter()
        .flat_map(|root| forest.tree.preorder(root))
        .filter(|&(node, _)| forest.contains(node))
    {
        above.truncate(depth);
        let parent = above.last().copied();
        above.push(shapes.len());
        shapes.push(Shape {
            name: plan.is_tip(namer, node).then(|| namer.name(node)),
            is_dummy: forest.tree[node].content == Content::Dummy,
            weight: namer.weight(node),
            parent,
            digit: forest.tree[node].digit,
            centre: plan.centre(node),
            depth,
        });
    }
    shapes
}
