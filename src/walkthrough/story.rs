//! Several walkthroughs, told one after another as chapters.

use std::sync::Arc;

use super::chapters::{Greed, Messages, Outline, ProofWalk};
use super::tape::Tape;
use super::{
    Chapter, ChapterSteps, MethodPane, Pseudocode, Stage, StepPosition, Stride, Walkthrough,
    chapters,
};
use crate::huffman::Coding;
use crate::layout::{Charset, Sentence};
use crate::lesson::knapsack::Knapsack;

/// Its steps are numbered straight through the chapters.
#[derive(Clone)]
pub struct Story {
    chapters: Vec<Box<dyn Walkthrough>>,
    current: usize,
    /// This is the place of the chapter that starts with the goal.
    opening: usize,
    result_step: usize,
}

impl Story {
    /// Returns how the coding came about, and how it is used. It stands where it opens.
    pub fn of(coding: &Coding) -> Self {
        Self::told(chapters::of(coding))
    }

    /// Does as [`Self::of`] does, but after the result the code is used on these messages.
    pub fn with_messages(coding: &Coding, messages: &Messages) -> Self {
        let mut outline = chapters::of(coding);
        if !messages.is_empty() {
            outline.using = chapters::of_messages(coding.solution(), messages);
        }
        Self::told(outline)
    }

    /// Returns the exchange argument, and then the knapsack, in which it fails.
    pub fn of_proof(proof: ProofWalk) -> Self {
        let greed = Greed::new(Arc::new(proof.outcome()), Knapsack::default());
        Self {
            result_step: proof.last_step(),
            chapters: vec![Box::new(proof), Box::new(greed)],
            current: 0,
            opening: 0,
        }
    }

    pub fn of_greed(greed: Greed) -> Self {
        Self {
            result_step: greed.last_step(),
            chapters: vec![Box::new(greed)],
            current: 0,
            opening: 0,
        }
    }

    fn told(
        Outline {
            counting,
            making,
            result,
            using,
        }: Outline,
    ) -> Self {
        let opening = usize::from(counting.is_some());
        Self {
            current: opening,
            opening,
            result_step: counting
                .iter()
                .chain(&making)
                .map(|chapter| chapter.step_count())
                .sum(),
            chapters: counting
                .into_iter()
                .chain(making)
                .chain([result])
                .chain(using)
                .collect(),
        }
    }

    fn current(&self) -> &dyn Walkthrough {
        self.chapters[self.current].as_ref()
    }

    fn first_step_of(&self, chapter: usize) -> usize {
        self.chapters[..chapter]
            .iter()
            .map(|chapter| chapter.step_count())
            .sum()
    }

    /// Returns the chapter that a step is in, and the step's number there.
    fn locate(&self, mut step: usize) -> (usize, usize) {
        let mut chapter = 0;
        while step >= self.chapters[chapter].step_count() {
            step -= self.chapters[chapter].step_count();
            chapter += 1;
        }
        (chapter, step)
    }
}

impl Walkthrough for Story {
    fn chapter(&self) -> Chapter {
        self.current().chapter()
    }

    fn contents(&self) -> Vec<ChapterSteps> {
        let entry = |nth: usize| ChapterSteps {
            chapter: self.chapters[nth].chapter(),
            steps: self.first_step_of(nth)..self.first_step_of(nth + 1),
            first_stop: self.first_step_of(nth) + self.chapters[nth].first_stop(),
        };
        (0..self.chapters.len()).map(entry).collect()
    }

    fn step_count(&self) -> usize {
        self.first_step_of(self.chapters.len())
    }

    fn longest_stride_at(&self, step: usize) -> Stride {
        let (chapter, step) = self.locate(step);
        self.chapters[chapter].longest_stride_at(step)
    }

    fn opening_step(&self) -> usize {
        self.first_step_of(self.opening)
    }

    fn result_step(&self) -> usize {
        self.result_step
    }

    fn tape(&self, charset: Charset) -> Option<Tape<'_>> {
        self.current().tape(charset)
    }

    fn part_count(&self) -> usize {
        self.current().part_count()
    }

    fn position(&self) -> StepPosition {
        let inner = self.current().position();
        StepPosition {
            step: self.first_step_of(self.current) + inner.step,
            ..inner
        }
    }

    fn seek(&mut self, to: StepPosition) {
        let (chapter, step) = self.locate(to.step);
        self.current = chapter;
        self.chapters[chapter].seek(StepPosition { step, ..to });
    }

    fn stage(&self) -> Stage<'_> {
        self.current().stage()
    }

    fn method_pane(&self, charset: Charset) -> MethodPane<'_> {
        self.current().method_pane(charset)
    }

    fn narrate(&self, stride: Stride, charset: Charset) -> Sentence {
        self.current().narrate(stride, charset)
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        self.current().pseudocode()
    }

    fn status(&self) -> String {
        self.current().status()
    }

    fn step_after_merges(&self, merges: usize) -> Option<usize> {
        let mut chapters = self.chapters.iter().enumerate();
        let found = chapters.find_map(|(nth, chapter)| {
            Some(self.first_step_of(nth) + chapter.step_after_merges(merges)?)
        });
        // With no queue to order, none are made yet when the symbols are all known.
        found.or((merges == 0).then(|| self.opening_step()))
    }
}
