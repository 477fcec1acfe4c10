//! A zlib stream (RFC 1950).

use crate::formats::deflate::format::DICTIONARY_FLAG;
use crate::formats::deflate::read::bits::{BitReader, Reporter};
use crate::formats::deflate::read::fault::Fault;
use crate::formats::deflate::read::field::Check;
use crate::formats::deflate::read::history::Checksum;
use crate::formats::deflate::read::inflate::inflate;
use crate::formats::deflate::read::source::ByteSource;
use crate::formats::detect::is_zlib_header;

pub fn read(source: &mut dyn ByteSource, reporter: &mut Reporter) -> Result<(), Fault> {
    let [method, flags] = [source.byte()?, source.byte()?];
    let header = u16::from_be_bytes([method, flags]);
    let wrong = |cause: String| {
        Err(Fault::Framing(
            source.offset() - 2,
            format!("the zlib header {method:02x} {flags:02x} {cause}"),
        ))
    };
    if !header.is_multiple_of(31) {
        return wrong(format!(
            "has a bad check value: {header} is not a multiple of 31"
        ));
    }
    if !is_zlib_header(method, flags) {
        return wrong("does not name DEFLATE with a window of up to 32 KiB".into());
    }
    if flags & DICTIONARY_FLAG != 0 {
        return wrong("asks for a preset dictionary, which is not in the file".into());
    }
    let mut input = BitReader::new(source, reporter);
    let sums = inflate(&mut input, Checksum::Adler(adler2::Adler32::new()))?;
    input.check(Check::Adler, sums.checksum)
}
