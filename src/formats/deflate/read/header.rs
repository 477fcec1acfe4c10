//! The header of a dynamic block (RFC 1951, 3.2.7).

use super::bits::BitReader;
use super::block::{Block, Usage};
use super::decoder::CanonicalDecoder;
use super::fault::Fault;
use super::field::FieldMeaning;
use crate::formats::deflate::format::{CODE_LENGTH_ORDER, CodeKind, END_OF_BLOCK};

/// A header has the bits to declare more, but the symbols beyond these mean nothing.
const MOST_LITERAL_LENGTHS: usize = 286;
const MOST_DISTANCE_LENGTHS: usize = 30;
const REPEAT: usize = 16;

/// Returns the decoders of the literal/length and the distance code. Every length that is read
/// goes into the block, whatever fault follows.
pub fn read(input: &mut BitReader, block: &mut Block) -> Result<[CanonicalDecoder; 2], Fault> {
    let literals = count(input, CodeKind::Literal, 5, MOST_LITERAL_LENGTHS)?;
    let distances = count(input, CodeKind::Distance, 5, MOST_DISTANCE_LENGTHS)?;
    let listed = count(input, CodeKind::CodeLength, 4, CODE_LENGTH_ORDER.len())?;

    let own = block.usage_mut(CodeKind::CodeLength);
    *own = Usage::of(vec![0; CODE_LENGTH_ORDER.len()]);
    for &symbol in &CODE_LENGTH_ORDER[..listed] {
        own.lengths[symbol] = input.field(3, FieldMeaning::LengthOf(symbol as u16))? as u8;
    }

    let mut lengths = Vec::new();
    let outcome = read_lengths(input, own, [literals, distances], &mut lengths);
    *block.usage_mut(CodeKind::Distance) =
        Usage::of(lengths.split_off(literals.min(lengths.len())));
    *block.usage_mut(CodeKind::Literal) = Usage::of(lengths);
    outcome?;

    let decoder = |code_kind| CanonicalDecoder::new(code_kind, &block.usage(code_kind).lengths);
    let decoders = [decoder(CodeKind::Literal)?, decoder(CodeKind::Distance)?];
    if block.usage(CodeKind::Literal).lengths[END_OF_BLOCK] == 0 {
        return Err(Fault::NoEndOfBlock);
    }
    Ok(decoders)
}

fn count(
    input: &mut BitReader,
    code_kind: CodeKind,
    bits: u32,
    most: usize,
) -> Result<usize, Fault> {
    let declared =
        code_kind.fewest_lengths() + input.field(bits, FieldMeaning::Count(code_kind))?;
    if declared > most {
        return Err(Fault::TooManySymbols {
            code_kind,
            declared,
            most,
        });
    }
    Ok(declared)
}

/// The lengths of both codes come as one list, itself Huffman coded, in which a run may go on
/// from the first code into the second.
fn read_lengths(
    input: &mut BitReader,
    own: &mut Usage,
    [literals, distances]: [usize; 2],
    lengths: &mut Vec<u8>,
) -> Result<(), Fault> {
    let decoder = CanonicalDecoder::new(CodeKind::CodeLength, &own.lengths)?;
    let declared = literals + distances;
    while lengths.len() < declared {
        let (symbol, run) = decoder.read(input)?;
        own.counts[symbol] += 1;
        let (owner, first) = match lengths.len().checked_sub(literals) {
            None => (CodeKind::Literal, lengths.len()),
            Some(first) => (CodeKind::Distance, first),
        };
        input.end_field(
            FieldMeaning::Lengths {
                symbol: symbol as u16,
                owner,
                first: first as u16,
            },
            run.unwrap_or(symbol),
        )?;
        let (length, times) = match (symbol, run) {
            (REPEAT, Some(times)) => (*lengths.last().ok_or(Fault::NothingToRepeat)?, times),
            (_, Some(times)) => (0, times),
            (length, None) => (length as u8, 1),
        };
        let left = declared - lengths.len();
        if times > left {
            return Err(Fault::RunTooLong {
                times,
                left,
                declared,
            });
        }
        lengths.resize(lengths.len() + times, length);
    }
    Ok(())
}
