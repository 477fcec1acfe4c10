//! JSON for people and programs alike. serde_json writes it as it is made, so no list is held in memory.

use std::cell::RefCell;
use std::io::{self, Write};

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};
use serde_json::ser::Formatter;

use crate::layout::Charset;

/// The outermost object of a document, to which entries are added in their order.
pub type Object<'a, W> =
    <&'a mut serde_json::Serializer<W, ItemPerLine> as Serializer>::SerializeMap;

pub fn write_object<W: Write, T>(
    out: W,
    add_entries: impl FnOnce(&mut Object<W>) -> serde_json::Result<T>,
) -> io::Result<T> {
    let mut serializer = serde_json::Serializer::with_formatter(out, ItemPerLine::default());
    let mut object = serializer.serialize_map(None)?;
    let result = add_entries(&mut object)?;
    object.end()?;
    writeln!(serializer.into_inner())?;
    Ok(result)
}

/// Makes an array of an iterator's items, which are made only as they are written.
pub fn list(items: impl Iterator<Item = impl Serialize>) -> impl Serialize {
    struct Items<I>(RefCell<I>);

    impl<I: Iterator<Item: Serialize>> Serialize for Items<I> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_seq(&mut *self.0.borrow_mut())
        }
    }

    Items(RefCell::new(items))
}

/// Gives a line to each entry of the document, and to each item of an array in it. All that lies
/// deeper stays on that line. Characters that could command a terminal are escaped.
#[derive(Default)]
pub struct ItemPerLine {
    depth: usize,
    has_items: bool,
}

impl Formatter for ItemPerLine {
    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        out.write_all(b"{")
    }

    fn begin_object_key<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        is_first: bool,
    ) -> io::Result<()> {
        out.write_all(match (self.depth, is_first) {
            (1, true) => b"\n  ",
            (1, false) => b",\n  ",
            (_, true) => b"",
            (_, false) => b", ",
        })
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth -= 1;
        out.write_all(if self.depth == 0 { b"\n}" } else { b"}" })
    }

    fn begin_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        self.has_items = false;
        out.write_all(b"[")
    }

    fn begin_array_value<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        is_first: bool,
    ) -> io::Result<()> {
        out.write_all(match (self.depth, is_first) {
            (2, true) => b"\n    ",
            (2, false) => b",\n    ",
            (_, true) => b"",
            (_, false) => b", ",
        })
    }

    fn end_array_value<W: ?Sized + Write>(&mut self, _out: &mut W) -> io::Result<()> {
        self.has_items = true;
        Ok(())
    }

    fn end_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth -= 1;
        out.write_all(if self.depth == 1 && self.has_items {
            b"\n  ]"
        } else {
            b"]"
        })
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
