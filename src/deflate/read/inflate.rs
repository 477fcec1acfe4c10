//! The blocks of one DEFLATE stream (RFC 1951, 3.2).

use std::io::Read;

use strum::VariantArray;

use super::bits::BitReader;
use super::decoder::CanonicalDecoder;
use super::history::{Checksums, History};
use super::{Block, Fault, Field, FieldMeaning, Listener, Trace, Usage};
use crate::deflate::format::{
    CODE_LENGTH_ORDER, END_OF_BLOCK, FIXED_DISTANCE_LENGTHS, fixed_literal_lengths,
};
use crate::deflate::{BlockKind, CodeKind};

/// A header has the bits to declare more, but the symbols beyond these mean nothing.
const MOST_LITERAL_LENGTHS: usize = 286;
const MOST_DISTANCE_LENGTHS: usize = 30;

pub fn inflate(
    input: &mut BitReader<impl Read>,
    listener: &mut dyn Listener,
) -> Result<Checksums, Fault> {
    let mut history = History::default();
    loop {
        let trace = listener.wants_trace().then(Trace::default);
        if trace.is_some() {
            input.start_log();
        }
        let start = input.bits_read();
        let offset = input.bit_offset();
        let yielded = history.len();
        let mut reader = BlockReader {
            input,
            history: &mut history,
            usages: std::array::from_fn(|_| Usage::default()),
            trace,
            start,
            data_start: None,
        };
        let is_final = reader.field(1, FieldMeaning::IsFinal)? == 1;
        let kind = *BlockKind::VARIANTS
            .get(reader.field(2, FieldMeaning::Kind)?)
            .ok_or(Fault::Invalid("a block has the reserved type 3"))?;
        let outcome = if kind == BlockKind::Stored {
            reader.stored()
        } else {
            reader.coded(kind)
        };

        reader.close_log();
        let end = reader.input.bits_read();
        let BlockReader {
            usages,
            trace,
            data_start,
            ..
        } = reader;
        let data_start = data_start.unwrap_or(end);
        let header_bits = data_start - start;
        let data_bits = end - data_start;
        let bytes = history.len() - yielded;
        let flow = listener.block(Block {
            kind,
            offset,
            header_bits,
            data_bits,
            bytes,
            is_whole: outcome.is_ok(),
            usages,
            trace,
        });
        outcome?;
        if flow.is_break() {
            return Err(Fault::Stopped);
        }
        if is_final {
            input.align();
            return Ok(history.finish());
        }
    }
}

/// Reads one block.
struct BlockReader<'a, R> {
    input: &'a mut BitReader<R>,
    history: &'a mut History,
    usages: [Usage; 3],
    trace: Option<Trace>,
    /// In bits of the stream.
    start: u64,
    data_start: Option<u64>,
}

