//! Decompressing, which is not our subject: flate2 does it.

use std::io::{self, BufRead, BufReader, ErrorKind, Read, Write};

use flate2::bufread::GzDecoder;

use super::format::GZIP_MAGIC;

const BUFFER: usize = 256 << 10;

/// What follows the last member.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trailing {
    /// Or zeros, with which tapes and some archivers pad a file.
    Nothing,
    OtherData,
}

/// Reads every member.
pub fn gunzip(input: impl Read, mut output: impl Write) -> io::Result<Trailing> {
    let mut input = BufReader::with_capacity(BUFFER, input);
    let mut buffer = vec![0; BUFFER];
    let mut written = 0u64;
    for member in 1.. {
        let mut magic = Vec::new();
        input.by_ref().take(2).read_to_end(&mut magic)?;
        match member {
            _ if magic == GZIP_MAGIC || magic == GZIP_MAGIC[..1] => {}
            1 => {
                return Err(io::Error::new(
                    ErrorKind::InvalidData,
                    "not a gzip file: it does not start with 1f 8b",
                ));
            }
            _ => return trailing(magic.chain(input)),
        }
        let mut decoder = GzDecoder::new(magic.chain(&mut input));
        loop {
            let read = decoder.read(&mut buffer).map_err(|error| {
                let cause = if error.kind() == ErrorKind::UnexpectedEof {
                    "the file is cut short".into()
                } else {
                    error.to_string()
                };
                io::Error::new(
                    error.kind(),
                    format!("member {member}, after {written} bytes of output: {cause}"),
                )
            })?;
            if read == 0 {
                break;
            }
            output.write_all(&buffer[..read])?;
            written += read as u64;
        }
    }
    Ok(Trailing::Nothing)
}

fn trailing(rest: impl BufRead) -> io::Result<Trailing> {
    for byte in rest.bytes() {
        if byte? != 0 {
            return Ok(Trailing::OtherData);
        }
    }
    Ok(Trailing::Nothing)
}
