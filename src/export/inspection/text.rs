//! A line for each block, and one for them all.

use std::io::{self, Write};

use super::listing::Listing;
use crate::deflate::read::{Block, Damage, Spending};
use crate::export::table::paragraph;
use crate::layout::{Charset, count_of};
use crate::lesson::dissection::bits_per_byte;

const ABOUT_SLACK: &str = "From header to end, the columns are bits. Slack is what a block's three codes take beyond Huffman's for the same counts. It says nothing of how well the matches were chosen, so compare files by their bits a byte.";
const HEADING: &str = "  block type        offset      bytes bits/byte   header   literals    lengths  distances      extra    end   slack";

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

    fn figures(&mut self, spending: &Spending) -> io::Result<()> {
        let [header, literals, lengths, distances, extra, end] =
            spending.parts().map(|(_, bits)| bits);
        let rate = bits_per_byte(spending.bits(), spending.bytes);
        write!(
            self.out,
            " {:10} {rate:>9} {header:8} {literals:10} {lengths:10} {distances:10} {extra:10} {end:6} {:7}",
            spending.bytes,
            spending.slack()
        )
    }
}

impl<W: Write> Listing for TextList<W> {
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
        write!(
            self.out,
            "{:7} {kind:7} {:10}",
            self.blocks, block.place.byte
        )?;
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
