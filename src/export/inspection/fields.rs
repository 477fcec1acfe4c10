//! A line for each field, so that streams can be searched and compared with ordinary tools.

use std::io::{self, Write};

use super::listing::Listing;
use crate::formats::{Detail, FieldLine};
use crate::layout::Charset;

pub struct FieldList<W> {
    out: W,
    charset: Charset,
}

impl<W: Write> FieldList<W> {
    pub fn new(out: W, charset: Charset) -> Self {
        Self { out, charset }
    }
}

impl<W: Write> Listing for FieldList<W> {
    type Error = io::Error;

    fn wants(&self) -> Detail {
        Detail::Fields(self.charset)
    }

    fn entry(&mut self, title: String) -> io::Result<()> {
        writeln!(self.out, "# {}", self.charset.safe(&title))?;
        writeln!(self.out, "# place\tbits as read\tsymbol\tmeaning\toutput")
    }

    fn field(&mut self, field: FieldLine) -> io::Result<()> {
        let FieldLine {
            place,
            word,
            number,
            meaning,
            ..
        } = field;
        let gap = if word.is_empty() || number.is_empty() {
            ""
        } else {
            "+"
        };
        let bits = format!("{word}{gap}{number}");
        let [symbol, output] = [field.symbol, field.output]
            .map(|number| number.map_or("-".into(), |number| number.to_string()));
        writeln!(
            self.out,
            "{}.{}\t{bits:15}\t{symbol}\t{meaning}\t{output}",
            place.byte, place.bit
        )
    }
}
