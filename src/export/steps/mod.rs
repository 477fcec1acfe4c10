//! The worked solution.

mod handout;
mod json;
mod slides;
mod stops;

use std::io::{self, Write};

use strum::{Display, VariantArray};

use self::stops::{Line, each_stop, working_lines};
use super::table::paragraph;
use super::{codes, escape};
use crate::huffman::Coding;
use crate::layout::Charset;
use crate::walkthrough::{Stride, Walkthrough};

/// A document that has a figure for each step is refused beyond these limits.
const MOST_FIGURES: usize = 500;
const MOST_SYMBOLS_DRAWN: usize = 256;
/// Every comparison takes some ten thousand bytes for each symbol.
const MOST_SYMBOLS_COMPARED: usize = 5000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    Text,
    Json,
    Markdown,
    Latex,
    Html,
}

pub fn write(
    out: &mut impl Write,
    coding: &Coding,
    detail: Stride,
    format: Format,
    charset: Charset,
) -> io::Result<()> {
    if detail == Stride::Comparison && coding.solution().coded.len() > MOST_SYMBOLS_COMPARED {
        return Err(io::Error::other(format!(
            "--detail comparison has a limit of {MOST_SYMBOLS_COMPARED} symbols; use --detail operation"
        )));
    }
    match format {
        Format::Json => json::write(out, coding, detail),
        Format::Text => text(out, coding, detail, charset),
        Format::Markdown => markdown(out, coding, detail),
        Format::Latex => {
            count_figures(coding, detail).and_then(|_| handout::write(out, coding, detail))
        }
        Format::Html => slides::write(out, coding, detail, count_figures(coding, detail)?),
    }
}

/// Refuses too many, before anything is written.
fn count_figures(coding: &Coding, detail: Stride) -> io::Result<usize> {
    if coding.solution().alphabet.len() > MOST_SYMBOLS_DRAWN {
        return Err(io::Error::other(format!(
            "steps are drawn for up to {MOST_SYMBOLS_DRAWN} symbols; use a smaller source, or --format markdown"
        )));
    }
    let advice = if detail == Stride::Merge {
        "a shorter source"
    } else {
        "--detail merge"
    };
    let mut count = 0;
    each_stop(coding, detail, |number, _| {
        count = number;
        if count > MOST_FIGURES {
            return Err(io::Error::other(format!(
                "that is more than {MOST_FIGURES} steps, which is the limit for figures; use {advice}, or --format markdown"
            )));
        }
        Ok(())
    })?;
    Ok(count)
}

/// Visits each step's number and sentence, with those lines that have changed.
fn each_entry(
    coding: &Coding,
    detail: Stride,
    charset: Charset,
    mut write: impl FnMut(usize, String, Vec<String>) -> io::Result<()>,
) -> io::Result<()> {
    let mut earlier = Vec::new();
    each_stop(coding, detail, |number, story| {
        let lines: Vec<_> = working_lines(coding.solution(), story, charset)
            .iter()
            .map(Line::text)
            .collect();
        let changed = lines
            .iter()
            .filter(|line| !earlier.contains(*line))
            .cloned()
            .collect();
        earlier = lines;
        write(number, story.narrate(detail, charset).to_string(), changed)
    })
}

fn text(out: &mut impl Write, coding: &Coding, detail: Stride, charset: Charset) -> io::Result<()> {
    each_entry(coding, detail, charset, |number, sentence, lines| {
        paragraph(out, &sentence, &format!("{number:>3}. "), charset)?;
        lines
            .iter()
            .try_for_each(|line| paragraph(out, line, "     ", charset))
    })?;
    writeln!(out)?;
    codes::write(out, coding, codes::Format::Text, charset)
}

fn markdown(out: &mut impl Write, coding: &Coding, detail: Stride) -> io::Result<()> {
    each_entry(
        coding,
        detail,
        Charset::Document,
        |number, sentence, lines| {
            write!(out, "{number}. {}", escape::markdown(&sentence))?;
            lines
                .iter()
                .try_for_each(|line| write!(out, "  \n    {}", escape::markdown(line)))?;
            writeln!(out)
        },
    )?;
    writeln!(out)?;
    codes::write(out, coding, codes::Format::Markdown, Charset::Document)
}
