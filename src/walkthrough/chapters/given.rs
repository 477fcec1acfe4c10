//! A code that was not built here, and so has no construction to watch.

use std::sync::Arc;

use super::still::Still;
use crate::huffman::Solution;
use crate::layout::{Charset, Sentence};
use crate::walkthrough::{Chapter, Stage};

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

impl Still for Given {
    fn chapter(&self) -> Chapter {
        Chapter::Codes
    }

    fn stage(&self) -> Stage<'_> {
        Stage::finished(&self.solution)
    }

    fn tell(&self, _charset: Charset) -> Sentence {
        "This code was given, not built. Each of its code words is a path from the root to a leaf."
            .into()
    }

    fn status(&self) -> &'static str {
        "given"
    }
}
