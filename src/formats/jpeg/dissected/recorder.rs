//! The observers that keep a part of a scan for stepping through.

use foldhash::HashMap;

use super::grid::Coefficients;
use crate::formats::finding::Bookmark;
use crate::formats::jpeg::read::{Block, Field, Observer, Section};
use crate::formats::open_block::MOST_FIELDS;

#[derive(Clone, Copy)]
pub struct Step {
    pub field: Field,
    /// This is the last block that has begun, if any has.
    pub block: Option<Block>,
}

/// A recorder keeps the fields of one section that lie round a bookmark.
pub struct Recorder {
    wanted: usize,
    at: Bookmark,
    section: usize,
    block: Option<Block>,
    /// A tile of the bookmark is one of the scan's first component.
    first_component: Option<usize>,
    is_reached: bool,
    pub steps: Vec<Step>,
    /// Later fields were left out.
    pub is_partial: bool,
}

impl Recorder {
    pub fn new(wanted: usize, at: Bookmark) -> Self {
        Self {
            wanted,
            at,
            section: 0,
            block: None,
            first_component: None,
            is_reached: false,
            steps: Vec::new(),
            is_partial: false,
        }
    }

    /// Keeps the later half of the steps, from the start of a block.
    fn drop_older_steps(&mut self) {
        let half = self.steps.len() / 2;
        let block = self.steps[half].block;
        let rest = self.steps[half..]
            .iter()
            .position(|step| step.block != block);
        self.steps.drain(..half + rest.unwrap_or(0));
    }
}

impl Observer for Recorder {
    fn section(&mut self, nth: usize) {
        self.section = nth;
    }

    #[inline]
    fn block(&mut self, block: Block) {
        if self.section == self.wanted {
            let is_first = block.component == *self.first_component.get_or_insert(block.component);
            self.is_reached |= is_first && self.at == Bookmark::Tile(block.tile);
            self.block = Some(block);
        }
    }

    #[inline]
    fn field(&mut self, field: impl FnOnce() -> Field) {
        if self.section != self.wanted || self.is_partial {
            return;
        }
        let field = field();
        self.is_reached |= self.at.is_before(field.place);
        if !self.is_reached && self.steps.len() >= MOST_FIELDS / 2 {
            self.drop_older_steps();
        }
        self.is_partial = self.steps.len() == MOST_FIELDS;
        if !self.is_partial {
            self.steps.push(Step {
                field,
                block: self.block,
            });
        }
    }

    fn has_enough(&self) -> bool {
        self.section > self.wanted
    }
}

/// This observer works out what the earlier scans of a progressive file have said of some blocks.
pub struct EarlierScans<'a> {
    earlier: &'a [Section],
    section: usize,
    /// This is `None` for a block that is not wanted.
    block: Option<Block>,
    pub coefficients: HashMap<Block, Coefficients>,
}

impl<'a> EarlierScans<'a> {
    pub fn new(earlier: &'a [Section], steps: &[Step]) -> Self {
        let blocks = steps.iter().filter_map(|step| step.block);
        Self {
            earlier,
            section: 0,
            block: None,
            coefficients: blocks
                .map(|block| (block, Coefficients::default()))
                .collect(),
        }
    }
}

impl Observer for EarlierScans<'_> {
    fn section(&mut self, nth: usize) {
        (self.section, self.block) = (nth, None);
    }

    fn block(&mut self, block: Block) {
        self.block = self.coefficients.contains_key(&block).then_some(block);
    }

    #[inline]
    fn field(&mut self, field: impl FnOnce() -> Field) {
        if let Some(block) = self.block
            && let Some(Section {
                scan: Some(scan), ..
            }) = self.earlier.get(self.section)
            && let Some(coefficients) = self.coefficients.get_mut(&block)
        {
            coefficients.apply(&field(), scan.pass);
        }
    }

    fn has_enough(&self) -> bool {
        self.section >= self.earlier.len()
    }
}
