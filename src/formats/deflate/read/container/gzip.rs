//! The members of a gzip file (RFC 1952).

use super::name::zero_terminated;
use crate::formats::deflate::format::{DEFLATE_METHOD, GZIP_MAGIC};
use crate::formats::deflate::read::bits::{BitReader, Reporter};
use crate::formats::deflate::read::fault::Fault;
use crate::formats::deflate::read::field::Check;
use crate::formats::deflate::read::history::Checksum;
use crate::formats::deflate::read::inflate::inflate;
use crate::formats::deflate::read::source::{ByteSource, FileBytes};

const RESERVED_FLAGS: u8 = 0b1110_0000;

/// Inside another file, anything may follow the last member.
pub fn read(
    file: &mut FileBytes,
    is_inside_another: bool,
    reporter: &mut Reporter,
) -> Result<(), Fault> {
    for member in 1u64.. {
        let name = header(file)?.map_or(String::new(), |name| format!(", {name}"));
        reporter
            .listener
            .stream(format!("gzip member {member}{name}"));
        let mut input = BitReader::new(file, reporter);
        let sums = inflate(&mut input, Checksum::crc())?;
        input.check(Check::Crc, sums.checksum)?;
        input.check(Check::Length, sums.length as u32)?;
        let next = file.peek(2)?;
        if next.is_empty() || !GZIP_MAGIC.starts_with(next) || reporter.listener.has_enough() {
            break;
        }
    }
    if is_inside_another || reporter.listener.has_enough() {
        return Ok(());
    }
    // Tapes and some archivers pad a file with zeros.
    while let Some(&byte) = file.peek(1)?.first() {
        if byte != 0 {
            return Err(Fault::Framing(
                file.offset(),
                format!("what follows the last member is not gzip: it starts with {byte:02x}"),
            ));
        }
        file.consume(1);
    }
    Ok(())
}

/// Returns the stored name.
fn header(file: &mut FileBytes) -> Result<Option<String>, Fault> {
    let start = file.offset();
    let mut crc = crc32fast::Hasher::new();
    let mut byte = || file.byte().inspect(|&byte| crc.update(&[byte]));
    let [_, _, method, flags] = [byte()?, byte()?, byte()?, byte()?];
    if method != DEFLATE_METHOD {
        return Err(Fault::Framing(
            start + 2,
            format!("the gzip header names method {method}, but DEFLATE is 8"),
        ));
    }
    if flags & RESERVED_FLAGS != 0 {
        return Err(Fault::Framing(
            start + 3,
            format!("the gzip header's flags are {flags:08b}, but the first three must be 0"),
        ));
    }
    let [has_crc, has_extra, has_name, has_comment] = [2, 4, 8, 16].map(|flag| flags & flag != 0);
    // The time, and who made it.
    (0..6).try_for_each(|_| byte().map(drop))?;
    if has_extra {
        let length = u16::from_le_bytes([byte()?, byte()?]);
        (0..length).try_for_each(|_| byte().map(drop))?;
    }
    let name = has_name.then(|| zero_terminated(&mut byte)).transpose()?;
    if has_comment {
        zero_terminated(&mut byte)?;
    }
    if has_crc {
        let computed = crc.finalize() as u16;
        let stored = u16::from_le_bytes(file.array()?);
        if stored != computed {
            return Err(Fault::Framing(
                file.offset() - 2,
                format!(
                    "the stored header CRC is {stored:08x}, but that of the gzip header is {computed:08x}"
                ),
            ));
        }
    }
    Ok(name)
}
