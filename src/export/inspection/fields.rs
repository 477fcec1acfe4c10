//! A line for each field, so that streams can be searched and compared with ordinary tools.

use std::io::{self, Write};

use super::listing::Listing;
use crate::formats::deflate::dissected::fields::{name, word_and_number};
use crate::formats::deflate::read::{Damage, Field};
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

    fn stream(&mut self, title: String) -> io::Result<()> {
        writeln!(self.out, "# {}", self.charset.safe(&title))?;
        writeln!(self.out, "# place\tbits as read\tsymbol\tmeaning")
    }

    fn wants_fields(&self) -> bool {
        true
    }

    fn field(&mut self, field: &Field) -> io::Result<()> {
        let (word, number) = word_and_number(field);
        let gap = if word.is_empty() || number.is_empty() {
            ""
        } else {
            "+"
        };
        let symbol = field
            .word()
            .map_or("-".into(), |(_, symbol)| symbol.to_string());
        let bits = format!("{word}{gap}{number}");
        writeln!(
            self.out,
            "{}.{}\t{bits:15}\t{symbol}\t{}",
            field.place.byte,
            field.place.bit,
            name(field, self.charset)
        )
    }

    fn finish(self, _damage: Option<&Damage>) -> io::Result<()> {
        Ok(())
    }
}
