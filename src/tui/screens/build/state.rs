//! Build's place in the story of the subject.

use std::sync::Arc;

use crate::huffman::Solution;
use crate::tui::subject::Subject;
use crate::walkthrough::{Story, Walkthrough};

#[derive(Clone)]
pub struct BuildScreen {
    pub solution: Arc<Solution>,
    pub story: Story,
}

impl BuildScreen {
    /// `story` is one of the subject that is already under way.
    pub fn new(subject: &Subject, story: Option<Story>) -> Self {
        let story = story.unwrap_or_else(|| {
            let mut story = Story::of(&subject.solution);
            story.travel(subject.opens_at);
            story
        });
        Self {
            solution: subject.solution.clone(),
            story,
        }
    }
}
