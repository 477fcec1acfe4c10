//! The blocks of one DEFLATE stream (RFC 1951, 3.2).

use std::sync::LazyLock;

use strum::VariantArray;

use super::bits::BitReader;
use super::block::{Block, Usage};
use super::decoder::CanonicalDecoder;
use super::fault::Fault;
use super::field::FieldMeaning;
use super::header;
use super::history::{Checksum, History, REACH, Sums};
use crate::formats::deflate::format::{
    BlockKind, CodeKind, END_OF_BLOCK, FIXED_DISTANCE_LENGTHS, FIXED_LITERAL_LENGTHS,
};

/// These decode the literal/length code and the distance code of a fixed block.
static FIXED: LazyLock<[CanonicalDecoder; 2]> = LazyLock::new(|| {
    let decoder = |code_kind, lengths: &[u8]| {
        CanonicalDecoder::new(code_kind, lengths).expect("the fixed codes are complete")
    };
    [
        decoder(CodeKind::Literal, &FIXED_LITERAL_LENGTHS),
        decoder(CodeKind::Distance, &FIXED_DISTANCE_LENGTHS),
    ]
});

/// It ends at a whole byte.
pub fn inflate(input: &mut BitReader, checksum: Checksum) -> Result<Sums, Fault> {
    let mut history = History::new(checksum);
    loop {
        input.reporter.wants_fields = input.reporter.listener.begin_block(history.last(REACH));
        let start = input.bits_read;
        let yielded = history.len();
        let block = Block {
            place: input.place(),
            ..Block::default()
        };
        let mut reader = BlockReader {
            input,
            history: &mut history,
            block,
            data_start: None,
        };
        let outcome = reader.read();
        let BlockReader {
            mut block,
            data_start,
            ..
        } = reader;
        let data_start = data_start.unwrap_or(input.bits_read);
        block.header_bits = data_start - start;
        block.data_bits = input.bits_read - data_start;
        block.bytes = history.len() - yielded;
        block.is_whole = outcome.is_ok();
        input.reporter.listener.block(block);
        if outcome? {
            input.align()?;
            return Ok(history.finish());
        }
        if input.reporter.listener.has_enough() {
            return Err(Fault::Stopped);
        }
    }
}

struct BlockReader<'a, 'b, 'r> {
    input: &'a mut BitReader<'b, 'r>,
    history: &'a mut History,
    block: Block,
    /// The data starts after this many bits of the stream.
    data_start: Option<u64>,
}

