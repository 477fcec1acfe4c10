//! The entries of a zip file. They are found by their local headers rather than by the directory
//! at the end, so that a file which is cut short still shows what it has.

use super::name::from_dos;
use crate::formats::deflate::format::DEFLATE_METHOD;
use crate::formats::deflate::read::bits::{BitReader, Reporter};
use crate::formats::deflate::read::fault::{Fault, tell_mismatch};
use crate::formats::deflate::read::field::{Check, FieldMeaning};
use crate::formats::deflate::read::history::{Checksum, Sums};
use crate::formats::deflate::read::inflate::inflate;
use crate::formats::deflate::read::source::{ByteSource, FileBytes};

const ENTRY: &[u8] = b"PK\x03\x04";
const DESCRIPTOR: &[u8] = b"PK\x07\x08";
/// What an archive that was meant to be split starts with.
const SPLIT: [&[u8]; 2] = [DESCRIPTOR, b"PK00"];
/// A directory entry, and the ends of a directory in both sizes.
const DIRECTORY: [&[u8]; 3] = [b"PK\x01\x02", b"PK\x05\x06", b"PK\x06\x06"];
/// It ends the block that Android puts before the directory.
const SIGNING_BLOCK: &[u8] = b"APK Sig Block 42";
const HEADER_LENGTH: usize = 30;
const CRC_PLACE: usize = 14;
const STORED: u64 = 0;
const DEFLATED: u64 = DEFLATE_METHOD as u64;

struct ZipEntry {
    name: String,
    method: u64,
    is_encrypted: bool,
    is_zip64: bool,
    /// The checksum and the compressed size, unless they follow the data in a descriptor.
    declared: Option<(u32, u64)>,
}

fn little_endian(bytes: &[u8]) -> u64 {
    bytes
        .iter()
        .rev()
        .fold(0, |number, &byte| number << 8 | u64::from(byte))
}

pub fn read(file: &mut FileBytes, reporter: &mut Reporter) -> Result<(), Fault> {
    if SPLIT.contains(&file.peek(4)?) {
        file.skip(4)?;
    }
    if DIRECTORY.contains(&file.peek(4)?) {
        reporter.listener.stream("zip file with no entries".into());
    }
    loop {
        match file.peek(4)? {
            _ if reporter.listener.has_enough() => return Ok(()),
            ENTRY => read_entry(file, reporter)?,
            signature if DIRECTORY.contains(&signature) => return Ok(()),
            signature if signature.len() < 4 => return file.skip(4),
            _ => skip_gap(file, reporter)?,
        }
    }
}

/// A program that reads zips holds their signature too, but not a version and a method after it.
pub fn starts_entry(bytes: &[u8]) -> bool {
    bytes.starts_with(ENTRY) && matches!(bytes[4..], [..64, 0, _, _, ..100, 0, ..])
}

/// Passes over zeros, or a signing block.
fn skip_gap(file: &mut FileBytes, reporter: &mut Reporter) -> Result<(), Fault> {
    let start = file.offset();
    let mut is_blank = true;
    loop {
        let has_moved = file.offset() > start;
        match file.peek(SIGNING_BLOCK.len())? {
            SIGNING_BLOCK => {
                reporter.listener.notice(format!(
                    "an APK signing block at byte {start} is passed over"
                ));
                return file.skip(SIGNING_BLOCK.len() as u64);
            }
            [b'P', b'K', ..] if is_blank && has_moved => return Ok(()),
            [] => {
                return Err(Fault::Framing(
                    start,
                    "a zip entry or the zip directory should start here".into(),
                ));
            }
            &[byte, ..] => is_blank &= byte == 0,
        }
        file.consume(1);
    }
}

