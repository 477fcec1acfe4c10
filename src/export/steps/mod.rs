//! The worked solution.

mod handout;
mod json;
mod request;
mod slides;
mod stops;
mod tour;

use std::io::{self, Write};

use strum::{Display, VariantArray};

pub use self::request::Steps;
use self::stops::{Line, Stops, working_lines};
pub use self::tour::Tour;
use super::prose::paragraph;
use super::{codes, escape};

use crate::layout::Charset;
use crate::walkthrough::{Stride, Walkthrough};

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

impl Steps<'_> {
    pub fn write(&self, out: &mut impl Write, format: Format, charset: Charset) -> io::Result<()> {
        if self.detail == Stride::Comparison
            && self.coding.solution().coded.len() > MOST_SYMBOLS_COMPARED
        {
            return Err(io::Error::other(format!(
                "--detail comparison has a limit of {MOST_SYMBOLS_COMPARED} symbols; use --detail operation"
            )));
        }
        match format {
            Format::Json => json::write(out, self),
            Format::Text => self.text(out, charset),
            Format::Markdown => self.markdown(out),
            Format::Latex => Tour::for_paper(self)?.handout(out),
            Format::Html => Tour::for_class(self)?.slides(out),
        }
    }

    /// Visits each step's number and sentence, with those lines that have changed.
    fn each_entry(
        &self,
        charset: Charset,
        mut write: impl FnMut(usize, String, Vec<String>) -> io::Result<()>,
    ) -> io::Result<()> {
        let (mut stops, mut earlier, mut number) = (Stops::new(self), Vec::new(), 0);
        while let Some(story) = stops.advance() {
            let lines = working_lines(self.coding.solution(), story, charset);
            let lines = Vec::from_iter(lines.iter().map(Line::text));
            let changed = lines
                .iter()
                .filter(|line| !earlier.contains(*line))
                .cloned()
                .collect();
            (earlier, number) = (lines, number + 1);
            write(
                number,
                story.narrate(self.detail, charset).to_string(),
                changed,
            )?;
        }
        Ok(())
    }

    fn text(&self, out: &mut impl Write, charset: Charset) -> io::Result<()> {
        if let Some(title) = self.title {
            writeln!(out, "{}\n", charset.safe(title))?;
        }
        self.each_entry(charset, |number, sentence, lines| {
            paragraph(out, &sentence, &format!("{number:>3}. "), charset)?;
            lines
                .iter()
                .try_for_each(|line| paragraph(out, line, "     ", charset))
        })?;
        writeln!(out)?;
        codes::write(out, self.coding, codes::Format::Text, charset)
    }

    fn markdown(&self, out: &mut impl Write) -> io::Result<()> {
        if let Some(title) = self.title {
            writeln!(
                out,
                "# {}\n",
                escape::markdown(&Charset::Document.safe(title))
            )?;
        }
        self.each_entry(Charset::Document, |number, sentence, lines| {
            write!(out, "{number}. {}", escape::markdown(&sentence))?;
            lines
                .iter()
                .try_for_each(|line| write!(out, "  \n    {}", escape::markdown(line)))?;
            writeln!(out)
        })?;
        writeln!(out)?;
        codes::write(out, self.coding, codes::Format::Markdown, Charset::Document)
    }
}
