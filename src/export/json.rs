//! A JSON object written as it is made, a list item to a line, so that no list is held in memory.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::Formatter;

use crate::layout::Charset;

pub struct Object<W> {
    out: W,
    separator: &'static str,
}

impl<W: Write> Object<W> {
    pub fn new(out: W) -> Self {
        Self {
            out,
            separator: "{",
        }
    }

    pub fn field(&mut self, name: &str, value: impl Serialize) -> io::Result<()> {
        write!(
            self.out,
            "{}\n  \"{name}\": ",
            std::mem::replace(&mut self.separator, ",")
        )?;
        self.value(value)
    }

    pub fn list(
        &mut self,
        name: &str,
        items: impl IntoIterator<Item = impl Serialize>,
    ) -> io::Result<()> {
        self.begin_list(name)?;
        items.into_iter().try_for_each(|item| self.item(item))?;
        self.end_list()
    }

    pub fn begin_list(&mut self, name: &str) -> io::Result<()> {
        write!(
            self.out,
            "{}\n  \"{name}\": [",
            std::mem::take(&mut self.separator)
        )
    }

    pub fn item(&mut self, item: impl Serialize) -> io::Result<()> {
        write!(
            self.out,
            "{}\n    ",
            std::mem::replace(&mut self.separator, ",")
        )?;
        self.value(item)
    }

    pub fn end_list(&mut self) -> io::Result<()> {
        let is_empty = std::mem::replace(&mut self.separator, ",").is_empty();
        write!(self.out, "{}]", if is_empty { "" } else { "\n  " })
    }

    pub fn end(mut self) -> io::Result<()> {
        writeln!(self.out, "\n}}")
    }

    fn value(&mut self, value: impl Serialize) -> io::Result<()> {
        Ok(value.serialize(&mut serde_json::Serializer::with_formatter(
            &mut self.out,
            Spaced,
        ))?)
    }
}

/// One line with spaces, and safe to print on a terminal.
struct Spaced;

impl Formatter for Spaced {
    fn begin_array_value<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        is_first: bool,
    ) -> io::Result<()> {
        out.write_all(if is_first { b"" } else { b", " })
    }

    fn begin_object_key<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        is_first: bool,
    ) -> io::Result<()> {
        self.begin_array_value(out, is_first)
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    fn write_string_fragment<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        if !text.contains(Charset::is_hazard) {
            return out.write_all(text.as_bytes());
        }
        text.chars()
            .try_for_each(|character| match Charset::is_hazard(character) {
                true => write!(out, "\\u{:04x}", u32::from(character)),
                false => write!(out, "{character}"),
            })
    }
}
