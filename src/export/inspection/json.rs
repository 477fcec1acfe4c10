//! The blocks, for a program. Each format has its own fields for them.

use std::cell::{Cell, RefCell};
use std::io::{self, Read, Write};

use serde::ser::{SerializeMap, SerializeSeq};
use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::listing::{Listed, Listing, list};
use crate::export::json::write_object;
use crate::formats::{Comparison, Damage, Detail, Difference, FileFormat};

/// Lists the blocks as they are read, and then their total, any damage and any comparison.
pub fn list_as_json(
    format: &dyn FileFormat,
    file: impl Read,
    comparison: Option<&Comparison>,
    out: impl Write,
) -> io::Result<Listed> {
    write_object(out, |object| {
        let blocks = Blocks {
            format,
            file: RefCell::new(file),
            listed: Cell::default(),
        };
        object.serialize_entry(&format!("{}s", format.legend().block_name), &blocks)?;
        let listed = blocks.listed.into_inner();
        object.serialize_entry("total", &listed.total)?;
        if let Some(damage) = &listed.damage {
            object.serialize_entry("error", &damage_json(damage))?;
        }
        if let Some(Comparison { difference }) = comparison {
            object.serialize_entry("difference", &difference.as_ref().map(difference_json))?;
        }
        Ok(listed)
    })
}

fn damage_json(
    Damage {
        place,
        offset,
        cause,
        ..
    }: &Damage,
) -> Value {
    json!({
        "offset": offset,
        "byte": place.map(|place| place.byte),
        "bit": place.map(|place| place.bit),
        "cause": cause,
    })
}

fn difference_json(difference: &Difference) -> Value {
    let Difference { place, output, .. } = difference;
    json!({ "byte": place.byte, "bit": place.bit, "output": output, "meaning": difference.tell() })
}

/// The file is read while this array is written, and what was found stays here for what follows it.
struct Blocks<'a, R> {
    format: &'a dyn FileFormat,
    file: RefCell<R>,
    listed: Cell<Listed>,
}

impl<R: Read> Serialize for Blocks<'_, R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut array = serializer.serialize_seq(None)?;
        let file = &mut *self.file.borrow_mut();
        self.listed
            .set(list(self.format, file, Records(&mut array))?);
        array.end()
    }
}

struct Records<'a, A>(&'a mut A);

impl<A: SerializeSeq> Listing for Records<'_, A> {
    type Error = A::Error;

    fn wants(&self) -> Detail {
        Detail::Json
    }

    fn block_json(&mut self, block: Value) -> Result<(), A::Error> {
        self.0.serialize_element(&block)
    }
}
