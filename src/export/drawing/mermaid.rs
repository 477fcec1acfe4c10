//! Mermaid, which many Markdown viewers draw.

use std::io::{self, Write};

use super::figure::DrawnNode;
use crate::export::escape;

pub fn write(out: &mut impl Write, nodes: &[DrawnNode]) -> io::Result<()> {
    writeln!(out, "flowchart TD")?;
    for (id, shape) in nodes.iter().enumerate() {
        let weight = escape::mermaid(&shape.weight);
        match &shape.name {
            Some(name) => writeln!(out, r#"  n{id}["{}: {weight}"]"#, escape::mermaid(name))?,
            None => writeln!(out, r#"  n{id}(("{weight}"))"#)?,
        }
        match (shape.parent, shape.digit) {
            (Some(parent), Some(digit)) => writeln!(out, "  n{parent} -->|{digit}| n{id}")?,
            (Some(parent), None) => writeln!(out, "  n{parent} -.- n{id}")?,
            (None, _) => {}
        }
    }
    Ok(())
}
