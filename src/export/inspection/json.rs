//! The blocks, for a program.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::json;

use super::listing::Listing;
use crate::deflate::read::{Block, Damage, Spending};
use crate::deflate::{BlockKind, CodeKind};
use crate::export::json::Object;

#[derive(Serialize)]
struct Figures {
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

impl From<Spending> for Figures {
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
struct Record<'a> {
    r#type: String,
    offset: u64,
    bit: u8,
    data_bits: u64,
    #[serde(flatten)]
    figures: Figures,
    complete: bool,
    stream: &'a str,
    #[serde(flatten)]
    lengths: Option<Lengths<'a>>,
}

pub struct JsonList<W> {
    object: Object<W>,
    stream: String,
    total: Spending,
}

impl<W: Write> JsonList<W> {
    pub fn begin(out: W) -> io::Result<Self> {
        let mut object = Object::new(out);
        object.begin_list("blocks")?;
        Ok(Self {
            object,
            stream: String::new(),
            total: Spending::default(),
        })
    }
}

impl<W: Write> Listing for JsonList<W> {
    fn stream(&mut self, title: String) -> io::Result<()> {
        self.stream = title;
        Ok(())
    }

    fn block(&mut self, block: &Block) -> io::Result<()> {
        let Some(kind) = block.kind else {
            return Ok(());
        };
        let spending = block.spending();
        self.total += spending;
        let of = |code_kind| &block.usage(code_kind).lengths[..];
        let lengths = || Lengths {
            literal_lengths: of(CodeKind::Literal),
            distance_lengths: of(CodeKind::Distance),
            code_length_lengths: of(CodeKind::CodeLength),
        };
        self.object.item(Record {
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

    fn finish(mut self, damage: Option<&Damage>) -> io::Result<()> {
        self.object.end_list()?;
        self.object.field("total", Figures::from(self.total))?;
        if let Some(Damage {
            place,
            offset,
            fault,
        }) = damage
        {
            let error = json!({"offset": offset, "byte": place.map(|place| place.byte), "bit": place.map(|place| place.bit), "cause": fault.to_string()});
            self.object.field("error", error)?;
        }
        self.object.end()
    }
}
