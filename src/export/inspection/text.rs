//! A line for each block, and one for them all.

use std::io::{self, Write};

use compact_str::ToCompactString;

use super::listing::Listing;
use crate::export::prose::paragraph;
use crate::formats::{BitCounts, BlockOutline, CodeOutline, Detail, Legend, Picture};
use crate::layout::{Charset, count_of, list_of};

/// A column of figures is this wide, after a space.
const FIGURE_WIDTH: usize = 9;
const NUMBER_WIDTH: usize = 7;

pub struct TextList<W> {
    out: W,
    legend: Legend,
    charset: Charset,
    blocks: u64,
    total: BitCounts,
}

impl<W: Write> TextList<W> {
    pub fn new(out: W, legend: Legend, charset: Charset) -> Self {
        Self {
            out,
            legend,
            charset,
            blocks: 0,
            total: BitCounts::default(),
        }
    }

    /// The value is aligned to the right. The formatter pads a character at a time, which was most
    /// of the time that a million small blocks took.
    fn cell(&mut self, value: impl ToCompactString, width: usize) -> io::Result<()> {
        const SPACES: [u8; 16] = [b' '; 16];
        let text = value.to_compact_string();
        self.out
            .write_all(&SPACES[..width.saturating_sub(text.len())])?;
        self.out.write_all(text.as_bytes())
    }

    /// Writes the value after a space, which keeps it apart however large it is.
    fn figure(&mut self, value: impl ToCompactString) -> io::Result<()> {
        self.out.write_all(b" ")?;
        self.cell(value, FIGURE_WIDTH)
    }

    /// Starts a line with the first two columns.
    fn label(&mut self, number: impl ToCompactString, kind: &str) -> io::Result<()> {
        self.cell(number, NUMBER_WIDTH)?;
        write!(self.out, " {kind:0$}", self.legend.kind_width)
    }

    /// The column of the rate is as wide as its heading, which names what is yielded.
    fn rate(&mut self, rate: String) -> io::Result<()> {
        self.out.write_all(b" ")?;
        self.cell(rate, "bits/".len() + self.legend.yield_name.len())
    }

    fn heading(&mut self) -> io::Result<()> {
        let legend = self.legend;
        self.label(legend.block_name, "type")?;
        self.figure("offset")?;
        self.figure(format!("{}s", legend.yield_name))?;
        self.rate(format!("bits/{}", legend.yield_name))?;
        for name in legend.parts.iter().chain(&["slack"]) {
            self.figure(name)?;
        }
        writeln!(self.out)
    }

    fn figures(&mut self, counts: &BitCounts) -> io::Result<()> {
        self.figure(counts.yielded)?;
        self.rate(counts.rate())?;
        for &bits in &counts.parts {
            self.figure(bits)?;
        }
        self.figure(counts.slack)
    }

    /// A picture has few blocks, so each has room for a line on every component and every code.
    fn details(&mut self, picture: &Picture, codes: &[CodeOutline]) -> io::Result<()> {
        for (name, counts) in picture.breakdown() {
            self.label("", &format!("  {name}"))?;
            self.figure("")?;
            self.figure(counts.yielded)?;
            self.rate(counts.rate())?;
            let spent = counts
                .parts
                .iter()
                .rposition(|&bits| bits > 0)
                .map_or(0, |last| last + 1);
            for &bits in &counts.parts[..spent] {
                if bits > 0 {
                    self.figure(bits)?
                } else {
                    self.figure("")?
                }
            }
            writeln!(self.out)?;
        }
        for CodeOutline { name, bits, best } in codes {
            let (bits, best_code) = (count_of(bits, "bit"), self.legend.best_code);
            self.cell("", NUMBER_WIDTH)?;
            writeln!(
                self.out,
                "   {name} takes {bits}, and {best_code} would take {best}"
            )?;
        }
        Ok(())
    }
}

impl<W: Write> Listing for TextList<W> {
    type Error = io::Error;

    fn wants(&self) -> Detail {
        Detail::Nothing
    }

    fn entry(&mut self, title: String) -> io::Result<()> {
        writeln!(self.out, "{}", self.charset.safe(&title))
    }

    fn block(&mut self, block: BlockOutline) -> io::Result<()> {
        let Some(kind) = &block.kind else {
            return Ok(());
        };
        if self.blocks == 0 {
            self.heading()?;
        }
        self.blocks += 1;
        self.total += &block.bit_counts;
        self.label(self.blocks, kind)?;
        self.figure(block.place.byte)?;
        self.figures(&block.bit_counts)?;
        let remark = if block.is_whole {
            ""
        } else {
            "  (up to the fault)"
        };
        writeln!(self.out, "{remark}")?;
        match &block.picture {
            Some(picture) => self.details(picture, &block.codes),
            None => Ok(()),
        }
    }

    fn finish(&mut self) -> io::Result<()> {
        if self.blocks == 0 {
            return Ok(());
        }
        let (
            total,
            Legend {
                block_name,
                parts,
                things,
                best_code,
                about_columns,
                ..
            },
        ) = (self.total.clone(), self.legend);
        self.label("all", "")?;
        self.figure("")?;
        self.figures(&total)?;
        writeln!(self.out, "\n")?;
        let count = |(&[one, many], &count): (&[&str; 2], &u64)| {
            format!("{count} {}", if count == 1 { one } else { many })
        };
        let summary = format!(
            "{} with {}. The columns from \"{}\" on count bits. Slack is the bits that would be saved if the codes were {best_code} for the same counts. {about_columns}",
            count_of(self.blocks, block_name),
            list_of(things.iter().zip(&total.things).map(count), things.len()),
            parts[0]
        );
        paragraph(&mut self.out, summary.trim_end(), "", self.charset)
    }
}
