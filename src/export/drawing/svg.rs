//! SVG.

use std::io::{self, Write};

use super::figure::{DrawnNode, Extent, Figure};
use super::palette::{self, Paint};
use crate::export::escape;
use crate::walkthrough::Role;

/// These lengths are in pixels.
const CHARACTER: i64 = 11;
const LEVEL: i64 = 76;
const MARGIN: i64 = 32;
/// A word's baseline lies this far under its leaf's centre.
const WORD_BASELINE: i64 = 39;

/// Returns left and right, with room for the word under a leaf at the edge.
fn side_margin(extent: Extent) -> i64 {
    MARGIN.max((extent.gap as i64 + 1) * CHARACTER / 2)
}

fn size(extent: Extent) -> (i64, i64) {
    (
        2 * side_margin(extent) + (extent.width as i64 - 1).max(0) * CHARACTER,
        MARGIN + extent.depth as i64 * LEVEL + WORD_BASELINE + 9,
    )
}

fn centre(shape: &DrawnNode, extent: Extent) -> (i64, i64) {
    (
        side_margin(extent) + shape.centre * CHARACTER,
        MARGIN + shape.depth as i64 * LEVEL,
    )
}

fn half_width(shape: &DrawnNode) -> i64 {
    (shape.width() as i64 * CHARACTER / 2 + 8).max(19)
}

pub fn write(out: &mut impl Write, &Figure { ref nodes, extent }: &Figure) -> io::Result<()> {
    let (width, height) = size(extent);
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="16" text-anchor="middle">
<title>Code tree</title>
<rect width="100%" height="100%" fill="white"/>"#
    )?;
    for (shape, parent) in nodes
        .iter()
        .filter_map(|shape| Some((shape, &nodes[shape.parent?])))
    {
        let (x1, y1) = centre(parent, extent);
        let (x2, y2) = centre(shape, extent);
        let x = x1.midpoint(x2);
        let y = y1.midpoint(y2) - 2;
        writeln!(
            out,
            r##"<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}" stroke="#444" stroke-width="1.5"/>"##
        )?;
        if let Some(digit) = shape.digit {
            writeln!(
                out,
                r##"<circle cx="{x}" cy="{y}" r="9" fill="white"/><text x="{x}" y="{}" fill="#{}" font-weight="bold">{digit}</text>"##,
                y + 6,
                palette::of_digit(digit)
            )?;
        }
    }
    nodes
        .iter()
        .try_for_each(|shape| node(out, shape, extent))?;
    writeln!(out, "</svg>")
}

fn node(out: &mut impl Write, shape: &DrawnNode, extent: Extent) -> io::Result<()> {
    let (x, y) = centre(shape, extent);
    let half = half_width(shape);
    let weight = &shape.weight;
    let (height, radius) = if shape.name.is_some() {
        (48, 6)
    } else {
        (38, 19)
    };
    let Paint { fill, text, frame } = palette::of_role(shape.role);
    let stroke = match shape.role {
        Some(Role::New) => 4.0,
        Some(_) => 3.0,
        None => 1.5,
    };
    let dashes = if shape.is_dummy {
        r#" stroke-dasharray="4 3""#
    } else {
        ""
    };
    let class = shape
        .role
        .map_or(String::new(), |role| format!(r#" class="{role}""#));
    write!(
        out,
        r##"<rect{class} x="{}" y="{}" width="{}" height="{height}" rx="{radius}" fill="#{fill}" stroke="#{frame}" stroke-width="{stroke}"{dashes}/>"##,
        x - half,
        y - height / 2,
        2 * half
    )?;
    if let Some(name) = &shape.name {
        write!(
            out,
            r##"<text x="{x}" y="{}" font-weight="bold" fill="#{text}">{}</text>"##,
            y - 4,
            escape::xml(name)
        )?;
    }
    if let Some(word) = &shape.word {
        write!(
            out,
            r#"<text class="word" x="{x}" y="{}" font-size="12">{word}</text>"#,
            y + WORD_BASELINE
        )?;
    }
    writeln!(
        out,
        r##"<text x="{x}" y="{}" fill="#{text}">{weight}</text>"##,
        y + if shape.name.is_some() { 16 } else { 6 }
    )
}
