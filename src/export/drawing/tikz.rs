//! A TikZ picture, to paste into a document.

use std::io::{self, Write};

use super::figure::Figure;
use crate::export::escape;
use crate::huffman::Digit;

/// These lengths are in millimetres. TeX cannot measure much past five metres.
const CHARACTER: f64 = 2.2;
const LEVEL: f64 = 14.0;
const LARGEST: f64 = 4000.0;

const STYLES: &str = r"  inner/.style={draw, rounded corners=3.4mm, minimum size=7mm, inner sep=3pt},
  leaf/.style={draw, rounded corners=2pt, align=center, minimum width=7mm, inner sep=3pt},
  word/.style={below, inner sep=2pt, font=\scriptsize\ttfamily},
  taken/.style={very thick}, compared/.style={very thick},
  new/.style={fill=black!88, text=white}, selected/.style={fill=black!88, text=white},
  wrong/.style={fill=red!75!black, text=white},
  digit/.style={circle, fill=white, inner sep=1pt, font=\small\bfseries}]";
/// These are the colours of the bits 0 and 1, in names that need no definition.
const BITS: [&str; 2] = ["blue!85!black", "magenta!80!black"];

fn colour_of(digit: Option<Digit>) -> Option<&'static str> {
    BITS.get(usize::from(digit?)).copied()
}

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
        let fading = if shape.is_spent { ", opacity=0.35" } else { "" };
        let paint = |colour| format!(", draw={colour}, text={colour}");
        let paint = colour_of(shape.branch).map_or(String::new(), paint);
        writeln!(
            out,
            "  \\node[{kind}{paint}{mark}{fading}] (n{id}) at ({}, {}) {{{text}}};",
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
                "  \\draw (n{parent}) -- node[digit, text={}] {{{}}} (n{id});",
                colour_of(shape.digit).unwrap_or("black"),
                shape.edge_label()
            )?;
        }
    }
    writeln!(out, "\\end{{tikzpicture}}")
}
