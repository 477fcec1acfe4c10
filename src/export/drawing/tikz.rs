//! A TikZ picture, to paste into a document.

use std::io::{self, Write};

use super::shape::Shape;
use crate::export::escape;

/// In millimetres. TeX cannot measure much past five metres.
const CHARACTER: f64 = 2.2;
const LEVEL: f64 = 14.0;
const LARGEST: f64 = 4000.0;

const STYLES: &str = r"  inner/.style={draw, rounded corners=3.4mm, minimum size=7mm, inner sep=3pt},
  leaf/.style={draw, rounded corners=2pt, fill=blue!8, align=center, minimum width=7mm, inner sep=3pt},
  digit/.style={circle, fill=white, inner sep=1pt, text=blue!60!black, font=\small\bfseries}]";

pub fn write(out: &mut impl Write, shapes: &[Shape]) -> io::Result<()> {
    let unit = |natural: f64, extent: fn(&Shape) -> f64| {
        natural.min(LARGEST / shapes.iter().map(extent).fold(1.0, f64::max))
    };
    let x = unit(CHARACTER, |shape| shape.centre as f64);
    let y = unit(LEVEL, |shape| shape.depth as f64);
    writeln!(
        out,
        "% Needs the tikz package.\n\\begin{{tikzpicture}}[x={x:.3}mm, y=-{y:.3}mm,\n{STYLES}"
    )?;
    for (id, shape) in shapes.iter().enumerate() {
        let weight = escape::latex(&shape.weight);
        let (style, text) = match &shape.name {
            Some(name) => (
                if shape.is_dummy {
                    "leaf, dashed, fill=none"
                } else {
                    "leaf"
                },
                format!(
                    "\\strut\\textbf{{{}}}\\\\{weight}",
                    escape::latex_narrow(name)
                ),
            ),
            None => ("inner", weight),
        };
        writeln!(
            out,
            "  \\node[{style}] (n{id}) at ({}, {}) {{{text}}};",
            shape.centre, shape.depth
        )?;
        if let Some(parent) = shape.parent {
            writeln!(
                out,
                "  \\draw (n{parent}) -- node[digit] {{{}}} (n{id});",
                shape.edge_label()
            )?;
        }
    }
    writeln!(out, "\\end{{tikzpicture}}")
}