impl<R: Read> BlockReader<'_, R> {
    /// The bytes as they are, after their count and its complement.
    fn stored(&mut self) -> Result<(), Fault> {
        self.input.align();
        let length = self.field(16, FieldMeaning::StoredLength)?;
        if self.field(16, FieldMeaning::StoredCheck)? != length ^ 0xffff {
            return Err(Fault::Invalid(
                "a stored block's length does not match its complement",
            ));
        }
        self.data_start = Some(self.input.bits_read());
        for _ in 0..length {
            let byte = self.field(8, FieldMeaning::StoredByte)?;
            self.history.push(byte as u8);
            self.note_output(1);
        }
        Ok(())
    }

    /// Literals, and matches that each are a length and a distance back, up to the end-of-block
    /// word.
    fn coded(&mut self, kind: BlockKind) -> Result<(), Fault> {
        let (literals, distances) = match kind {
            BlockKind::Dynamic => self.declared_lengths()?,
            _ => (
                fixed_literal_lengths().into(),
                FIXED_DISTANCE_LENGTHS.into(),
            ),
        };
        let literals = self.decoder(CodeKind::Literal, literals)?;
        let distances = self.decoder(CodeKind::Distance, distances)?;
        self.data_start = Some(self.input.bits_read());
        loop {
            match self.word(&literals)? {
                (END_OF_BLOCK, _) => return Ok(()),
                (literal @ ..END_OF_BLOCK, _) => {
                    self.history.push(literal as u8);
                    self.note_output(1);
                }
                (_, length) => {
                    let length = length.ok_or(Fault::NoSuchWord(CodeKind::Literal))?;
                    let distance = self
                        .word(&distances)?
                        .1
                        .ok_or(Fault::NoSuchWord(CodeKind::Distance))?;
                    self.history.copy(distance, length)?;
                    self.note_output(length);
                }
            }
        }
    }

    /// The lengths of both codes come as one list, itself Huffman coded, in which a repeat may run
    /// from the first code into the second.
    fn declared_lengths(&mut self) -> Result<(Vec<u8>, Vec<u8>), Fault> {
        let mut count = |bits, code_kind: CodeKind| {
            self.field(bits, FieldMeaning::Count(code_kind))
                .map(|more| code_kind.fewest_lengths() + more)
        };
        let literals = count(5, CodeKind::Literal)?;
        let distances = count(5, CodeKind::Distance)?;
        let listed = count(4, CodeKind::CodeLength)?;
        if literals > MOST_LITERAL_LENGTHS || distances > MOST_DISTANCE_LENGTHS {
            return Err(Fault::Invalid(
                "a block declares more symbols than DEFLATE has",
            ));
        }
        let mut own_lengths = vec![0; CODE_LENGTH_ORDER.len()];
        for &symbol in &CODE_LENGTH_ORDER[..listed] {
            own_lengths[symbol] = self.field(3, FieldMeaning::LengthOf(symbol))? as u8;
        }
        let decoder = self.decoder(CodeKind::CodeLength, own_lengths)?;

        let mut lengths = Vec::new();
        while lengths.len() < literals + distances {
            let (length, times) = match self.word(&decoder)? {
                (16, Some(times)) => (
                    *lengths
                        .last()
                        .ok_or(Fault::Invalid("the first code length is a repeat"))?,
                    times,
                ),
                (_, Some(times)) => (0, times),
                (length, None) => (length as u8, 1),
            };
            lengths.resize(lengths.len() + times, length);
        }
        if lengths.len() > literals + distances {
            return Err(Fault::Invalid("a repeat runs past the last code length"));
        }
        if lengths[END_OF_BLOCK] == 0 {
            return Err(Fault::Invalid("a block has no end-of-block word"));
        }
        let distance_lengths = lengths.split_off(literals);
        Ok((lengths, distance_lengths))
    }

    fn decoder(
        &mut self,
        code_kind: CodeKind,
        lengths: Vec<u8>,
    ) -> Result<CanonicalDecoder, Fault> {
        let decoder = CanonicalDecoder::new(code_kind, &lengths)?;
        self.usages[code_kind as usize] = Usage {
            counts: vec![0; lengths.len()],
            lengths,
        };
        Ok(decoder)
    }

    fn field(&mut self, bits: u32, meaning: FieldMeaning) -> Result<usize, Fault> {
        let from = self.position();
        let value = self.input.number(bits)?;
        self.note(from, meaning, value);
        Ok(value)
    }

    /// A symbol, and the number that it stands for, if it stands for one.
    #[inline]
    fn word(&mut self, decoder: &CanonicalDecoder) -> Result<(usize, Option<usize>), Fault> {
        let from = self.position();
        let code_kind = decoder.code_kind;
        let symbol = decoder.read(self.input)?;
        self.usages[code_kind as usize].counts[symbol] += 1;
        let number = match code_kind.span(symbol) {
            Some(span) => Some(span.base + self.input.number(span.extra_bits)?),
            None => None,
        };
        self.note(
            from,
            FieldMeaning::Word { code_kind, symbol },
            number.unwrap_or(symbol),
        );
        Ok((symbol, number))
    }

    fn position(&self) -> (u64, u64) {
        (self.input.bits_read(), self.input.bit_offset())
    }

    #[inline]
    fn note(&mut self, (from, offset): (u64, u64), meaning: FieldMeaning, value: usize) {
        match &mut self.trace {
            Some(trace) if trace.is_full() => self.close_log(),
            Some(trace) => {
                let start = (from - self.start / 8 * 8) as u32;
                let bits = (self.input.bits_read() - from) as u32;
                trace.fields.push(Field {
                    meaning,
                    value: value as u32,
                    start,
                    bits,
                    offset,
                    yielded: trace.output.len() as u32,
                });
            }
            None => {}
        }
    }

    #[inline]
    fn note_output(&mut self, count: usize) {
        if let Some(trace) = self.trace.as_mut().filter(|trace| !trace.is_full()) {
            trace.output.extend(self.history.last(count));
            if let Some(field) = trace.fields.last_mut() {
                field.yielded += count as u32;
            }
        }
    }

    fn close_log(&mut self) {
        if let (Some(trace), Some(bytes)) = (&mut self.trace, self.input.log.take()) {
            trace.bytes = bytes;
        }
    }
}
