//! A line for each block, and one for them all.

use std::io::{self, Write};

use compact_str::ToCompactString;

use super::listing::Listing;
use crate::export::table::paragraph;
use crate::formats::{BitCounts, BlockOutline, Detail, Legend, bits_per_byte};
use crate::layout::{Charset, count_of, list_of};

/// A column of figures is this wide, after a space.
const FIGURE_WIDTH: usize = 9;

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

    fn heading(&mut self) -> io::Result<()> {
        write!(self.out, "{:>7} {:7}", self.legend.block_name, "type")?;
        for name in [
            &["offset", "bytes", "bits/byte"],
            self.legend.parts,
            &["slack"],
        ]
        .concat()
        {
            self.figure(name)?;
        }
        writeln!(self.out)
    }

    fn figures(&mut self, counts: &BitCounts) -> io::Result<()> {
        self.figure(counts.bytes)?;
        self.figure(bits_per_byte(counts.bits(), counts.bytes))?;
        for &bits in &counts.parts {
            self.figure(bits)?;
        }
        self.figure(counts.slack)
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
        let Some(kind) = block.kind else {
            return Ok(());
        };
        if self.blocks == 0 {
            self.heading()?;
        }
        self.blocks += 1;
        self.total += &block.bit_counts;
        self.cell(self.blocks, 7)?;
        write!(self.out, " {kind:7}")?;
        self.figure(block.place.byte)?;
        self.figures(&block.bit_counts)?;
        writeln!(
            self.out,
            "{}",
            if block.is_whole {
                ""
            } else {
                "  (up to the fault)"
            }
        )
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
                about_slack,
                ..
            },
        ) = (self.total.clone(), self.legend);
        write!(self.out, "{:>7} {:7}", "all", "")?;
        self.figure("")?;
        self.figures(&total)?;
        writeln!(self.out, "\n")?;
        let count = |(&[one, many], &count): (&[&str; 2], &u64)| {
            format!("{count} {}", if count == 1 { one } else { many })
        };
        let summary = format!(
            "{} with {}. From {} on, the columns are bits. Slack is what a {block_name}'s codes take beyond Huffman's for the same counts. {about_slack}",
            count_of(self.blocks, block_name),
            list_of(things.iter().zip(&total.things).map(count), things.len()),
            parts[0]
        );
        paragraph(&mut self.out, summary.trim_end(), "", self.charset)
    }
}
