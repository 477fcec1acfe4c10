//! What a worked solution is asked to show.

use crate::huffman::Coding;
use crate::walkthrough::{Messages, Story, Stride};

pub struct Steps<'a> {
    pub coding: &'a Coding,
    pub detail: Stride,
    pub title: Option<&'a str>,
    pub messages: Messages,
}

impl<'a> Steps<'a> {
    /// Returns a step for each merge.
    pub fn of(coding: &'a Coding) -> Self {
        Self {
            coding,
            detail: Stride::Merge,
            title: None,
            messages: Messages::default(),
        }
    }

    pub(super) fn story(&self) -> Story {
        Story::with_messages(self.coding, &self.messages)
    }
}
