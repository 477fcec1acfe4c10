//! Reading a packed file, field by field. A size that it states is only ever compared.

use std::sync::Arc;

use super::bit_reader::{BitReader, number_of};
use super::fault::{Cause, Fault, Oddity};
use super::message_reader::{MessageReader, ReadMessage};
use super::packing::{Packing, PackingField, Size, padding_after};
use super::receiver::{Meaning, Receiver};
use super::tree::TreeBuilder;
use crate::huffman::{Digit, Solution, Unit, Word};

/// What is needed to read a packed file.
#[derive(Clone)]
pub struct Unpacker {
    pub packing: Packing,
    /// This says whether the numbers in a tree are bytes or characters.
    pub unit: Unit,
    /// The message is read by this code if the file holds no tree.
    pub code: Option<Arc<Solution>>,
}

impl Unpacker {
    pub fn unpack(
        &self,
        reader: BitReader,
        receiver: &mut impl Receiver,
    ) -> Result<Option<Oddity>, Fault> {
        let mut file = FileReader {
            unpacker: self,
            reader,
            receiver,
            code: self.code.clone(),
            stated: Vec::new(),
            actual: Vec::new(),
            has_byte_of_padding: false,
            oddity: None,
        };
        let outcome = file.read();
        let oddity = file.oddity;
        let paused = receiver.pause();
        outcome?;
        paused?;
        Ok(oddity)
    }
}

/// A size as a field gives it.
struct Stated {
    size: Size,
    value: u64,
    position: u64,
}

struct FileReader<'a, 'r, R> {
    unpacker: &'a Unpacker,
    reader: BitReader<'r>,
    receiver: &'a mut R,
    code: Option<Arc<Solution>>,
    stated: Vec<Stated>,
    /// These sizes have been found by reading.
    actual: Vec<(Size, u64)>,
    /// Many programs pad with a whole byte where none is needed, and say so.
    has_byte_of_padding: bool,
    oddity: Option<Oddity>,
}

impl<R: Receiver> FileReader<'_, '_, R> {
    fn read(&mut self) -> Result<(), Fault> {
        let packing = &self.unpacker.packing;
        if let Some(code) = self.code.as_ref().filter(|_| !packing.has_tree()) {
            self.receiver.code(code);
        }
        for field in packing.fields() {
            match *field {
                PackingField::Magic(ref expected) => self.magic(expected)?,
                PackingField::Size(size, width) => self.size(size, width)?,
                PackingField::Tree(width) => self.tree(width)?,
                PackingField::Message => self.message()?,
                PackingField::Pad => self.padding(0)?,
            }
            self.compare_sizes()?;
        }
        let Some(filler) = packing.filler else {
            return Ok(());
        };
        match self.end(filler) {
            Err(
                fault @ Fault {
                    cause: Cause::Padding { .. } | Cause::Trailing,
                    ..
                },
            ) if packing.has_eof => {
                self.oddity = Some(Oddity::AfterEnd(fault));
                Ok(())
            }
            outcome => outcome,
        }
    }

    /// Tells the receiver of the bits that have just been read, at which the reading stops.
    fn stop(&mut self, bits: Word, cause: Cause) -> Fault {
        let position = self.reader.position() - bits.len() as u64;
        self.receiver.field(bits, Meaning::Fault(cause.to_string()));
        cause.at(position)
    }

    fn whole_field(&mut self, name: &'static str, length: u64) -> Result<Word, Fault> {
        match self.reader.take(length)? {
            bits if bits.len() as u64 == length => Ok(bits),
            bits => Err(self.stop(bits, Cause::CutShort(name))),
        }
    }

    fn magic(&mut self, expected: &[u8]) -> Result<(), Fault> {
        let bits = self.whole_field("magic", 8 * expected.len() as u64)?;
        let byte = |nth| {
            number_of(
                &bits.digits().skip(8 * nth).take(8).collect(),
                self.unpacker.packing.order,
            ) as u8
        };
        let found = Vec::from_iter((0..expected.len()).map(byte));
        if found != expected {
            return Err(self.stop(
                bits,
                Cause::Magic {
                    found,
                    expected: expected.into(),
                },
            ));
        }
        self.receiver.field(bits, Meaning::Magic(found));
        Ok(())
    }

    fn size(&mut self, size: Size, width: u32) -> Result<(), Fault> {
        let position = self.reader.position();
        let bits = self.whole_field(size.into(), width.into())?;
        let packing = &self.unpacker.packing;
        let value = packing.arrange_size(number_of(&bits, packing.order), width);
        self.stated.push(Stated {
            size,
            value,
            position,
        });
        self.receiver.field(bits, Meaning::Size(size, value));
        Ok(())
    }