impl BlockReader<'_, '_, '_> {
    /// Returns whether it is the last block.
    fn read(&mut self) -> Result<bool, Fault> {
        let is_final = self.input.field(1, FieldMeaning::IsFinal)? == 1;
        self.block.place = self.input.reporter.field.place;
        self.block.kind = BlockKind::VARIANTS
            .get(self.input.field(2, FieldMeaning::Kind)?)
            .copied();
        match self.block.kind.ok_or(Fault::ReservedKind)? {
            BlockKind::Stored => self.stored()?,
            BlockKind::Fixed => {
                *self.block.usage_mut(CodeKind::Literal) = Usage::of(FIXED_LITERAL_LENGTHS.into());
                *self.block.usage_mut(CodeKind::Distance) =
                    Usage::of(FIXED_DISTANCE_LENGTHS.into());
                self.coded(&FIXED)?;
            }
            BlockKind::Dynamic => {
                let decoders = header::read(self.input, &mut self.block)?;
                self.coded(&decoders)?;
            }
        }
        Ok(is_final)
    }

    /// Reads the bytes as they are, after their count and its complement.
    fn stored(&mut self) -> Result<(), Fault> {
        self.input.align()?;
        let length = self.input.field(16, FieldMeaning::StoredLength)?;
        let check = self.input.field(16, FieldMeaning::StoredCheck)?;
        if check != length ^ 0xffff {
            return Err(Fault::StoredCheck { length, check });
        }
        self.data_start = Some(self.input.bits_read);
        let end = self.history.len() + length as u64;
        while let left @ 1.. = (end - self.history.len()) as usize {
            if self.input.reporter.wants_fields {
                let byte = self.input.field(8, FieldMeaning::StoredByte)?;
                self.history.push(byte as u8);
                self.report_output(1);
            } else {
                let (bytes, _) = self.input.window()?;
                let count = left.min(bytes.len());
                self.history.extend(&bytes[..count]);
                self.input.advance(8 * count);
            }
        }
        self.history.tidy();
        Ok(())
    }

    /// Reads literals, and matches that each are a length and a distance back, up to the
    /// end-of-block word.
    fn coded(&mut self, decoders: &[CanonicalDecoder; 2]) -> Result<(), Fault> {
        let [literals, distances] = decoders;
        self.data_start = Some(self.input.bits_read);
        loop {
            if !self.input.reporter.wants_fields {
                self.skim(decoders)?;
            }
            match self.word(literals)? {
                (END_OF_BLOCK, _) => return Ok(()),
                (literal @ ..END_OF_BLOCK, _) => {
                    self.history.push(literal as u8);
                    self.report_output(1);
                }
                (_, length) => {
                    let (_, distance) = self.word(distances)?;
                    if !self.history.copy(distance, length) {
                        return Err(Fault::TooFarBack {
                            distance,
                            available: self.history.len(),
                        });
                    }
                    self.report_output(length);
                }
            }
            self.history.tidy();
        }
    }

    /// Reads a symbol, and the number that it stands for. A literal stands for itself.
    fn word(&mut self, decoder: &CanonicalDecoder) -> Result<(usize, usize), Fault> {
        let code_kind = decoder.code_kind;
        let (symbol, number) = decoder.read(self.input)?;
        self.block.usage_mut(code_kind).counts[symbol] += 1;
        self.input.end_field(
            FieldMeaning::Word {
                code_kind,
                symbol: symbol as u16,
            },
            number.unwrap_or(symbol),
        )?;
        let is_literal = code_kind == CodeKind::Literal && symbol <= END_OF_BLOCK;
        let value = number.or(is_literal.then_some(symbol));
        Ok((
            symbol,
            value.ok_or(Fault::UnusedSymbol { code_kind, symbol })?,
        ))
    }

    /// Reads literals and matches quickly, for as long as nothing is special. It leaves the end of
    /// the block, of the window and any fault to be read a bit at a time.
    fn skim(&mut self, [literals, distances]: &[CanonicalDecoder; 2]) -> Result<(), Fault> {
        let [literal_usage, distance_usage, _] = &mut self.block.usages;
        let (bytes, start) = self.input.window()?;
        let mut at = start;
        // Eight bytes hold the longest match, 48 bits, wherever in the first it starts.
        while let Some(&next) = bytes[at / 8..].first_chunk() {
            let bits = u64::from_le_bytes(next) >> (at % 8);
            let Some(first) = literals.look(bits) else {
                break;
            };
            if let Ok(literal) = u8::try_from(first.symbol) {
                self.history.push(literal);
                at += usize::from(first.length);
            } else {
                let (length, used) = first.number(bits);
                let Some(second) = distances.look(bits >> used) else {
                    break;
                };
                let (distance, more) = second.number(bits >> used);
                if length == 0 || distance == 0 || !self.history.copy(distance, length) {
                    break;
                }
                distance_usage.counts[usize::from(second.symbol)] += 1;
                at += used + more;
            }
            literal_usage.counts[usize::from(first.symbol)] += 1;
            self.history.tidy();
        }
        self.input.advance(at - start);
        Ok(())
    }

    fn report_output(&mut self, count: usize) {
        if self.input.reporter.wants_fields {
            self.input
                .reporter
                .listener
                .output(self.history.last(count));
        }
    }
}
