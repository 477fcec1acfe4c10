//! What it is to be stepped through, and the three sizes of step.

use std::ops::Range;

use dyn_clone::DynClone;
use strum::{Display, VariantArray};

use super::tape::Tape;
use super::{MethodPane, Pseudocode, Stage};
use crate::layout::{Charset, Sentence};

/// The strides run from the shortest to the longest. They are named for Huffman's algorithm; every
/// other walkthrough has its own like of each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Stride {
    Comparison,
    #[default]
    Operation,
    Merge,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct StepPosition {
    /// Steps count from 0.
    pub step: usize,
    /// While the step is under way, this part of it has just happened.
    pub part: Option<usize>,
}

impl StepPosition {
    pub fn after(step: usize) -> Self {
        Self { step, part: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Travel {
    Forward(Stride),
    Back(Stride),
    Start,
    /// This goes to where a story opens, which is after the counting.
    Opening,
    End,
    ToStep(usize),
    NextChapter,
    /// This goes to the start of the chapter, or from there to the start of the one before.
    PreviousChapter,
}

/// What a walkthrough is about, named as on the progress bar. Neighbours in a story may share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Chapter {
    Count,
    /// A story that has no text to count starts here.
    Weights,
    Heap,
    Sort,
    Merge,
    Cut,
    Adapt,
    Coins,
    Canonical,
    Codes,
    Encode,
    Decode,
    Store,
    Proof,
    Knapsack,
    Block,
}

/// Where a chapter lies among the steps of a walkthrough.
pub struct ChapterSteps {
    pub chapter: Chapter,
    pub steps: Range<usize>,
    /// The step that a jump to the chapter goes to.
    pub first_stop: usize,
}

/// Something that is shown step by step. What it shows depends on its position alone, never on the
/// way there. A clone must be cheap, so whatever is large is shared.
pub trait Walkthrough: DynClone + Send + Sync {
    fn chapter(&self) -> Chapter;

    /// A walkthrough has at least one step.
    fn step_count(&self) -> usize;

    /// Returns the longest stride that stops after this step. Every shorter one does too.
    fn longest_stride_at(&self, step: usize) -> Stride;

    /// Returns how often the shortest stride stops inside the current step.
    fn part_count(&self) -> usize {
        0
    }

    fn position(&self) -> StepPosition;

    /// The position must exist.
    fn seek(&mut self, to: StepPosition);

    /// Returns the forest and the table.
    fn stage(&self) -> Stage<'_>;

    /// Returns what the method works with, beside the forest.
    fn method_pane(&self, _charset: Charset) -> MethodPane<'_> {
        MethodPane::Nothing
    }

    /// Returns what happened in the stride that ends here.
    fn narrate(&self, stride: Stride, charset: Charset) -> Sentence;

    fn pseudocode(&self) -> Option<Pseudocode>;

    /// Returns the bits that have been written so far, where there are any.
    fn tape(&self, _charset: Charset) -> Option<Tape<'_>> {
        None
    }

    /// Returns where we are, in a few words.
    fn status(&self) -> String {
        String::new()
    }

    /// Returns the step after which this many merges or cuts are complete, if it is one of these
    /// steps.
    fn step_after_merges(&self, _merges: usize) -> Option<usize> {
        None
    }

    fn contents(&self) -> Vec<ChapterSteps> {
        vec![ChapterSteps {
            chapter: self.chapter(),
            steps: 0..self.step_count(),
            first_stop: self.first_stop(),
        }]
    }

    /// Returns where one operation forward, from the step before these, stops.
    fn first_stop(&self) -> usize {
        0
    }

    fn last_step(&self) -> usize {
        self.step_count() - 1
    }

    fn opening_step(&self) -> usize {
        0
    }

    /// Returns where the code is finished, and the whole text is encoded.
    fn result_step(&self) -> usize {
        self.last_step()
    }

    fn is_at_result(&self) -> bool {
        self.position() == StepPosition::after(self.result_step())
    }

    fn is_at_end(&self) -> bool {
        self.position() == StepPosition::after(self.last_step())
    }

    /// Stops at either end.
    fn travel(&mut self, travel: Travel) {
        match travel {
            Travel::Forward(Stride::Comparison) => inch_forward(self),
            Travel::Back(Stride::Comparison) => inch_back(self),
            Travel::Forward(stride) => {
                let StepPosition { step, part } = self.position();
                let unfinished = if part.is_some() { step } else { step + 1 };
                let mut ahead = unfinished..self.step_count();
                let stop = ahead.find(|&step| self.longest_stride_at(step) >= stride);
                self.seek(StepPosition::after(stop.unwrap_or(self.last_step())));
            }
            Travel::Back(stride) => {
                let mut behind = 0..self.position().step;
                let stop = behind.rfind(|&step| self.longest_stride_at(step) >= stride);
                self.seek(StepPosition::after(stop.unwrap_or(0)));
            }
            Travel::NextChapter => {
                let here = self.position().step;
                let next = self
                    .contents()
                    .into_iter()
                    .find(|entry| entry.steps.start > here);
                let step = next.map_or(self.last_step(), |entry| entry.first_stop);
                self.seek(StepPosition::after(step));
            }
            Travel::PreviousChapter => {
                let here = self.position().step;
                let starts = self.contents().into_iter().map(|entry| entry.first_stop);
                let earlier = starts.rev().find(|&start| start < here);
                self.seek(StepPosition::after(earlier.unwrap_or(0)));
            }
            Travel::Start => self.seek(StepPosition::after(0)),
            Travel::Opening => self.seek(StepPosition::after(self.opening_step())),
            Travel::End => self.seek(StepPosition::after(self.result_step())),
            Travel::ToStep(step) => self.seek(StepPosition::after(step.min(self.last_step()))),
        }
    }
}

dyn_clone::clone_trait_object!(Walkthrough);

fn inch_forward(walk: &mut (impl Walkthrough + ?Sized)) {
    let next_part = match walk.position() {
        StepPosition {
            part: Some(part), ..
        } => part + 1,
        StepPosition { step, .. } if step == walk.last_step() => return,
        StepPosition { step, part: None } => {
            // A step's parts are known only once it has been run.
            walk.seek(StepPosition::after(step + 1));
            0
        }
    };
    let part = (next_part < walk.part_count()).then_some(next_part);
    walk.seek(StepPosition {
        part,
        ..walk.position()
    });
}

fn inch_back(walk: &mut (impl Walkthrough + ?Sized)) {
    let StepPosition { step, part } = walk.position();
    match part.unwrap_or(walk.part_count()).checked_sub(1) {
        Some(earlier) => walk.seek(StepPosition {
            step,
            part: Some(earlier),
        }),
        None => walk.seek(StepPosition::after(step.saturating_sub(1))),
    }
}
