//! A TikZ picture, to paste into a document.

use std::io::{self, Write};

use super::figure::Figure;
use crate::export::escape;

/// These lengths are in millimetres. TeX cannot measure much past five metres.
const CHARACTER: f64 = 2.2;
const LEVEL: f64 = 16.0;
const LARGEST: f64 = 4000.0;

const STYLES: &str = r"  inner/.style={draw, rounded corners=3.4mm, minimum size=7mm, inner sep=3pt},
  leaf/.style={draw, rounded corners=2pt, fill=blue!8, align=center, minimum width=7mm, inner sep=3pt},
  word/.style={below, inner sep=2pt, text=blue!60!black, font=\scriptsize\ttfamily},
  taken/.style={fill=magenta!22, very thick}, new/.style={fill=green!28, ultra thick},
  compared/.style={fill=yellow!40, very thick}, selected/.style={fill=cyan!25, very thick},
  wrong/.style={fill=red!28, very thick},
  digit/.style={circle, fill=white, inner sep=1pt, text=blue!60!black, font=\small\bfseries}]";

pub fn write(out: &mut impl Write, Figure { nodes, extent }: &Figure) -> io::Result<()> {
    let x = CHARACTER.min(LARGEST / extent.width.max(1) as f64);
    let y = LEVEL.min(LARGEST / extent.depth.max(1) as f64);
    writeln!(
        out,
        "% Needs the tikz package.\n\\begin{{tikzpicture}}[x={x:.3}mm, y=-{y:.3}mm,\n{STYLES}"
    )?;
    let side = extent.gap.div_ceil(2) + 1;
    writeln!(
        out,
        r"  \useasboundingbox (-{side}, -0.4) rectangle ({}, {}.65);",
        extent.width + side - 1,
        extent.depth
    )?;
    for (id, shape) in nodes.iter().enumerate() {
        let weight = escape::latex(&shape.weight);
        let (kind, text) = match &shape.name {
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
        let mark = shape.role.map_or(String::new(), |role| format!(", {role}"));
        writeln!(
            out,
            "  \\node[{kind}{mark}] (n{id}) at ({}, {}) {{{text}}};",
            shape.centre, shape.depth
        )?;
        if let Some(word) = &shape.word {
            writeln!(
                out,
                "  \\node[word] at (n{id}.south) {{{}}};",
                escape::latex(word)
            )?;
        }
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
