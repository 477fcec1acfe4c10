//! The compressed chunks of a PNG. A chunk is a length, a type, data and a CRC.

use crc32fast::Hasher;

use super::name::zero_terminated;
use super::zlib;
use crate::formats::deflate::read::bits::{BitReader, Reporter};
use crate::formats::deflate::read::fault::{Fault, tell_mismatch};
use crate::formats::deflate::read::field::Check;
use crate::formats::deflate::read::history::Checksum;
use crate::formats::deflate::read::inflate::inflate;
use crate::formats::deflate::read::source::{ByteSource, FileBytes};

const SIGNATURE_LENGTH: u64 = 8;
/// Each chunk of an animation's frame starts with a number.
const SEQUENCE_LENGTH: u64 = 4;

/// The data of a chunk and, for an image, of those that continue it.
struct Chunks<'a, 'f> {
    file: &'a mut FileBytes<'f>,
    kind: [u8; 4],
    /// This many bytes of the chunk's data are still to be read.
    left: usize,
    crc: Hasher,
}

impl<'a, 'f> Chunks<'a, 'f> {
    fn enter(file: &'a mut FileBytes<'f>) -> Result<Self, Fault> {
        let mut chunks = Self {
            file,
            kind: [0; 4],
            left: 0,
            crc: Hasher::new(),
        };
        chunks.read_start().map(|()| chunks)
    }

    fn read_start(&mut self) -> Result<(), Fault> {
        self.left = u32::from_be_bytes(self.file.array()?) as usize;
        self.kind = self.file.array()?;
        self.crc = Hasher::new();
        self.crc.update(&self.kind);
        if &self.kind == b"fdAT" {
            self.skip(SEQUENCE_LENGTH.min(self.left as u64))?;
        }
        Ok(())
    }

    fn name(&self) -> String {
        self.kind.escape_ascii().to_string()
    }

    fn check_rest(&mut self) -> Result<(), Fault> {
        self.skip(self.left as u64)?;
        let offset = self.file.offset();
        let [stored, computed] = [
            u32::from_be_bytes(self.file.array()?),
            self.crc.clone().finalize(),
        ];
        if stored != computed {
            return Err(Fault::Framing(
                offset,
                format!(
                    "in the {} chunk, {}",
                    self.name(),
                    tell_mismatch(Check::Crc, stored, computed)
                ),
            ));
        }
        Ok(())
    }

    /// Reads up to its stream, if it has one, and returns what that holds.
    fn text_title(&mut self) -> Result<Option<String>, Fault> {
        let keyword = zero_terminated(|| self.byte())?;
        let is_international = &self.kind == b"iTXt";
        if is_international && self.byte()? == 0 {
            return Ok(None);
        }
        // The method, and then perhaps a language and a translated keyword.
        self.byte()?;
        for _ in 0..if is_international { 2 } else { 0 } {
            zero_terminated(|| self.byte())?;
        }
        Ok(Some(format!("PNG {} chunk, {keyword}", self.name())))
    }
}

impl ByteSource for Chunks<'_, '_> {
    fn next_bytes(&mut self) -> Result<&[u8], Fault> {
        while self.left == 0 {
            self.check_rest()?;
            let goes_on = matches!(&self.kind, b"IDAT" | b"fdAT")
                && self
                    .file
                    .peek(8)?
                    .get(4..)
                    .is_none_or(|kind| self.kind.starts_with(kind));
            if !goes_on {
                return Err(Fault::Framing(
                    self.file.offset(),
                    format!("the {} data stops before its stream ends", self.name()),
                ));
            }
            self.read_start()?;
        }
        let bytes = self.file.next_bytes()?;
        Ok(&bytes[..bytes.len().min(self.left)])
    }

    fn consume(&mut self, count: usize) {
        self.crc.update(self.file.take(count));
        self.left -= count;
    }

    fn offset(&self) -> u64 {
        self.file.offset()
    }
}

pub fn read(file: &mut FileBytes, reporter: &mut Reporter) -> Result<(), Fault> {
    file.skip(SIGNATURE_LENGTH)?;
    let mut is_apples = false;
    let mut has_image = false;
    let mut frames = 0;
    let mut previous = [0; 4];
    // A wrong CRC on a chunk with no stream is told last, so that the streams can still be read.
    let mut other_chunks = Ok(());
    loop {
        let start = file.offset();
        let mut chunk = Chunks::enter(file)?;
        let kind = chunk.kind;
        is_apples |= &kind == b"CgBI";
        frames += usize::from(&kind == b"fcTL");
        let title = match &kind {
            b"IDAT" if !has_image => Some("PNG image data".into()),
            b"fdAT" if previous != kind => Some(format!("PNG frame {frames}")),
            b"zTXt" | b"iTXt" | b"iCCP" => chunk.text_title()?,
            b"IEND" if has_image => return other_chunks.and(chunk.check_rest()),
            b"IEND" => return Err(Fault::Framing(start, "the PNG has no image data".into())),
            _ => None,
        };
        has_image |= &kind == b"IDAT";
        previous = kind;
        match title {
            // Apple's variant stores its pixels without zlib's header and checksum.
            Some(title) if is_apples && matches!(&kind, b"IDAT" | b"fdAT") => {
                reporter.listener.stream(title + ", in Apple's variant");
                inflate(&mut BitReader::new(&mut chunk, reporter), Checksum::None)?;
                chunk.check_rest()?;
            }
            Some(title) => {
                reporter.listener.stream(title);
                zlib::read(&mut chunk, reporter)?;
                chunk.check_rest()?;
            }
            None => match chunk.check_rest() {
                mismatch @ Err(Fault::Framing(..)) => other_chunks = other_chunks.and(mismatch),
                outcome => outcome?,
            },
        }
    }
}
