//! A tree or a forest as a picture, one file for each format.

mod dot;
mod mermaid;
mod svg;
mod text;
mod tikz;

use std::io::{self, Write};

use strum::{Display, VariantArray};

use crate::huffman::{Content, Digit, Forest};
use crate::layout::{Charset, Namer, Plan, width};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    Text,
    Dot,
    Svg,
    Tikz,
    Mermaid,
}

pub fn write(
    out: &mut impl Write,
    forest: Forest,
    format: Format,
    charset: Charset,
) -> io::Result<()> {
    match format {
        Format::Text => text::write(out, Namer { forest, charset }),
        Format::Dot => dot::write(out, &shapes(forest)),
        Format::Svg => svg::write(out, &shapes(forest)),
        Format::Tikz => tikz::write(out, &shapes(forest)),
        Format::Mermaid => mermaid::write(out, &shapes(forest)),
    }
}

/// A node, ready for any format.
struct Shape {
    /// `None` for an inner node.
    name: Option<String>,
    is_dummy: bool,
    weight: String,
    /// The parent's place in the list of shapes.
    parent: Option<usize>,
    digit: Option<Digit>,
    /// In widths of a character.
    centre: i64,
    depth: usize,
}

impl Shape {
    fn width(&self) -> usize {
        self.name.as_deref().map_or(0, width).max(self.weight.len())
    }

    fn edge_label(&self) -> String {
        self.digit.map_or(String::new(), |digit| digit.to_string())
    }
}

/// Parents before children, and left to right.
fn shapes(forest: Forest) -> Vec<Shape> {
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
