//! Build's place in the story of the coded source.

use std::sync::Arc;

use crate::huffman::{Sample, Solution};
use crate::lesson::totals::{Yardstick, yardsticks};
use crate::tui::coded_source::CodedSource;
use crate::walkthrough::{Chapter, Story, Walkthrough};

#[derive(Clone)]
pub struct BuildScreen {
    pub solution: Arc<Solution>,
    pub story: Story,
    /// `None` for weights.
    pub sample: Option<Arc<Sample>>,
    pub yardsticks: Vec<Yardstick>,
}

/// The parts of the story that arrange the screen differently.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Act {
    /// The leaves are not merged yet, which leaves room for the text.
    Opening,
    Building,
    Reading,
    Result,
    /// Bits are written under the tree.
    Writing,
    File,
}

impl BuildScreen {
    pub fn act(&self) -> Act {
        match self.story.chapter() {
            Chapter::Goal if self.solution.is_given() => Act::Reading,
            Chapter::Goal | Chapter::Count => Act::Opening,
            Chapter::Heap
            | Chapter::Sort
            | Chapter::Merge
            | Chapter::Cut
            | Chapter::Words
            | Chapter::Coins
            | Chapter::Canonical
            | Chapter::Proof
            | Chapter::Block => Act::Building,
            Chapter::Codes => Act::Reading,
            Chapter::Header | Chapter::Adapt => Act::Writing,
            Chapter::File => Act::File,
            Chapter::Text | Chapter::Total => Act::Result,
        }
    }

    /// `story` is one of the coded source that is already under way.
    pub fn new(coded: &CodedSource, story: Option<Story>) -> Self {
        let story = story.unwrap_or_else(|| {
            let mut story = Story::of(&coded.solution);
            story.travel(coded.opens_at);
            story
        });
        Self {
            solution: coded.solution.clone(),
            story,
            sample: Sample::of(&coded.solution.alphabet).map(Arc::new),
            yardsticks: yardsticks(&coded.solution),
        }
    }
}
