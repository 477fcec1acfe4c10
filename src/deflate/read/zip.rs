//! The entries of a zip file. They are found by their local headers rather than by the directory
//! at the end, so that a file which is cut short still shows what it has.

use std::io::Read;

use super::bits::BitReader;
use super::fault::expect;
use super::inflate::inflate;
use super::{Fault, Listener};

const ENTRY: &[u8] = b"PK\x03\x04";
const DESCRIPTOR: &[u8] = b"PK\x07\x08";
/// A directory entry, and the ends of a directory in both sizes.
const DIRECTORY: [&[u8]; 3] = [b"PK\x01\x02", b"PK\x05\x06", b"PK\x06\x06"];

const STORED: u64 = 0;
const DEFLATED: u64 = 8;

struct ZipEntry {
    name: String,
    method: u64,
    is_encrypted: bool,
    is_zip64: bool,
    /// The checksum and the compressed size, unless they follow the data in a descriptor.
    declared: Option<(u64, u64)>,
}

fn little_endian(bytes: &[u8]) -> u64 {
    bytes
        .iter()
        .rev()
        .fold(0, |number, &byte| number << 8 | u64::from(byte))
}

pub fn read(input: &mut BitReader<impl Read>, listener: &mut dyn Listener) -> Result<(), Fault> {
    loop {
        match input.peek(4)? {
            ENTRY => read_entry(input, listener)?,
            signature if DIRECTORY.contains(&signature) => return Ok(()),
            _ => {
                return input.skip(4).and(Err(Fault::Invalid(
                    "a zip entry or the zip directory should start here",
                )));
            }
        }
    }
}

fn read_entry(input: &mut BitReader<impl Read>, listener: &mut dyn Listener) -> Result<(), Fault> {
    let entry = header(input)?;
    let obstacle = match entry.method {
        _ if entry.is_encrypted => " (encrypted, so no blocks can be read)".into(),
        DEFLATED => String::new(),
        STORED => " (not compressed, so it has no blocks)".into(),
        method => format!(" (method {method} is not DEFLATE)"),
    };
    listener.stream(format!("zip entry {}{obstacle}", entry.name));

    let sums = obstacle
        .is_empty()
        .then(|| inflate(input, listener))
        .transpose()?;
    let crc = match entry.declared {
        Some((crc, _)) if sums.is_some() => crc,
        Some((crc, size)) => input.skip(size).map(|()| crc)?,
        None => {
            if sums.is_none() {
                skip_to_descriptor(input)?;
            }
            let signature = if input.peek(4)? == DESCRIPTOR { 4 } else { 0 };
            input.skip(signature)?;
            let crc = little_endian(&input.array::<4>()?);
            let is_wide = entry.is_zip64
                || sums
                    .as_ref()
                    .is_some_and(|sums| sums.length > u32::MAX.into());
            input.skip(if is_wide { 16 } else { 8 }).map(|()| crc)?
        }
    };
    sums.map_or(Ok(()), |sums| expect(crc, sums.crc.into(), "CRC-32"))
}

fn header(input: &mut BitReader<impl Read>) -> Result<ZipEntry, Fault> {
    let fixed = input.array::<30>()?;
    let field = |at: usize, bytes: usize| little_endian(&fixed[at..at + bytes]);
    let mut take = |length| {
        (0..length)
            .map(|_| input.array().map(|[byte]| byte))
            .collect::<Result<Vec<_>, _>>()
    };
    let name = take(field(26, 2))?;
    let extra = take(field(28, 2))?;

    // Each extra field is an id, a length and data. Id 1 holds the sizes that 32 bits cannot.
    let fields = std::iter::successors(Some(&extra[..]), |rest| {
        rest.get(4 + little_endian(rest.get(2..4)?) as usize..)
    });
    let zip64 = fields.into_iter().find(|field| field.starts_with(&[1, 0]));
    let wide_size = zip64
        .and_then(|field| field.get(12..20))
        .filter(|_| field(18, 4) == u64::from(u32::MAX));
    let flags = field(6, 2);
    Ok(ZipEntry {
        name: String::from_utf8_lossy(&name).into(),
        method: field(8, 2),
        is_encrypted: flags & 1 != 0,
        is_zip64: zip64.is_some(),
        declared: (flags & 8 == 0)
            .then(|| (field(14, 4), wide_size.map_or(field(18, 4), little_endian))),
    })
}

/// Data of unknown size ends at a descriptor that gives just that size.
fn skip_to_descriptor(input: &mut BitReader<impl Read>) -> Result<(), Fault> {
    let mut size = 0u32;
    while !input
        .peek(12)
        .map(|next| next.starts_with(DESCRIPTOR) && next.get(8..) == Some(&size.to_le_bytes()))?
    {
        input.skip(1)?;
        size = size.wrapping_add(1);
    }
    Ok(())
}
