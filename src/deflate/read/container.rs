//! What surrounds a DEFLATE stream in gzip (RFC 1952), zlib (RFC 1950) and PNG files.

use std::io::Read;

use super::bits::BitReader;
use super::fault::expect;
use super::inflate::inflate;
use super::{Damage, Fault, Listener, zip};
use crate::deflate::format::GZIP_MAGIC;

const DEFLATE_METHOD: u8 = 8;
const GZIP_RESERVED_FLAGS: u8 = 0b1110_0000;
const ZLIB_DICTIONARY_FLAG: u8 = 0b10_0000;
/// In bytes. A name is only shown, so the rest of a longer one is not kept.
const LONGEST_NAME: usize = 256;

fn read(
    input: &mut BitReader<impl Read>,
    is_raw: bool,
    listener: &mut dyn Listener,
) -> Result<(), Fault> {
    match *input.peek(4)? {
        _ if is_raw => {
            listener.stream("bare DEFLATE stream".into());
            inflate(input, listener).map(drop)
        }
        [0x1f, 0x8b, ..] => gzip(input, listener),
        [0x89, b'P', b'N', b'G'] => png(input, listener),
        [b'P', b'K', ..] => zip::read(input, listener),
        [method, flags, ..] if is_zlib_header(method, flags) => {
            listener.stream("zlib stream".into());
            zlib(input, listener)
        }
        _ => Err(Fault::UnknownFormat),
    }
}

fn gzip(input: &mut BitReader<impl Read>, listener: &mut dyn Listener) -> Result<(), Fault> {
    for member in 1u64.. {
        // Tapes and some archivers pad a file with zeros.
        let is_padded = input.peek(1)? == [0];
        while input.peek(1)? == [0] {
            input.skip(1)?;
        }
        match input.peek(2)? {
            [] => break,
            magic if GZIP_MAGIC.starts_with(magic) && !is_padded => {}
            _ => {
                return input.skip(1).and(Err(Fault::Invalid(
                    "what follows the last member is not gzip",
                )));
            }
        }
        let name = gzip_header(input)?.map_or(String::new(), |name| format!(", {name}"));
        listener.stream(format!("gzip member {member}{name}"));
        let sums = inflate(input, listener)?;
        expect(input.array()?, sums.crc.to_le_bytes(), "CRC-32")?;
        expect(
            input.array()?,
            (sums.length as u32).to_le_bytes(),
            "stored length",
        )?;
    }
    Ok(())
}

/// Returns the stored name, which is in Latin-1 by the standard and in UTF-8 by custom.
fn gzip_header(input: &mut BitReader<impl Read>) -> Result<Option<String>, Fault> {
    let [_, _, method, flags] = input.array()?;
    if method != DEFLATE_METHOD || flags & GZIP_RESERVED_FLAGS != 0 {
        return Err(Fault::Invalid(
            "the gzip header names an unknown method or flag",
        ));
    }
    let [has_crc, has_extra, has_name, has_comment] = [2, 4, 8, 16].map(|flag| flags & flag != 0);
    input.skip(6)?;
    if has_extra {
        let length = u16::from_le_bytes(input.array()?);
        input.skip(length.into())?;
    }
    let name = has_name.then(|| zero_terminated(input)).transpose()?;
    if has_comment {
        zero_terminated(input)?;
    }
    input.skip(if has_crc { 2 } else { 0 })?;
    Ok(name)
}

fn zero_terminated(input: &mut BitReader<impl Read>) -> Result<String, Fault> {
    let mut text = Vec::new();
    while let [byte @ 1..=255] = input.array()? {
        if text.len() < LONGEST_NAME {
            text.push(byte);
        }
    }
    Ok(String::from_utf8_lossy(&text).into())
}

fn is_zlib_header(method: u8, flags: u8) -> bool {
    method & 15 == DEFLATE_METHOD
        && method >> 4 <= 7
        && u16::from_be_bytes([method, flags]).is_multiple_of(31)
}

fn zlib(input: &mut BitReader<impl Read>, listener: &mut dyn Listener) -> Result<(), Fault> {
    let method = input.byte()?;
    let flags = input.byte()?;
    if !is_zlib_header(method, flags) {
        return Err(Fault::Invalid("the zlib header is not valid"));
    }
    if flags & ZLIB_DICTIONARY_FLAG != 0 {
        return Err(Fault::Invalid(
            "the stream needs a preset dictionary, which is not in the file",
        ));
    }
    let sums = inflate(input, listener)?;
    expect(
        [input.byte()?, input.byte()?, input.byte()?, input.byte()?],
        sums.adler.to_be_bytes(),
        "Adler-32 checksum",
    )
}

/// A chunk is a length, a type, data and a CRC. The IDAT chunks together hold one zlib stream.
fn png(input: &mut BitReader<impl Read>, listener: &mut dyn Listener) -> Result<(), Fault> {
    input.skip(8)?;
    let mut has_image = false;
    loop {
        let length = u32::from_be_bytes(input.array()?);
        match &input.array()? {
            b"IDAT" if !has_image => {
                listener.stream("PNG image data".into());
                input.enter_png_chunk(length);
                zlib(input, listener)?;
                input.leave_png_chunk()?;
                has_image = true;
            }
            b"IEND" if has_image => return input.skip(4),
            b"IEND" => return Err(Fault::Invalid("the PNG has no image data")),
            _ => input.skip(u64::from(length) + 4)?,
        }
    }
}

/// Tells the listener all that can be read. `is_raw` means bare DEFLATE, which has no signature.
pub fn inspect(file: impl Read, is_raw: bool, listener: &mut dyn Listener) -> Result<(), Damage> {
    let mut input = BitReader::new(file);
    match read(&mut input, is_raw, listener) {
        Ok(()) | Err(Fault::Stopped) => Ok(()),
        Err(fault @ Fault::CutShort) => Err(Damage {
            offset: input.offset(),
            fault,
        }),
        Err(fault) => Err(Damage {
            offset: input.offset().saturating_sub(1),
            fault,
        }),
    }
}
