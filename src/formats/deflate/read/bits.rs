//! The bits of a stream, a field at a time. Bytes are used up from the low bit to the high.

use super::fault::Fault;
use super::field::{Check, Field, FieldMeaning};
use super::listener::StreamListener;
use super::source::ByteSource;
use crate::formats::place::Place;

/// What lasts from one stream of a file to the next.
pub struct Reporter<'a> {
    pub listener: &'a mut dyn StreamListener,
    pub wants_fields: bool,
    /// The field that is being read, or else the last.
    pub field: Field,
}

impl<'a> Reporter<'a> {
    pub fn new(listener: &'a mut dyn StreamListener) -> Self {
        let field = Field {
            meaning: FieldMeaning::Unfinished,
            value: 0,
            place: Place::default(),
            length: 0,
            bytes: 0,
        };
        Self {
            listener,
            wants_fields: false,
            field,
        }
    }
}

pub struct BitReader<'a, 'r> {
    source: &'a mut dyn ByteSource,
    pub reporter: &'a mut Reporter<'r>,
    /// This many bits of the source's next byte have been read.
    used: u8,
    pub bits_read: u64,
}

impl<'a, 'r> BitReader<'a, 'r> {
    /// The source must be at a whole byte.
    pub fn new(source: &'a mut dyn ByteSource, reporter: &'a mut Reporter<'r>) -> Self {
        Self {
            source,
            reporter,
            used: 0,
            bits_read: 0,
        }
    }

    /// Returns the place of the next bit.
    pub fn place(&self) -> Place {
        Place {
            byte: self.source.offset(),
            bit: self.used,
        }
    }

    pub fn begin_field(&mut self) {
        self.reporter.field = Field {
            meaning: FieldMeaning::Unfinished,
            value: 0,
            place: self.place(),
            length: 0,
            bytes: 0,
        };
    }

    pub fn end_field(&mut self, meaning: FieldMeaning, value: usize) -> Result<(), Fault> {
        let Reporter {
            listener,
            wants_fields,
            field,
        } = self.reporter;
        if *wants_fields {
            listener.field(Field {
                meaning,
                value: value as u32,
                ..*field
            });
            if listener.has_enough() {
                return Err(Fault::Stopped);
            }
        }
        Ok(())
    }

    /// Reads the next bit of the field that has been begun.
    pub fn bit(&mut self) -> Result<usize, Fault> {
        let byte = match self.source.next_bytes() {
            Ok(bytes) => bytes[0],
            Err(fault) => return self.end_field(FieldMeaning::Unfinished, 0).and(Err(fault)),
        };
        let field = &mut self.reporter.field;
        // Only now has the source moved on to the part of the file that holds the bit.
        if field.length == 0 {
            field.place.byte = self.source.offset();
        }
        field.bytes |= u64::from(byte) << ((field.place.bit + field.length) / 8 * 8);
        field.length += 1;
        let bit = byte >> self.used & 1;
        self.advance(1);
        Ok(bit.into())
    }

    /// A number, unlike a code word, has its low bit first.
    pub fn number(&mut self, bits: u32) -> Result<usize, Fault> {
        (0..bits).try_fold(0, |number, place| Ok(number | self.bit()? << place))
    }

    /// Reads a whole field that is a number.
    pub fn field(&mut self, bits: u32, meaning: FieldMeaning) -> Result<usize, Fault> {
        self.begin_field();
        let value = self.number(bits)?;
        self.end_field(meaning, value).map(|()| value)
    }

    pub fn align(&mut self) -> Result<(), Fault> {
        if self.used > 0 {
            self.field((8 - self.used).into(), FieldMeaning::Padding)?;
        }
        Ok(())
    }

    /// Reads 32 bits, and compares them with what the data gives.
    pub fn check(&mut self, check: Check, computed: u32) -> Result<(), Fault> {
        self.begin_field();
        let number = self.number(32)? as u32;
        let stored = if check == Check::Adler {
            number.swap_bytes()
        } else {
            number
        };
        self.end_field(FieldMeaning::Check(check), stored as usize)?;
        if stored == computed {
            Ok(())
        } else {
            Err(Fault::Mismatch {
                check,
                stored,
                computed,
            })
        }
    }

    /// Returns the next bytes, and how many bits of the first are used, so that many can be read at
    /// once.
    pub fn window(&mut self) -> Result<(&[u8], usize), Fault> {
        Ok((self.source.next_bytes()?, self.used.into()))
    }

    /// The bits must lie within the window.
    pub fn advance(&mut self, bits: usize) {
        let end = usize::from(self.used) + bits;
        if end >= 8 {
            self.source.consume(end / 8);
        }
        self.used = (end % 8) as u8;
        self.bits_read += bits as u64;
    }
}
