//! The blocks, for a program.

use std::cell::{Cell, RefCell};
use std::io::{self, Read, Write};

use serde::ser::{SerializeMap, SerializeSeq};
use serde::{Serialize, Serializer};
use serde_json::json;

use super::listing::{Listed, Listing, list};
use crate::export::json::write_object;
use crate::formats::deflate::read::{Block, Damage, Spending, Start};
use crate::formats::deflate::{BlockKind, CodeKind};

#[derive(Serialize)]
struct BlockFigures {
    bytes: u64,
    header_bits: u64,
    literal_bits: u64,
    length_bits: u64,
    distance_bits: u64,
    extra_bits: u64,
    end_bits: u64,
    slack_bits: u64,
    literals: u64,
    matches: u64,
}

impl From<Spending> for BlockFigures {
    fn from(spending: Spending) -> Self {
        let Spending {
            header_bits,
            literal_bits,
            length_bits,
            distance_bits,
            extra_bits,
            end_bits,
            literals,
            matches,
            bytes,
            ..
        } = spending;
        Self {
            bytes,
            header_bits,
            literal_bits,
            length_bits,
            distance_bits,
            extra_bits,
            end_bits,
            slack_bits: spending.slack(),
            literals,
            matches,
        }
    }
}

#[derive(Serialize)]
struct Lengths<'a> {
    literal_lengths: &'a [u8],
    distance_lengths: &'a [u8],
    code_length_lengths: &'a [u8],
}

#[derive(Serialize)]
struct BlockRecord<'a> {
    r#type: String,
    offset: u64,
    bit: u8,
    data_bits: u64,
    #[serde(flatten)]
    figures: BlockFigures,
    complete: bool,
    stream: &'a str,
    #[serde(flatten)]
    lengths: Option<Lengths<'a>>,
}

/// Lists the blocks as they are read, and then their total and any damage.
pub fn list_as_json(file: impl Read, start: Start, out: impl Write) -> io::Result<Listed> {
    write_object(out, |object| {
        let blocks = Blocks {
            file: RefCell::new(file),
            start,
            total: Cell::default(),
            listed: Cell::default(),
        };
        object.serialize_entry("blocks", &blocks)?;
        object.serialize_entry("total", &BlockFigures::from(blocks.total.get()))?;
        let listed = blocks.listed.into_inner();
        if let Some(Damage {
            place,
            offset,
            fault,
        }) = &listed.damage
        {
            let error = json!({
                "offset": offset,
                "byte": place.map(|place| place.byte),
                "bit": place.map(|place| place.bit),
                "cause": fault.to_string(),
            });
            object.serialize_entry("error", &error)?;
        }
        Ok(listed)
    })
}

/// The file is read while this array is written, and what was found stays here for what follows it.
struct Blocks<R> {
    file: RefCell<R>,
    start: Start,
    total: Cell<Spending>,
    listed: Cell<Listed>,
}

impl<R: Read> Serialize for Blocks<R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut array = serializer.serialize_seq(None)?;
        let mut total = Spending::default();
        let records = Records {
            array: &mut array,
            stream: String::new(),
            total: &mut total,
        };
        self.listed
            .set(list(&mut *self.file.borrow_mut(), self.start, records)?);
        self.total.set(total);
        array.end()
    }
}

struct Records<'a, A> {
    array: &'a mut A,
    stream: String,
    total: &'a mut Spending,
}

impl<A: SerializeSeq> Listing for Records<'_, A> {
    type Error = A::Error;

    fn stream(&mut self, title: String) -> Result<(), A::Error> {
        self.stream = title;
        Ok(())
    }

    fn block(&mut self, block: &Block) -> Result<(), A::Error> {
        let Some(kind) = block.kind else {
            return Ok(());
        };
        let spending = block.spending();
        *self.total += spending;
        let of = |code_kind| &block.usage(code_kind).lengths[..];
        let lengths = || Lengths {
            literal_lengths: of(CodeKind::Literal),
            distance_lengths: of(CodeKind::Distance),
            code_length_lengths: of(CodeKind::CodeLength),
        };
        self.array.serialize_element(&BlockRecord {
            r#type: kind.to_string(),
            offset: block.place.byte,
            bit: block.place.bit,
            data_bits: block.data_bits,
            figures: spending.into(),
            complete: block.is_whole,
            stream: &self.stream,
            lengths: (kind == BlockKind::Dynamic).then(lengths),
        })
    }

    fn finish(self, _damage: Option<&Damage>) -> Result<(), A::Error> {
        Ok(())
    }
}
