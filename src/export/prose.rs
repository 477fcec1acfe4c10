//! Paragraphs and lists of facts, for a terminal.

use std::io::{self, Write};

use crate::layout::Charset;

/// Writes a paragraph for a terminal.
pub fn paragraph(
    out: &mut impl Write,
    text: &str,
    indent: &str,
    charset: Charset,
) -> io::Result<()> {
    let hanging = " ".repeat(indent.len());
    let options = textwrap::Options::new(100)
        .initial_indent(indent)
        .subsequent_indent(&hanging)
        .break_words(false);
    writeln!(
        out,
        "{}",
        textwrap::fill(
            &charset.spell(text),
            options.word_splitter(textwrap::WordSplitter::NoHyphenation)
        )
    )
}

/// Writes names and values, one pair to a line.
pub fn facts(out: &mut impl Write, facts: &[(&str, String)]) -> io::Result<()> {
    let room = facts.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
    facts
        .iter()
        .try_for_each(|(name, value)| writeln!(out, "{name:room$}  {value}"))
}
