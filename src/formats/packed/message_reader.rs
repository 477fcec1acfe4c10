//! Reading the words of a message, and finding where they end.

use std::io;
use std::ops::Range;

use super::bit_reader::{BitReader, number_of};
use super::decoder::Decoder;
use super::fault::{Cause, Fault, Oddity};
use super::packing::{Packing, PackingField, Size};
use super::receiver::{Meaning, Receiver};
use crate::huffman::decode::{self, decode};
use crate::huffman::{Content, Digit, Solution, SymbolId, Word};

/// With fewer bits than this at hand, the quick decoder cannot go on.
const NEAR_END: u64 = 256;

pub struct MessageReader<'a> {
    pub packing: &'a Packing,
    pub solution: &'a Solution,
    /// These are what the file has stated so far.
    pub count: Option<u64>,
    pub padding: Option<u64>,
}

pub struct ReadMessage {
    /// The message has so many symbols, `EOF` aside.
    pub count: u64,
    /// A field before the message, or one that had to be found after it, states this padding.
    pub padding: Option<u64>,
    pub oddity: Option<Oddity>,
}

impl MessageReader<'_> {
    pub fn read(
        mut self,
        reader: &mut BitReader,
        receiver: &mut impl Receiver,
    ) -> Result<ReadMessage, Fault> {
        let end = self.solution.alphabet.end();
        if self.packing.has_eof && end.is_none() {
            return Err(Cause::NoEndWord.at(reader.position()));
        }
        let decoder = Decoder::new(self.solution);
        let most = self
            .count
            .filter(|_| !self.packing.has_eof)
            .unwrap_or(u64::MAX);
        let is_open = !self.packing.marks_end();
        reader.held_back = if is_open { self.trailer_length() } else { 0 };
        let mut count = 0;
        loop {
            reader.look_ahead(NEAR_END)?;
            count += decoder.skim(reader, most - count, |symbol| receiver.word(symbol));
            receiver.pause()?;
            if count == most || is_open && self.is_at_open_end(reader, count)? {
                break;
            }
            let start = reader.position();
            let symbol = self.word(reader, count).map_err(|(bits, cause)| {
                receiver.field(bits, Meaning::Fault(cause.to_string()));
                cause.at(start)
            })?;
            receiver.word(symbol);
            match Some(symbol) == end {
                true if self.packing.has_eof => break,
                true => return Err(Cause::StrayEnd.at(start)),
                false => count += 1,
            }
        }
        let oddity = is_open.then(|| self.doubt_about_padding(reader)).flatten();
        reader.held_back = 0;
        Ok(ReadMessage {
            count,
            padding: self.padding,
            oddity,
        })
    }

    /// Returns each field after the message's padding, with the bits that it takes from there on.
    fn trailer(&self) -> impl Iterator<Item = (&PackingField, Range<u64>)> {
        let (_, fields) = self.packing.header_and_trailer();
        fields.iter().scan(0, |end, field| {
            let start = *end;
            *end += field.length_at(start)?;
            Some((field, start..*end))
        })
    }

    fn trailer_length(&self) -> u64 {
        self.trailer()
            .last()
            .map_or(0, |(_, bits)| bits.end.next_multiple_of(8))
    }

    /// The message is followed by this bit, or by nothing.
    fn filler(&self) -> Option<Digit> {
        if self.trailer().next().is_some() {
            Some(0)
        } else {
            self.packing.filler
        }
    }

    /// Says whether only padding is left, where nothing before the message has marked its end.
    fn is_at_open_end(&mut self, reader: &mut BitReader, count: u64) -> io::Result<bool> {
        let left = reader.look_ahead(NEAR_END)?;
        if left >= NEAR_END {
            return Ok(false);
        }
        let in_trailer = |wanted| {
            let (_, bits) = self.trailer().find(
                |(field, _)| matches!(field, PackingField::Size(size, _) if *size == wanted),
            )?;
            let width = bits.end - bits.start;
            let number = number_of(&reader.peek(left + bits.start, width), self.packing.order);
            Some(self.packing.arrange_size(number, width as u32))
        };
        (self.count, self.padding) = (
            in_trailer(Size::Count),
            self.padding.or(in_trailer(Size::Padding)),
        );
        Ok(match (self.count, self.padding, self.filler()) {
            (_, Some(padding), _) => left <= padding.min(8),
            (Some(stated), ..) => left < 8 && count >= stated,
            (None, None, Some(filler)) => {
                left < 8 && reader.peek(0, left).digits().all(|bit| bit == filler)
            }
            (None, None, None) => left == 0,
        })
    }

    /// Reads a word a bit at a time. A failure has the bits that were read.
    fn word(&self, reader: &mut BitReader, count: u64) -> Result<SymbolId, (Word, Cause)> {
        let tree = self.solution.tree();
        let (mut node, mut bits) = (tree.root(), Word::default());
        loop {
            let bit = match reader.bit() {
                Ok(Some(bit)) => bit,
                Ok(None) => return Err((bits.clone(), self.why_unfinished(bits, count))),
                Err(error) => return Err((bits, error.into())),
            };
            bits.push(bit);
            node = node.and_then(|node| tree.child(node, bit));
            match node.map(|node| tree[node].content) {
                Some(Content::Leaf(symbol)) => return Ok(symbol),
                Some(Content::Inner) => {}
                Some(Content::Dummy | Content::Nyt) | None => {
                    return Err((bits.clone(), Cause::DeadEnd(bits)));
                }
            }
        }
    }

    fn why_unfinished(&self, bits: Word, read: u64) -> Cause {
        match (self.count, self.padding, self.filler()) {
            (.., None) if !bits.is_empty() => Cause::Unfinished(bits),
            _ if self.packing.has_eof => Cause::NoEnd,
            (Some(count), ..) => Cause::CountNotReached {
                count,
                read,
                is_lone: self.solution.coded.len() == 1,
            },
            (None, None, Some(filler)) => Cause::Leftover { bits, filler },
            (None, ..) => Cause::Unfinished(bits),
        }
    }

    fn doubt_about_padding(&self, reader: &mut BitReader) -> Option<Oddity> {
        let left = reader
            .look_ahead(NEAR_END)
            .ok()
            .filter(|_| self.count.or(self.padding).is_none())?;
        let bits = reader.peek(0, left);
        let first = decode(self.solution.tree(), &Vec::from_iter(bits.digits())).next()?;
        let decode::Meaning::Symbol(id) = first.meaning else {
            return None;
        };
        let symbol = self.solution.alphabet.symbol(id).clone();
        Some(Oddity::SpellingPadding {
            position: reader.position(),
            bits,
            symbol,
        })
    }
}