fn read_entry(file: &mut FileBytes, reporter: &mut Reporter) -> Result<(), Fault> {
    let start = file.offset();
    let entry = header(file)?;
    let obstacle = match entry.method {
        _ if entry.is_encrypted => " (encrypted, so no blocks can be read)".into(),
        DEFLATED => String::new(),
        STORED => " (not compressed, so it has no blocks)".into(),
        method => format!(" (method {method} is not DEFLATE)"),
    };
    reporter
        .listener
        .stream(format!("zip entry {}{obstacle}", entry.name));
    let sums = if obstacle.is_empty() {
        Some(inflate(
            &mut BitReader::new(file, reporter),
            Checksum::crc(),
        )?)
    } else {
        let sums = pass_over(file, entry.declared.map(|(_, size)| size))?;
        // Only the bytes of a stored entry are those that its CRC is of.
        (entry.method == STORED && !entry.is_encrypted).then_some(sums)
    };
    match (entry.declared, sums) {
        (Some((crc, _)), Some(sums)) if crc != sums.checksum => Err(Fault::Framing(
            start + CRC_PLACE as u64,
            tell_mismatch(Check::Crc, crc, sums.checksum),
        )),
        (Some(_), _) => Ok(()),
        (None, sums) => descriptor(file, &entry, sums, reporter),
    }
}

fn descriptor(
    file: &mut FileBytes,
    entry: &ZipEntry,
    sums: Option<Sums>,
    reporter: &mut Reporter,
) -> Result<(), Fault> {
    if file.peek(4)? == DESCRIPTOR {
        BitReader::new(file, reporter).field(32, FieldMeaning::Signature)?;
    }
    match &sums {
        Some(sums) => BitReader::new(file, reporter).check(Check::Crc, sums.checksum)?,
        None => file.skip(4)?,
    }
    let is_wide = entry.is_zip64 || sums.is_some_and(|sums| sums.length > u32::MAX.into());
    file.skip(if is_wide { 16 } else { 8 })
}

fn header(file: &mut FileBytes) -> Result<ZipEntry, Fault> {
    let fixed = file.array::<HEADER_LENGTH>()?;
    let field = |at: usize, bytes: usize| little_endian(&fixed[at..at + bytes]);
    let name = file.bytes(field(26, 2) as usize)?;
    let extra = file.bytes(field(28, 2) as usize)?;
    // Each extra field is an id, a length and data. Id 1 holds the sizes that 32 bits cannot.
    let mut fields = std::iter::successors(Some(&extra[..]), |rest| {
        rest.get(4 + little_endian(rest.get(2..4)?) as usize..)
    });
    let zip64 = fields.find(|field| field.starts_with(&[1, 0]));
    let wide_size = zip64
        .and_then(|field| field.get(12..20))
        .filter(|_| field(18, 4) == u64::from(u32::MAX));
    let flags = field(6, 2);
    Ok(ZipEntry {
        name: from_dos(name),
        method: field(8, 2),
        is_encrypted: flags & 1 != 0,
        is_zip64: zip64.is_some(),
        declared: (flags & 8 == 0).then(|| {
            (
                field(CRC_PLACE, 4) as u32,
                wide_size.map_or(field(18, 4), little_endian),
            )
        }),
    })
}

/// Returns the sums of data that is not DEFLATE. If its size is unknown, it ends at a descriptor
/// that gives just that size.
fn pass_over(file: &mut FileBytes, size: Option<u64>) -> Result<Sums, Fault> {
    let (mut crc, mut length) = (crc32fast::Hasher::new(), 0);
    loop {
        let is_descriptor = |next: &[u8]| {
            next.starts_with(DESCRIPTOR) && next.get(8..) == Some(&(length as u32).to_le_bytes())
        };
        let wanted = match size {
            Some(size) => size - length,
            None => u64::from(!is_descriptor(file.peek(12)?)),
        };
        if wanted == 0 {
            return Ok(Sums {
                checksum: crc.finalize(),
                length,
            });
        }
        let count = wanted.min(file.next_bytes()?.len() as u64);
        crc.update(file.take(count as usize));
        length += count;
    }
}
