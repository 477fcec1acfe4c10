//! A standalone SVG.

use std::io::{self, Write};

use super::shape::Shape;
use crate::export::escape;

/// In pixels.
const CHARACTER: i64 = 11;
const LEVEL: i64 = 76;
const MARGIN: i64 = 36;

fn centre(shape: &Shape) -> (i64, i64) {
    (
        MARGIN + shape.centre * CHARACTER,
        MARGIN + shape.depth as i64 * LEVEL,
    )
}

fn half_width(shape: &Shape) -> i64 {
    (shape.width() as i64 * CHARACTER / 2 + 8).max(19)
}

pub fn write(out: &mut impl Write, shapes: &[Shape]) -> io::Result<()> {
    let width = shapes
        .iter()
        .map(|shape| centre(shape).0 + half_width(shape))
        .max()
        .unwrap_or(0)
        + MARGIN / 2;
    let height = shapes
        .iter()
        .map(|shape| centre(shape).1)
        .max()
        .unwrap_or(0)
        + MARGIN;
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="16" text-anchor="middle">
<title>Code tree</title>
<rect width="100%" height="100%" fill="white"/>"#
    )?;
    for (shape, parent) in shapes
        .iter()
        .filter_map(|shape| Some((shape, &shapes[shape.parent?])))
    {
        let (x1, y1) = centre(parent);
        let (x2, y2) = centre(shape);
        let x = x1.midpoint(x2);
        let y = y1.midpoint(y2) - 2;
        writeln!(
            out,
            r##"<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}" stroke="#444" stroke-width="1.5"/>"##
        )?;
        if let Some(digit) = shape.digit {
            writeln!(
                out,
                r##"<circle cx="{x}" cy="{y}" r="9" fill="white"/><text x="{x}" y="{}" fill="#1a56a8" font-weight="bold">{digit}</text>"##,
                y + 6
            )?;
        }
    }
    shapes.iter().try_for_each(|shape| node(out, shape))?;
    writeln!(out, "</svg>")
}

fn node(out: &mut impl Write, shape: &Shape) -> io::Result<()> {
    let (x, y) = centre(shape);
    let half = half_width(shape);
    let weight = &shape.weight;
    let (height, radius, paint) = match shape.name {
        None => (38, 19, r#"fill="white""#),
        Some(_) if shape.is_dummy => (48, 6, r#"fill="white" stroke-dasharray="4 3""#),
        Some(_) => (48, 6, r##"fill="#e3eefc""##),
    };
    let left = x - half;
    let top = y - height / 2;
    write!(
        out,
        r##"<rect x="{left}" y="{top}" width="{}" height="{height}" rx="{radius}" {paint} stroke="#444" stroke-width="1.5"/>"##,
        2 * half
    )?;
    if let Some(name) = &shape.name {
        write!(
            out,
            r#"<text x="{x}" y="{}" font-weight="bold">{}</text>"#,
            y - 4,
            escape::xml(name)
        )?;
    }
    writeln!(
        out,
        r#"<text x="{x}" y="{}">{weight}</text>"#,
        y + if shape.name.is_some() { 16 } else { 6 }
    )
}
