//! Graphviz.

use std::io::{self, Write};

use super::figure::DrawnNode;
use crate::export::escape;

const HEAD: &str = r##"digraph huffman {
  graph [ordering=out, nodesep=0.35, ranksep=0.35];
  node [fontname="Helvetica", shape=ellipse, width=0.5, height=0.5, margin=0.04];
  edge [fontname="Helvetica", arrowhead=none, fontcolor="#1a56a8"];"##;

pub fn write(out: &mut impl Write, nodes: &[DrawnNode]) -> io::Result<()> {
    writeln!(out, "{HEAD}")?;
    for (id, shape) in nodes.iter().enumerate() {
        let style = if shape.is_dummy { "dashed" } else { "filled" };
        match &shape.name {
            Some(name) => writeln!(
                out,
                r##"  n{id} [label="{}\n{}", shape=box, margin=0.08, style="rounded,{style}", fillcolor="#e3eefc"];"##,
                escape::dot(name),
                shape.weight
            )?,
            None => writeln!(out, r#"  n{id} [label="{}"];"#, shape.weight)?,
        }
        if let Some(parent) = shape.parent {
            writeln!(
                out,
                r#"  n{parent} -> n{id} [label=" {} "];"#,
                shape.edge_label()
            )?;
        }
    }
    writeln!(out, "}}")
}
