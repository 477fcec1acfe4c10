//! A tree or a forest as a picture, one file for each format.

mod dot;
mod mermaid;
mod shape;
mod svg;
mod text;
mod tikz;

use std::io::{self, Write};

use strum::Display;

use self::shape::shapes;
use crate::huffman::Forest;
use crate::layout::{Charset, Namer};
use crate::walkthrough::Lineup;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display)]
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
    lineup: Lineup,
    format: Format,
    charset: Charset,
) -> io::Result<()> {
    match format {
        Format::Text => text::write(out, Namer { forest, charset }, lineup),
        Format::Dot => dot::write(out, &shapes(forest, lineup)),
        Format::Svg => svg::write(out, &shapes(forest, lineup)),
        Format::Tikz => tikz::write(out, &shapes(forest, lineup)),
        Format::Mermaid => mermaid::write(out, &shapes(forest, lineup)),
    }
}
