//! A tree or a forest as a picture, one file for each format.

mod dot;
mod figure;
mod mermaid;
pub mod palette;
pub mod svg;
pub mod text;
pub mod tikz;

use std::io::{self, Write};

use strum::Display;

use crate::layout::Charset;
use crate::walkthrough::Stage;

pub use self::figure::{DrawnNode, Extent, Figure};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    Text,
    Dot,
    Svg,
    Tikz,
    Mermaid,
}

/// It draws no more edges than 500.
const MOST_MERMAID_NODES: usize = 501;

pub fn write(
    out: &mut impl Write,
    stage: &Stage,
    extent: impl FnOnce() -> Extent,
    format: Format,
    charset: Charset,
) -> io::Result<()> {
    let figure = || Figure::of(stage, extent());
    match format {
        Format::Text => text::write(out, stage.namer(charset), stage.lineup),
        Format::Dot => dot::write(out, &figure().nodes),
        Format::Svg => svg::write(out, &figure()),
        Format::Tikz => tikz::write(out, &figure()),
        Format::Mermaid => mermaid::write(out, &figure().nodes),
    }
}

/// Returns what a reader of this format may have trouble with.
pub fn notice(stage: &Stage, format: Format) -> Option<String> {
    let is_too_large = format == Format::Mermaid && stage.forest.size > MOST_MERMAID_NODES;
    is_too_large.then(|| "Mermaid draws at most 500 edges, or 251 symbols, unless its maxEdges is raised; SVG and DOT have no limit".into())
}
