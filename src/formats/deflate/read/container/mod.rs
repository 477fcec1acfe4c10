//! What surrounds the DEFLATE streams of a file, one format to a file.

use std::io::Read;

use super::bits::{BitReader, Reporter};
use super::fault::Fault;
use super::field::Field;
use super::history::Checksum;
use super::inflate::inflate;
use super::listener::StreamListener;
use super::source::{ByteSource, FileBytes};
use crate::formats::deflate::format::GZIP_MAGIC;
use crate::formats::detect::{self, Signature};
use crate::formats::finding::{Bookmark, Damage};
use crate::formats::place::Place;
use crate::formats::place::Start;
use crate::layout::count_of;

mod gzip;
mod name;
mod png;
mod zip;
mod zlib;

/// Tells the listener all that can be read.
pub fn inspect(
    mut file: impl Read,
    start: Start,
    listener: &mut dyn StreamListener,
) -> Result<(), Damage> {
    let mut file = FileBytes::new(&mut file);
    let mut reporter = Reporter::new(listener);
    let fault = match read(&mut file, start, &mut reporter) {
        Ok(()) | Err(Fault::Stopped) => return Ok(()),
        Err(fault) => fault,
    };
    let Field {
        place: last,
        length,
        ..
    } = reporter.field;
    let is_inside_byte = (last.bit + length) % 8 > 0;
    let (place, offset) = match fault {
        Fault::UnknownFormat
        | Fault::OtherFormat(_)
        | Fault::Holder(_)
        | Fault::LaterGzip(_)
        | Fault::Dump(_)
        | Fault::PlainText
        | Fault::Empty
        | Fault::OffsetPastEnd { .. }
        | Fault::Io(_) => (None, start.offset),
        Fault::CutShort => (Some(Place::of_byte(file.offset())), file.offset()),
        Fault::Framing(offset, _) => (Some(Place::of_byte(offset)), offset),
        _ => (
            Some(last),
            file.offset().saturating_sub(u64::from(!is_inside_byte)),
        ),
    };
    Err(Damage {
        place,
        offset,
        cause: fault.to_string(),
        shows_at: Bookmark::Last,
    })
}

fn read(file: &mut FileBytes, start: Start, reporter: &mut Reporter) -> Result<(), Fault> {
    match file
        .skip(start.offset)
        .and_then(|()| file.next_bytes().map(drop))
    {
        Err(Fault::CutShort) if start.offset > 0 => {
            return Err(Fault::OffsetPastEnd {
                wanted: start.offset,
                length: file.offset(),
            });
        }
        Err(Fault::CutShort) => return Err(Fault::Empty),
        outcome => outcome?,
    }
    match Signature::of(file.peek(detect::LENGTH)?) {
        Signature::Dump(dump) => return Err(Fault::Dump(dump)),
        _ if start.is_raw => {
            reporter.listener.stream("bare DEFLATE stream".into());
            inflate(&mut BitReader::new(file, reporter), Checksum::None)?;
        }
        Signature::Gzip => gzip::read(file, start.offset > 0, reporter)?,
        Signature::Zlib => {
            reporter.listener.stream("zlib stream".into());
            zlib::read(file, reporter)?;
        }
        Signature::Png => png::read(file, reporter)?,
        Signature::Zip => return zip::read(file, reporter),
        Signature::Other(name) => return Err(Fault::OtherFormat(name)),
        Signature::Holder(name) => return Err(Fault::Holder(name)),
        Signature::Text => return read_after_prefix(file, reporter, Fault::PlainText),
        Signature::Unknown => return read_after_prefix(file, reporter, Fault::UnknownFormat),
    }
    let end = file.offset();
    if let count @ 1.. = file.skip_to_end()? {
        reporter.listener.notice(format!(
            "the compressed data ends before byte {end}, and is followed by {}",
            count_of(count, "more byte")
        ));
    }
    Ok(())
}

/// A script or a program may come before a zip's first entry, and a protocol's header before a gzip
/// stream. `if_none` is the fault if there is neither.
fn read_after_prefix(
    file: &mut FileBytes,
    reporter: &mut Reporter,
    if_none: Fault,
) -> Result<(), Fault> {
    const FIRST_BYTES: [u8; 2] = [b'P', GZIP_MAGIC[0]];
    const MARK_LENGTH: usize = 10;
    let mut first_gzip = None;
    while !zip::starts_entry(file.peek(MARK_LENGTH)?) {
        if detect::starts_gzip(file.peek(MARK_LENGTH)?) {
            first_gzip.get_or_insert(file.offset());
        }
        let Ok(next) = file.next_bytes() else {
            return Err(first_gzip.map_or(if_none, Fault::LaterGzip));
        };
        let skipped = 1 + next[1..]
            .iter()
            .take_while(|byte| !FIRST_BYTES.contains(byte))
            .count();
        file.consume(skipped);
    }
    let notice = format!(
        "a zip file starts at byte {}, after something else",
        file.offset()
    );
    reporter.listener.notice(notice);
    zip::read(file, reporter)
}
