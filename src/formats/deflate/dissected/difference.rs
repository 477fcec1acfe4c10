//! Finding the literal or the match that writes the first wrong byte.

use std::io::{self, BufRead, BufReader, Read};

use crate::formats::deflate::read::{Block, Field, FieldMeaning, StreamListener, inspect};
use crate::formats::finding::Difference;
use crate::formats::place::Place;
use crate::formats::place::Start;
use crate::formats::symbols::mention;
use crate::huffman::Symbol;
use crate::layout::count_of;

/// The streams of a file count as one output, as the members of a gzip file do. Damage that comes
/// before any wrong byte is no difference.
pub fn find(file: impl Read, start: Start, original: impl Read) -> io::Result<Option<Difference>> {
    let mut checker = Checker {
        original: BufReader::new(original),
        last_data: [None; 2],
        output: 0,
        outcome: Ok(None),
    };
    let is_whole = inspect(file, start, &mut checker).is_ok();
    let Checker {
        mut original,
        last_data: [_, last],
        output,
        outcome,
    } = checker;
    if let Some(difference) = outcome? {
        return Ok(Some(difference));
    }
    if !is_whole || original.fill_buf()?.is_empty() {
        return Ok(None);
    }
    let length = output + io::copy(&mut original, &mut io::sink())?;
    let place = last.map_or(Place::of_byte(start.offset), |field| field.place);
    let meaning = format!(
        "The data ends at {place}, after {}, but the original has {length}.",
        count_of(output, "byte")
    );
    Ok(Some(difference_at(place, output, meaning)))
}

fn difference_at(place: Place, output: u64, meaning: String) -> Difference {
    Difference {
        place,
        output: Some(output),
        meaning,
        shows_at: place,
        aside: None,
    }
}

struct Checker<R> {
    original: BufReader<R>,
    /// These are the last two fields of the data, the newest last.
    last_data: [Option<Field>; 2],
    /// So many bytes have been found right.
    output: u64,
    outcome: io::Result<Option<Difference>>,
}

impl<R: Read> Checker<R> {
    fn check(&mut self, bytes: &[u8]) -> io::Result<Option<Difference>> {
        for &byte in bytes {
            let expected = self.original.by_ref().bytes().next().transpose()?;
            if expected != Some(byte) {
                return Ok(self.difference(byte, expected));
            }
            self.output += 1;
        }
        Ok(None)
    }

    /// The last field has written this wrong byte.
    fn difference(&self, byte: u8, expected: Option<u8>) -> Option<Difference> {
        let (place, writer) = match self.last_data {
            [Some(length), Some(distance)] if distance.is_distance() => {
                let (place, length, distance) = (length.place, length.value, distance.value);
                (
                    place,
                    format!("The match at {place} copies {length} bytes from {distance} back, and"),
                )
            }
            [_, last] => {
                let Field { place, meaning, .. } = last?;
                let kind = if meaning == FieldMeaning::StoredByte {
                    "stored byte"
                } else {
                    "literal"
                };
                (place, format!("The {kind} at {place}"))
            }
        };
        let show = |byte| mention(Symbol::Byte(byte));
        let truth = expected.map_or("has ended".into(), |byte| format!("has {}", show(byte)));
        let meaning = format!(
            "{writer} writes {} as byte {} of the output, where the original {truth}.",
            show(byte),
            self.output
        );
        Some(difference_at(place, self.output, meaning))
    }
}

impl<R: Read> StreamListener for Checker<R> {
    fn begin_block(&mut self, _history: &[u8]) -> bool {
        true
    }

    fn field(&mut self, field: Field) {
        if field.is_data() {
            self.last_data = [self.last_data[1], Some(field)];
        }
    }

    fn output(&mut self, bytes: &[u8]) {
        if !self.has_enough() {
            self.outcome = self.check(bytes);
        }
    }

    fn block(&mut self, _block: Block) {}

    fn has_enough(&self) -> bool {
        !matches!(self.outcome, Ok(None))
    }
}
