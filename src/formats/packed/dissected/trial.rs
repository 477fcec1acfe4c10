//! A file beside the original that it is meant to hold, and ways to try the one against the other.

use super::recorder::{ReadField, record};
use crate::formats::packed::bit_reader::BitReader;
use crate::formats::packed::bit_writer::BitWriter;
use crate::formats::packed::fault::{Fault, Oddity, Refusal};
use crate::formats::packed::notation::Notation;
use crate::formats::packed::pack::pack;
use crate::formats::packed::receiver::MessageWriter;
use crate::formats::packed::unpack::Unpacker;
use crate::huffman::{Convention, Solution};

#[derive(Clone, Copy)]
pub struct Trial<'a> {
    pub unpacker: &'a Unpacker,
    /// The file should have been written with this code.
    pub code: &'a Solution,
    pub file: &'a [u8],
    pub original: &'a [u8],
}

impl Trial<'_> {
    /// Returns the original, packed with this code.
    pub fn packed_with(mut self, code: &Solution) -> Result<Vec<u8>, Refusal> {
        let (packing, mut bytes) = (&self.unpacker.packing, Vec::new());
        pack(
            packing,
            code,
            &mut self.original,
            BitWriter::new(&mut bytes, Notation::Raw, packing.order),
        )?;
        Ok(bytes)
    }

    /// Returns as much of the file's message as can be read, and what is wrong after that.
    pub fn message(mut self) -> (Vec<u8>, Option<Fault>) {
        let mut message = Vec::new();
        let reader = BitReader::new(&mut self.file, Notation::Raw, self.unpacker.packing.order);
        let fault = match self
            .unpacker
            .unpack(reader, &mut MessageWriter::new(&mut message))
        {
            Err(fault) | Ok(Some(Oddity::AfterEnd(fault))) => Some(fault),
            Ok(_) => None,
        };
        (message, fault)
    }

    pub fn is_valid(self) -> bool {
        matches!(self.message(), (message, None) if message == self.original)
    }

    /// Returns the last field before the first that fails the test.
    pub fn last_field(self, test: impl Fn(&ReadField) -> bool) -> Option<ReadField> {
        let mut last = None;
        let mut keep = |field| {
            let passes = test(&field);
            if passes {
                last = Some(field);
            }
            passes
        };
        _ = record(self.unpacker, self.file, Some(&mut keep));
        last
    }

    /// Returns the options under which the original is packed into this very file.
    pub fn convention(self) -> Option<String> {
        let gives_file = |&convention: &Convention| {
            let code = Solution::huffman(self.code.alphabet.clone(), convention);
            self.packed_with(&code)
                .is_ok_and(|bytes| bytes == self.file)
        };
        let mut conventions = Convention::all().filter(|_| self.code.is_huffman());
        let Convention {
            ties,
            order,
            first_bit,
        } = conventions.find(gives_file)?;
        Some(format!(
            "--ties {ties} --order {order} --first-bit {first_bit}"
        ))
    }
}