    fn stated(&self, size: Size) -> Option<u64> {
        Some(self.stated.iter().find(|stated| stated.size == size)?.value)
    }

    fn actual(&self, size: Size) -> Option<u64> {
        Some(self.actual.iter().find(|&&(known, _)| known == size)?.1)
    }

    fn compare_sizes(&self) -> Result<(), Fault> {
        for &Stated {
            size,
            value,
            position,
        } in &self.stated
        {
            if let Some(actual) = self.actual(size).filter(|&actual| actual != value) {
                return Err(Cause::Mismatch {
                    size,
                    stated: value,
                    actual,
                }
                .at(position));
            }
        }
        Ok(())
    }

    fn tree(&mut self, width: u32) -> Result<(), Fault> {
        let start = self.reader.position();
        let mut tree = TreeBuilder::new(self.unpacker.unit, self.unpacker.packing.has_eof);
        let is_left_out = self
            .stated
            .iter()
            .any(|stated| stated.size.is_of_tree() && stated.value == 0);
        let mut outcome = Ok(());
        while !is_left_out && !tree.is_whole() && outcome.is_ok() {
            outcome = self.node(&mut tree, width);
        }
        self.oddity = tree.may_be_of_bytes().then_some(Oddity::MaybeBytes);
        self.receiver
            .code(self.code.insert(Arc::new(tree.finish())));
        let bits = self.reader.position() - start;
        self.actual
            .extend([(Size::TreeBits, bits), (Size::TreeBytes, bits.div_ceil(8))]);
        outcome
    }

    fn node(&mut self, tree: &mut TreeBuilder, width: u32) -> Result<(), Fault> {
        let (path, mark) = (tree.path(), self.reader.bit()?);
        let number = self
            .reader
            .take(if mark == Some(1) { width.into() } else { 0 })?;
        let meaning = match mark {
            Some(0) => tree.add_inner().map(|()| Meaning::Inner(path)),
            Some(_) if number.len() == width as usize => {
                let number = number_of(&number, self.unpacker.packing.order);
                tree.add_leaf(number).map(|symbol| Meaning::Leaf {
                    path,
                    number,
                    symbol,
                })
            }
            _ => Err(tree.cut_short()),
        };
        let bits = mark.into_iter().chain(number.digits()).collect();
        match meaning {
            Ok(meaning) => self.receiver.field(bits, meaning),
            Err(cause) => return Err(self.stop(bits, cause)),
        }
        Ok(())
    }

    fn message(&mut self) -> Result<(), Fault> {
        let code = self
            .code
            .clone()
            .ok_or(Cause::NoCode.at(self.reader.position()))?;
        let [count, padding] = [Size::Count, Size::Padding].map(|size| self.stated(size));
        let message = MessageReader {
            packing: &self.unpacker.packing,
            solution: &code,
            count,
            padding,
        };
        let ReadMessage {
            count,
            padding,
            oddity,
        } = message.read(&mut self.reader, self.receiver)?;
        self.actual.push((Size::Count, count));
        self.has_byte_of_padding = padding == Some(8);
        self.oddity = oddity.or(self.oddity.take());
        Ok(())
    }

    fn padding(&mut self, filler: Digit) -> Result<(), Fault> {
        let follows_message =
            self.actual(Size::Count).is_some() && self.actual(Size::Padding).is_none();
        let mut length = padding_after(self.reader.position());
        if follows_message && length == 0 && self.has_byte_of_padding {
            length = 8;
        }
        let bits = self.reader.take(length)?;
        if follows_message {
            self.actual.push((Size::Padding, bits.len() as u64));
        }
        if bits.digits().any(|bit| bit != filler) {
            return Err(self.stop(bits.clone(), Cause::Padding { bits, filler }));
        }
        if !bits.is_empty() {
            self.receiver.field(bits, Meaning::Padding);
        }
        Ok(())
    }

    fn end(&mut self, filler: Digit) -> Result<(), Fault> {
        self.padding(filler)?;
        self.actual
            .push((Size::FileBytes, self.reader.position().div_ceil(8)));
        self.compare_sizes()?;
        match self.reader.take(8)? {
            bits if bits.is_empty() => Ok(()),
            bits => Err(self.stop(bits, Cause::Trailing)),
        }
    }
}
