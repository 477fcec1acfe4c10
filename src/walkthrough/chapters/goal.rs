//! What the whole story is for, before anything has happened.

use std::sync::Arc;

use super::leaves::Leaves;
use super::still::Still;
use crate::huffman::Solution;
use crate::layout::{Charset, Sentence};
use crate::lesson::totals::digit_name;
use crate::walkthrough::{Chapter, MethodPane, Pseudocode, Stage};

const PLAN: &[&str] = &[
    "make each symbol a tree of one leaf",
    "while there is more than one tree",
    "  take the lightest trees",
    "  join them under a new node",
    "  put the new tree back",
    "read each word from the root down",
];

#[derive(Clone)]
pub struct Goal {
    solution: Arc<Solution>,
    leaves: Leaves,
}

impl Goal {
    /// A text has no leaves until it is counted.
    pub fn new(solution: &Arc<Solution>, leaves: Leaves) -> Self {
        Self {
            solution: solution.clone(),
            leaves,
        }
    }

    fn has_text(&self) -> bool {
        !self.solution.alphabet.text.bytes().is_empty()
    }
}

impl Still for Goal {
    fn chapter(&self) -> Chapter {
        Chapter::Goal
    }

    fn stage(&self) -> Stage<'_> {
        Stage {
            counted: self.has_text().then_some(0..0),
            ..self.leaves.stage(&self.solution)
        }
    }

    fn method_pane(&self) -> MethodPane<'_> {
        self.leaves.method_pane(&self.solution)
    }

    fn tell(&self, _charset: Charset) -> Sentence {
        let digit = digit_name(self.solution.recipe.arity);
        if self.has_text() {
            Sentence::from(format!(
                "The goal is to write this text in as few {digit}s as possible. Each symbol gets \
                 a string of {digit}s, its word: short for common ones, long for rare."
            ))
        } else {
            Sentence::from(format!(
                "The goal is a code that takes as few {digit}s as possible. A symbol's weight \
                 says how often it occurs, so heavy ones should get short code words."
            ))
        }
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        self.solution.build().map(|_| Pseudocode::new(PLAN, None))
    }

    fn status(&self) -> &'static str {
        "the goal"
    }
}
