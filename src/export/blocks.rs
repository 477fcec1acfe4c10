//! The blocks of a compressed file, listed as they are read.

use std::io::{self, Write};
use std::ops::ControlFlow;

use serde_json::json;

use super::ReportFormat;
use super::json::Object;
use crate::deflate::read::{Block, Damage, Listener};
use crate::deflate::{BlockKind, CodeKind};
use crate::layout::{Charset, count_of};

enum Sink<W> {
    Text(W, Charset),
    Json(Object<W>),
}

#[derive(Default)]
struct Sums {
    header_bits: u64,
    data_bits: u64,
    bytes: u64,
}

pub struct BlockList<W> {
    sink: Sink<W>,
    stream: String,
    blocks: u64,
    sums: Sums,
    outcome: io::Result<()>,
}

impl<W: Write> BlockList<W> {
    pub fn new(out: W, format: ReportFormat, charset: Charset) -> Self {
        let mut sink = if format == ReportFormat::Text {
            Sink::Text(out, charset)
        } else {
            Sink::Json(Object::new(out))
        };
        let outcome = if let Sink::Json(object) = &mut sink {
            object.begin_list("blocks")
        } else {
            Ok(())
        };
        Self {
            sink,
            stream: String::new(),
            blocks: 0,
            sums: Sums::default(),
            outcome,
        }
    }

    pub fn finish(self, damage: Option<&Damage>) -> io::Result<()> {
        self.outcome?;
        let Sums {
            header_bits,
            data_bits,
            bytes,
        } = self.sums;
        match self.sink {
            Sink::Text(..) if self.blocks == 0 => Ok(()),
            Sink::Text(mut out, _) => {
                writeln!(
                    out,
                    "{}: {header_bits} header bits and {data_bits} data bits yield {}",
                    count_of(self.blocks, "block"),
                    count_of(bytes, "byte")
                )
            }
            Sink::Json(mut object) => {
                object.end_list()?;
                if let Some(damage) = damage {
                    object.field(
                        "error",
                        json!({"offset": damage.offset, "cause": damage.fault.to_string()}),
                    )?;
                }
                object.end()
            }
        }
    }

    fn write_block(&mut self, block: &Block) -> io::Result<()> {
        let &Block {
            kind,
            offset,
            header_bits,
            data_bits,
            bytes,
            is_whole,
            ..
        } = block;
        match &mut self.sink {
            Sink::Text(out, _) => {
                let literals = block.usage(CodeKind::Literal);
                let excess = literals
                    .fit(CodeKind::Literal)
                    .map_or(String::new(), |fit| fit.excess().to_string());
                let line = format!(
                    "{:>7}  {kind:<7}  {offset:>10}  {header_bits:>11}  {data_bits:>10}  \
                     {bytes:>10}  {excess:>14}",
                    self.blocks
                );
                writeln!(
                    out,
                    "{}{}",
                    line.trim_end(),
                    if is_whole { "" } else { "  (cut short)" }
                )
            }
            Sink::Json(object) => {
                let mut record = json!({
                    "type": kind.to_string(), "bytes": bytes, "offset": offset, "header_bits": header_bits,
                    "data_bits": data_bits, "complete": is_whole, "stream": self.stream,
                });
                if kind == BlockKind::Dynamic {
                    record["literal_lengths"] =
                        block.usage(CodeKind::Literal).lengths.clone().into();
                    record["distance_lengths"] =
                        block.usage(CodeKind::Distance).lengths.clone().into();
                }
                object.item(record)
            }
        }
    }
}

impl<W: Write> Listener for BlockList<W> {
    fn stream(&mut self, title: String) {
        if let (Sink::Text(out, charset), Ok(())) = (&mut self.sink, &self.outcome) {
            let heading =
                "  block  type         offset  header bits   data bits       bytes  bits over best";
            self.outcome = writeln!(out, "{}", charset.safe(&title));
            if self.stream.is_empty() && self.outcome.is_ok() {
                self.outcome = writeln!(out, "{heading}");
            }
        }
        self.stream = title;
    }

    fn block(&mut self, block: Block) -> ControlFlow<()> {
        self.blocks += 1;
        self.sums.header_bits += block.header_bits;
        self.sums.data_bits += block.data_bits;
        self.sums.bytes += block.bytes;
        if self.outcome.is_ok() {
            self.outcome = self.write_block(&block);
        }
        if self.outcome.is_ok() {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    }
}
