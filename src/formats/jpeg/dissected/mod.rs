//! JPEG, in the terms of a [`FileFormat`]. What that calls a block is a scan here, with the segments
//! before it, and what it calls a tile is a block of 8×8 pixels.

mod codes;
mod grid;
mod json;
mod lines;
mod open_scan;
mod outline;
mod recorder;
mod sentences;

use std::fs::File;
use std::io::{self, Read};
use std::sync::Arc;

use self::lines::FieldLister;
use self::open_scan::OpenScan;
use super::read::{Unobserved, read};
use crate::formats::finding::{Bookmark, Damage, Difference};
use crate::formats::format::{Detail, FileFormat, Legend, Listener};
use crate::formats::open_block::OpenBlock;

/// This reads the image that starts at this offset of a file.
pub struct Jpeg(pub u64);

impl FileFormat for Jpeg {
    fn legend(&self) -> Legend {
        outline::LEGEND
    }

    /// The scans are told at the end, which the limit on their number allows.
    fn read(&self, file: &mut dyn Read, listener: &mut dyn Listener) -> Result<(), Damage> {
        io::copy(&mut file.take(self.0), &mut io::sink())
            .map_err(|error| Damage::outside(&error))?;
        let detail = listener.wants();
        let structure = match detail {
            Detail::Fields(_) => read(file, self.0, &mut FieldLister::new(listener)),
            Detail::Nothing | Detail::Json => {
                let structure = read(file, self.0, &mut Unobserved);
                if !structure.sections.is_empty() {
                    listener.entry(outline::title(structure.frame.as_ref()));
                }
                structure
            }
        };
        for (nth, section) in structure.sections.iter().enumerate() {
            let is_whole = structure.damage.is_none() || nth + 1 < structure.sections.len();
            listener.block(outline::of(section, structure.frame.as_ref(), is_whole));
            if detail == Detail::Json
                && let Some(record) = json::scan(section, is_whole)
            {
                listener.block_json(record);
            }
        }
        listener.total_json(json::total(&structure));
        for oddity in &structure.oddities.0 {
            listener.notice(oddity.to_string());
        }
        structure.damage.map_or(Ok(()), Err)
    }

    fn open(
        &self,
        file: &File,
        block: usize,
        at: Bookmark,
    ) -> io::Result<Option<Arc<dyn OpenBlock>>> {
        Ok(OpenScan::read(file, self.0, block, at)?.map(|scan| Arc::new(scan) as _))
    }

    fn compare(&self, _file: &File, _original: &File) -> io::Result<Option<Difference>> {
        Err(io::Error::other(
            "--expect cannot be used on a JPEG, because only its codes are read and not its pixels",
        ))
    }
}
