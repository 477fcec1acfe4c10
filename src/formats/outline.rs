//! A block in brief. A file may have millions, so the names of its figures are in the legend.

use std::ops::AddAssign;
use std::sync::Arc;

use compact_str::CompactString;
use smallvec::SmallVec;

use super::cost_map::CostMap;
use super::place::Place;

#[derive(Clone)]
pub struct BlockOutline {
    /// This is `None` if the fault lies in the block's type.
    pub kind: Option<CompactString>,
    pub about: &'static str,
    pub place: Place,
    pub is_whole: bool,
    pub bit_counts: BitCounts,
    pub codes: SmallVec<[CodeOutline; 3]>,
    /// The block's main code has so many words of each length, from 0 on.
    pub words_of_length: SmallVec<[u32; 16]>,
    pub picture: Option<Arc<Picture>>,
}

/// A block that codes a picture has this beside its outline.
pub struct Picture {
    /// Each component, such as brightness, comes with its name.
    pub components: Vec<(String, BitCounts)>,
    /// This is the map of the first component.
    pub map: CostMap,
    /// The format calls a tile so.
    pub tile_name: &'static str,
    /// The picture is so many times as wide as it is high.
    pub aspect: f64,
}

impl Picture {
    /// Returns the components, unless there is only one, which has all the block's data.
    pub fn breakdown(&self) -> &[(String, BitCounts)] {
        match &self.components[..] {
            [_] => &[],
            several => several,
        }
    }
}

#[derive(Clone)]
pub struct CodeOutline {
    pub name: CompactString,
    pub bits: u64,
    /// The legend's best code takes so many bits for the same counts.
    pub best: u64,
}

/// Where the bits went. The two lists follow those of the legend.
#[derive(Clone, Default)]
pub struct BitCounts {
    pub parts: SmallVec<[u64; 6]>,
    pub things: SmallVec<[u64; 2]>,
    /// The codes take so many bits beyond the best for the same counts.
    pub slack: u64,
    /// The bits yield so many of what the legend names.
    pub yielded: u64,
}

impl BitCounts {
    pub fn bits(&self) -> u64 {
        self.parts.iter().sum()
    }

    /// Writes the bits for each thing yielded with two decimals, or a dash if there is none.
    pub fn rate(&self) -> String {
        if self.yielded == 0 {
            "-".into()
        } else {
            format!("{:.2}", self.bits() as f64 / self.yielded as f64)
        }
    }
}

impl AddAssign<&Self> for BitCounts {
    fn add_assign(&mut self, other: &Self) {
        self.parts.resize(other.parts.len(), 0);
        self.things.resize(other.things.len(), 0);
        let sums = self.parts.iter_mut().chain(&mut self.things);
        for (sum, more) in sums.zip(other.parts.iter().chain(&other.things)) {
            *sum += more;
        }
        self.slack += other.slack;
        self.yielded += other.yielded;
    }
}
