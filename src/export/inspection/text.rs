//! A line for each block, and one for them all.

use std::io::{self, Write};

use compact_str::ToCompactString;

use super::listing::Listing;
use crate::export::table::paragraph;
use crate::formats::deflate::read::{Block, Damage, Spending};
use crate::formats::dissection::bits_per_byte;
use crate::layout::{Charset, count_of};

const ABOUT_SLACK: &str = "From header to end, the columns are bits. Slack is what a block's three codes take beyond Huffman's for the same counts. It says nothing of how well the matches were chosen, so compare files by their bits a byte.";
const HEADING: &str = "  block type        offset      bytes bits/byte   header   literals    lengths  distances      extra    end   slack";
/// These are the widths of the columns from header to end.
const PART_WIDTHS: [usize; 6] = [8, 10, 10, 10, 10, 6];

pub struct TextList<W> {
    out: W,
    charset: Charset,
    blocks: u64,
    total: Spending,
}

impl<W: Write> TextList<W> {
    pub fn new(out: W, charset: Charset) -> Self {
        Self {
            out,
            charset,
            blocks: 0,
            total: Spending::default(),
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
    fn next_cell(&mut self, value: impl ToCompactString, width: usize) -> io::Result<()> {
        self.out.write_all(b" ")?;
        self.cell(value, width)
    }

    fn figures(&mut self, spending: &Spending) -> io::Result<()> {
        self.next_cell(spending.bytes, 10)?;
        self.next_cell(bits_per_byte(spending.bits(), spending.bytes), 9)?;
        for ((_, bits), width) in spending.parts().into_iter().zip(PART_WIDTHS) {
            self.next_cell(bits, width)?;
        }
        self.next_cell(spending.slack(), 7)
    }
}

impl<W: Write> Listing for TextList<W> {
    type Error = io::Error;

    fn stream(&mut self, title: String) -> io::Result<()> {
        writeln!(self.out, "{}", self.charset.safe(&title))
    }

    fn block(&mut self, block: &Block) -> io::Result<()> {
        let Some(kind) = block.kind else {
            return Ok(());
        };
        if self.blocks == 0 {
            writeln!(self.out, "{HEADING}")?;
        }
        let spending = block.spending();
        self.blocks += 1;
        self.total += spending;
        self.cell(self.blocks, 7)?;
        write!(self.out, " {kind:7}")?;
        self.next_cell(block.place.byte, 10)?;
        self.figures(&spending)?;
        writeln!(
            self.out,
            "{}",
            if block.is_whole { "" } else { "  (cut short)" }
        )
    }

    fn finish(mut self, _damage: Option<&Damage>) -> io::Result<()> {
        if self.blocks == 0 {
            return Ok(());
        }
        let total = self.total;
        write!(self.out, "{:>7} {:18}", "all", "")?;
        self.figures(&total)?;
        let counts = format!(
            "{} with {} and {} {}.",
            count_of(self.blocks, "block"),
            count_of(total.literals, "literal"),
            total.matches,
            if total.matches == 1 {
                "match"
            } else {
                "matches"
            }
        );
        writeln!(self.out, "\n")?;
        paragraph(
            &mut self.out,
            &format!("{counts} {ABOUT_SLACK}"),
            "",
            self.charset,
        )
    }
}
