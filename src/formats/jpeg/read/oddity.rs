//! What real files do that is worth a notice, and does not stop the reading.

use std::mem::discriminant;

use super::table_id::TableId;
use crate::layout::count_of;

#[derive(Debug, thiserror::Error)]
pub enum Oddity {
    #[error(
        "the file does not define a table that it uses, as frames of Motion JPEG do not, so the example tables of the standard's Annex K are taken"
    )]
    StandardTables,
    #[error(
        "the table {0} has a code word of all ones, which the standard keeps free for padding; it may beat the best lawful table"
    )]
    AllOnes(TableId),
    #[error("the Exif data holds a thumbnail with codes of its own; --offset {0} opens it")]
    Thumbnail(u64),
    #[error(
        "the header of a scan does not ask for all 64 coefficients, as this kind of JPEG must; all are read"
    )]
    PartialBand,
    #[error("scan {0} does not go on from the bits that earlier scans have given")]
    Progression(usize),
    #[error("the marker at byte {offset} follows {} that nothing uses", count_of(*.bytes, "byte"))]
    StrayBytes { offset: u64, bytes: u64 },
    #[error("the file has no end marker, so it may have been cut short after a scan")]
    NoEnd,
    #[error("the image ends before byte {offset}, and is followed by {}", count_of(*.bytes, "more byte"))]
    Trailer { offset: u64, bytes: u64 },
    #[error("another JPEG image follows; --offset {0} opens it")]
    NextImage(u64),
}

/// Only the first of each kind is kept, since a file may repeat one without end.
#[derive(Default)]
pub struct Oddities(pub Vec<Oddity>);

impl Oddities {
    pub fn note(&mut self, oddity: Oddity) {
        let is_alike = |known: &Oddity| discriminant(known) == discriminant(&oddity);
        if !self.0.iter().any(is_alike) {
            self.0.push(oddity);
        }
    }
}
