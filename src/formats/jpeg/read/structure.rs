//! What is known of a file once it has been read.

use std::ops::Range;

use super::frame::Frame;
use super::oddity::Oddities;
use super::scan::Scan;
use crate::formats::finding::Damage;

/// A scan with the segments before it. The last one also has those that follow it.
#[derive(Default)]
pub struct Section {
    /// These count the bits of the file.
    pub bits: Range<u64>,
    pub table_bits: u64,
    /// The coded data takes so many bits, with its padding, stuffing and restart markers.
    pub data_bits: u64,
    /// This is `None` if a fault comes before the scan.
    pub scan: Option<Scan>,
}

impl Section {
    pub(super) fn starting_at(bit: u64) -> Self {
        Self {
            bits: bit..bit,
            ..Self::default()
        }
    }
}

#[derive(Default)]
pub struct Structure {
    pub frame: Option<Frame>,
    pub sections: Vec<Section>,
    pub oddities: Oddities,
    pub damage: Option<Damage>,
}
