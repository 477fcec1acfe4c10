//! Finding the literal or the match that writes the first wrong byte.

use std::io::{self, BufRead, BufReader, Read};

use crate::formats::deflate::read::{Block, Field, FieldMeaning, Start, StreamListener, inspect};
use crate::formats::finding::Difference;
use crate::formats::place::Place;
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
    Ok(Some(Difference {
        place: last.map_or(Place::of_byte(start.offset), |field| field.place),
        output: Some(output),
        meaning: format!(
            "The data ends here, after {}, but the original has {length}.",
            count_of(output, "byte")
        ),
    }))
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
        let first = self.output;
        for &byte in bytes {
            let expected = self.original.by_ref().bytes().next().transpose()?;
            if expected != Some(byte) {
                return Ok(self.difference(first, byte, expected));
            }
            self.output += 1;
        }
        Ok(None)
    }

    /// The last field has written from the byte `first` of the output on.
    fn difference(&self, first: u64, byte: u8, expected: Option<u8>) -> Option<Difference> {
        let (place, writer) = match self.last_data {
            [Some(length), Some(distance)] if distance.is_distance() => {
                let copies = format!("copies {} bytes from {} back", length.value, distance.value);
                (
                    length.place,
                    format!("This match, at byte {first} of the output, {copies}. It"),
                )
            }
            [_, Some(field)] if field.meaning == FieldMeaning::StoredByte => {
                (field.place, "This stored byte".into())
            }
            [_, literal] => (literal?.place, "This literal".into()),
        };
        let show = |byte| mention(Symbol::Byte(byte));
        let truth = expected.map_or("has ended".into(), |byte| format!("has {}", show(byte)));
        Some(Difference {
            place,
            output: Some(self.output),
            meaning: format!(
                "{writer} writes {} as byte {} of the output, where the original {truth}.",
                show(byte),
                self.output
            ),
        })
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
