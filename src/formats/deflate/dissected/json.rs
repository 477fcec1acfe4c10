//! A DEFLATE block, for a program.

use serde::Serialize;
use serde_json::{Value, json};

use crate::formats::deflate::format::{BlockKind, CodeKind};
use crate::formats::deflate::read::{Block, Spending};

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

/// Returns `None` for a block without a type.
pub fn block(block: &Block, spending: Spending, stream: &str) -> Option<Value> {
    let kind = block.kind?;
    let of = |code_kind| &block.usage(code_kind).lengths[..];
    let lengths = || Lengths {
        literal_lengths: of(CodeKind::Literal),
        distance_lengths: of(CodeKind::Distance),
        code_length_lengths: of(CodeKind::CodeLength),
    };
    let record = BlockRecord {
        r#type: kind.to_string(),
        offset: block.place.byte,
        bit: block.place.bit,
        data_bits: block.data_bits,
        figures: spending.into(),
        complete: block.is_whole,
        stream,
        lengths: (kind == BlockKind::Dynamic).then(lengths),
    };
    Some(json!(record))
}

pub fn total(spending: Spending) -> Value {
    json!(BlockFigures::from(spending))
}
