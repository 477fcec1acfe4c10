//! Which format a file is read in.

use std::io::{self, Read};
use std::sync::Arc;

use super::deflate::Deflate;
use super::detect::JPEG_MARK;
use super::format::FileFormat;
use super::jpeg::Jpeg;
use super::place::Start;

/// `file` must stand at the start's offset. Also returns the bytes that had to be read from it.
pub fn recognise(file: impl Read, start: Start) -> io::Result<(Arc<dyn FileFormat>, Vec<u8>)> {
    let mut first = Vec::new();
    file.take(JPEG_MARK.len() as u64).read_to_end(&mut first)?;
    // The reader of DEFLATE tells its containers apart, and names whatever else it is given.
    let format: Arc<dyn FileFormat> = match first == JPEG_MARK && !start.is_raw {
        true => Arc::new(Jpeg(start.offset)),
        false => Arc::new(Deflate(start)),
    };
    Ok((format, first))
}
