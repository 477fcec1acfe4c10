//! The stops of a story that a document with figures makes: slides, or a handout.

use std::io;
use std::sync::Arc;

use itertools::Itertools;

use super::Steps;
use super::stops::Stops;
use crate::huffman::{Coding, Solution};
use crate::layout::Charset;
use crate::walkthrough::{Chapter, ChapterSteps, StepPosition, Story, Stride, Travel, Walkthrough};

/// A document that has a figure for each step is refused beyond these limits.
const MOST_STOPS: usize = 500;
const MOST_SYMBOLS_DRAWN: usize = 256;
/// A chapter whose steps are all alike shows so many of them, and then its last.
const EXAMPLES: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Stop {
    pub position: StepPosition,
    /// The sentence tells of a step of this size.
    pub stride: Stride,
}

pub struct Tour {
    pub(super) title: String,
    pub(super) story: Story,
    pub(super) stops: Vec<Stop>,
    pub(super) solution: Arc<Solution>,
    /// This is the coding that the story makes, if it makes one.
    pub(super) coding: Option<Coding>,
}

impl Tour {
    /// Stops where the worked solution does.
    pub(super) fn for_paper(steps: &Steps) -> io::Result<Self> {
        let (mut tour, mut stops) = (Self::of_steps(steps)?, Stops::new(steps));
        while let Some(story) = stops.advance() {
            tour.add(story.position(), steps.detail)?;
        }
        Ok(tour)
    }

    /// Starts with the goal, and goes through every chapter but those on storing.
    pub(super) fn for_class(steps: &Steps) -> io::Result<Self> {
        let mut tour = Self::of_steps(steps)?;
        let (opening, result) = (tour.story.opening_step(), tour.story.result_step());
        tour.add(StepPosition::after(opening), steps.detail)?;
        for entry in tour.story.contents() {
            let is_asked_for = entry.steps.start > result && !steps.messages.is_empty();
            let word_ends = entry
                .steps
                .clone()
                .positions(|step| tour.story.longest_stride_at(step) == Stride::Merge);
            let few = match word_ends.take(EXAMPLES).last() {
                Some(last) if !is_asked_for => last + 1,
                Some(_) | None => usize::MAX,
            };
            let mut add = |stride, most| tour.add_stops_in(&entry, stride, most);
            match entry.chapter {
                Chapter::Store => continue,
                _ if entry.steps == (opening..opening + 1) => continue,
                Chapter::Count => add(Stride::Comparison, EXAMPLES)?,
                Chapter::Encode
                    if entry.steps.end <= result && steps.messages.to_encode.is_some() =>
                {
                    continue;
                }
                Chapter::Encode | Chapter::Decode => add(Stride::Operation, few)?,
                Chapter::Codes if steps.detail == Stride::Merge => {
                    add(Stride::Operation, EXAMPLES - 1)?
                }
                _ => add(steps.detail, usize::MAX)?,
            }
            tour.add(StepPosition::after(entry.steps.end - 1), steps.detail)?;
        }
        Ok(tour)
    }

    /// Stops at every step. `solution` has the symbols that the story is about.
    pub fn whole(title: &str, story: Story, solution: &Arc<Solution>) -> io::Result<Self> {
        let mut tour = Self::new(title, story, solution)?;
        for step in 0..tour.story.step_count() {
            tour.add(StepPosition::after(step), Stride::Operation)?;
        }
        Ok(tour)
    }

    fn of_steps(steps: &Steps) -> io::Result<Self> {
        let title = steps.title.unwrap_or("Huffman coding, step by step");
        let tour = Self::new(title, steps.story(), steps.coding.solution())?;
        Ok(Self {
            coding: Some(steps.coding.clone()),
            ..tour
        })
    }

    fn new(title: &str, story: Story, solution: &Arc<Solution>) -> io::Result<Self> {
        if solution.alphabet.len() > MOST_SYMBOLS_DRAWN {
            return Err(io::Error::other(format!(
                "steps are drawn for up to {MOST_SYMBOLS_DRAWN} symbols; use a smaller source, or --format text"
            )));
        }
        Ok(Self {
            title: Charset::Document.safe(title).into(),
            story,
            stops: Vec::new(),
            solution: solution.clone(),
            coding: None,
        })
    }

    fn add(&mut self, position: StepPosition, stride: Stride) -> io::Result<()> {
        if self.stops.len() == MOST_STOPS {
            let advice = if stride == Stride::Merge {
                "a shorter source"
            } else {
                "--detail merge"
            };
            return Err(io::Error::other(format!(
                "that is more than {MOST_STOPS} steps, which is the limit for figures; use {advice}, or --format text"
            )));
        }
        if self
            .stops
            .last()
            .is_none_or(|last| last.position != position)
        {
            self.stops.push(Stop { position, stride });
        }
        Ok(())
    }

    /// Adds at most so many stops from the start of a chapter.
    fn add_stops_in(
        &mut self,
        chapter: &ChapterSteps,
        stride: Stride,
        most: usize,
    ) -> io::Result<()> {
        self.story
            .travel(Travel::ToStep(chapter.steps.start.saturating_sub(1)));
        for nth in 0..most {
            if nth > 0 || chapter.steps.start > 0 {
                self.story.travel(Travel::Forward(stride));
            }
            if self.story.position().step >= chapter.steps.end {
                break;
            }
            self.add(self.story.position(), stride)?;
            if self.story.is_at_end() {
                break;
            }
        }
        Ok(())
    }

    /// Visits the story at each stop, with the stop's number from 1.
    pub(super) fn each_stop(
        &self,
        mut visit: impl FnMut(usize, &Story, Stride) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut story = self.story.clone();
        for (number, stop) in (1..).zip(&self.stops) {
            story.seek(stop.position);
            visit(number, &story, stop.stride)?;
        }
        Ok(())
    }
}
