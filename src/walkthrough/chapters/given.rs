//! A code that was not built here, and so has no construction to watch.

use std::sync::Arc;

use crate::huffman::Solution;
use crate::layout::Charset;
use crate::walkthrough::Chapter;
use crate::walkthrough::{Listing, Position, Stage, Stride, Walkthrough, Working};

#[derive(Clone)]
pub struct Given {
    solution: Arc<Solution>,
}

impl Given {
    pub fn new(solution: &Arc<Solution>) -> Self {
        Self {
            solution: solution.clone(),
        }
    }
}

impl Walkthrough for Given {
    fn chapter(&self) -> Chapter {
        Chapter::Goal
    }

    fn step_count(&self) -> usize {
        1
    }

    fn longest_stride_at(&self, _step: usize) -> Stride {
        Stride::Merge
    }

    fn position(&self) -> Position {
        Position::after(0)
    }

    fn seek(&mut self, _to: Position) {}

    fn stage(&self) -> Stage<'_> {
        Stage::finished(&self.solution)
    }

    fn working(&self, _charset: Charset) -> Working<'_> {
        Working::Totals(&self.solution)
    }

    fn narrate(&self, _stride: Stride, _charset: Charset) -> String {
        "This code was given, not built. Each of its words is a path from the root to a leaf."
            .into()
    }

    fn listing(&self) -> Option<Listing> {
        None
    }
}
