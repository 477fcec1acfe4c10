//! How wide the entries of a queue are, and so how many fit in a pane.

use crate::huffman::NodeId;
use crate::layout::{Namer, width};

/// A longer tag is cut short.
pub const WIDEST_TAG: usize = 14;
/// A queue of more entries than this is not whole on any screen, so only a sample is measured.
const SAMPLE: usize = 600;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TagWidths {
    /// The widest tag and a blank.
    pub pitch: usize,
    /// This is the average pitch, in hundredths of a cell.
    average: usize,
}

impl TagWidths {
    /// The last merges make the widest tags, but by then the queue is nearly empty.
    pub fn of(namer: Namer) -> Self {
        let tree = namer.forest.tree;
        let early = (tree.len() * 3).div_ceil(4);
        let sample = (0..early).step_by(early / SAMPLE + 1).map(NodeId::new);
        let pitch = |node| 1 + width(&namer.charset.spell(&namer.tag(node))).min(WIDEST_TAG);
        let pitches: Vec<_> = sample.map(pitch).collect();
        Self {
            pitch: pitches.iter().copied().max().unwrap_or(1),
            average: (100 * pitches.iter().sum::<usize>()).div_ceil(pitches.len().max(1)),
        }
    }

    /// Returns the rows of an array whose entries stand in columns.
    pub fn even_rows(self, width: usize, entries: usize) -> usize {
        entries.div_ceil(((width + 1) / self.pitch).max(1)).max(1)
    }

    /// Returns the rows of an array that is set as running text, where each row may end a tag
    /// short.
    pub fn tight_rows(self, width: usize, entries: usize) -> usize {
        let usable = (width + 2).saturating_sub(self.pitch).max(1);
        (entries * self.average)
            .div_ceil(100 * usable)
            .clamp(1, self.even_rows(width, entries))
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
