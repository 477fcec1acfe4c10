//! How wide the entries of a queue are, and so how many fit in a pane.

use crate::huffman::NodeId;
use crate::layout::{Namer, shorten, width};

/// A longer name is cut short. A weight never is.
const LONGEST_NAME: usize = 13;
/// A queue of more entries than this is not whole on any screen, so only a sample is measured.
const SAMPLE: usize = 600;

pub fn entry_tag(namer: Namer, node: NodeId) -> String {
    let name = shorten(&namer.charset.spell(&namer.name(node)), LONGEST_NAME);
    format!("{name}:{}", namer.weight(node))
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TagWidths {
    /// The widest tag takes this many cells, with its box and a blank.
    pub pitch: usize,
}

impl TagWidths {
    /// The last merges make the widest tags, but by then the queue is nearly empty.
    pub fn of(namer: Namer) -> Self {
        let early = (namer.forest.tree.len() * 3).div_ceil(4);
        let sample = (0..early).step_by(early / SAMPLE + 1).map(NodeId::new);
        let widths = sample.map(|node| width(&entry_tag(namer, node)));
        Self {
            pitch: widths.max().unwrap_or(0) + "[] ".len(),
        }
    }

    /// Returns the most rows that this many boxes take.
    pub fn rows(self, width: usize, entries: usize) -> usize {
        entries.div_ceil(((width + 1) / self.pitch).max(1)).max(1)
    }

    /// Returns the most entries that a heap can have and be drawn as a tree. Half of them have no
    /// child, and those stand side by side.
    pub fn heap_capacity(self, width: usize, levels: usize) -> usize {
        let by_height = (1usize << levels.min(usize::BITS as usize - 1)) - 1;
        by_height.min((2 * ((width + 1) / self.pitch)).saturating_sub(1))
    }
}

pub fn heap_levels(entries: usize) -> usize {
    entries.max(1).ilog2() as usize + 1
}
