//! Decompressing, which is not our subject: flate2 does it.

use std::io::{self, BufRead, BufReader, ErrorKind, Read, Write};

use flate2::bufread::{DeflateDecoder, GzDecoder, ZlibDecoder};

use super::format::{DICTIONARY_FLAG, GZIP_MAGIC};
use super::read::Fault;
use crate::formats::detect::{self, Signature, is_zlib_header, starts_gzip};
use crate::formats::place::Start;

const BUFFER: usize = 256 << 10;

/// What follows the last stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trailing {
    /// Zeros count as nothing, since tapes and some archivers pad a file with them.
    Nothing,
    OtherData,
}

/// Reads every member of a gzip file, or one zlib or bare stream.
pub fn gunzip(
    mut input: impl Read,
    Start { offset, is_raw }: Start,
    output: impl Write,
) -> io::Result<Trailing> {
    let refuse = |cause| Err(io::Error::new(ErrorKind::InvalidData, cause));
    let skipped = io::copy(&mut input.by_ref().take(offset), &mut io::sink())?;
    let mut start = Vec::new();
    input
        .by_ref()
        .take(detect::LENGTH as u64)
        .read_to_end(&mut start)?;
    if offset > 0 && start.is_empty() {
        return refuse(
            Fault::OffsetPastEnd {
                wanted: offset,
                length: skipped,
            }
            .to_string(),
        );
    }
    let mut input = BufReader::with_capacity(BUFFER, start.chain(input));
    let mut copier = Copier {
        output,
        buffer: vec![0; BUFFER],
        written: 0,
    };
    let not_gzip = |cause| refuse(format!("not a gzip file: {cause}"));
    match Signature::of(&start) {
        Signature::Dump(dump) => return refuse(dump.to_string()),
        _ if is_raw => {
            copier.copy(DeflateDecoder::new(&mut input), "the bare stream")?;
            return trailing(input);
        }
        Signature::Gzip => {}
        Signature::Zlib
            if start[1] & DICTIONARY_FLAG != 0 && is_zlib_header(start[0], start[1]) =>
        {
            return refuse(
                "the zlib stream asks for a preset dictionary, which is not in the file".into(),
            );
        }
        Signature::Zlib => {
            copier.copy(ZlibDecoder::new(&mut input), "the zlib stream")?;
            return trailing(input);
        }
        Signature::Zip => return not_gzip("it is a zip file".into()),
        Signature::Png => return not_gzip("it is a PNG image".into()),
        Signature::Other(name) | Signature::Holder(name) => {
            return not_gzip(format!("it is {name}"));
        }
        Signature::Text | Signature::Unknown => {
            let mut ahead = Vec::new();
            input.take(BUFFER as u64).read_to_end(&mut ahead)?;
            return match ahead.windows(4).position(starts_gzip) {
                Some(at) => refuse(Fault::LaterGzip(offset + at as u64).to_string()),
                None => {
                    not_gzip("it does not start with 1f 8b; for bare DEFLATE, use --raw".into())
                }
            };
        }
    }
    for member in 1u64.. {
        let mut magic = Vec::new();
        input.by_ref().take(2).read_to_end(&mut magic)?;
        if magic != GZIP_MAGIC && magic != GZIP_MAGIC[..1] {
            return trailing(magic.chain(input));
        }
        copier.copy(
            GzDecoder::new(magic.chain(&mut input)),
            &format!("member {member}"),
        )?;
    }
    Ok(Trailing::Nothing)
}

struct Copier<W> {
    output: W,
    buffer: Vec<u8>,
    written: u64,
}

impl<W: Write> Copier<W> {
    fn copy(&mut self, mut decoder: impl Read, name: &str) -> io::Result<()> {
        loop {
            let read = decoder.read(&mut self.buffer).map_err(|error| {
                let cause = if error.kind() == ErrorKind::UnexpectedEof {
                    "the file is cut short".into()
                } else {
                    error.to_string()
                };
                io::Error::new(
                    error.kind(),
                    format!("{name}, after {} bytes of output: {cause}", self.written),
                )
            })?;
            if read == 0 {
                return Ok(());
            }
            self.output.write_all(&self.buffer[..read])?;
            self.written += read as u64;
        }
    }
}

fn trailing(rest: impl BufRead) -> io::Result<Trailing> {
    for byte in rest.bytes() {
        if byte? != 0 {
            return Ok(Trailing::OtherData);
        }
    }
    Ok(Trailing::Nothing)
}
