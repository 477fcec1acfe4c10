//! The finished code, and what it costs.

use std::sync::Arc;

use crate::huffman::Solution;
use crate::layout::{Charset, count_of};
use crate::lesson::totals::{cost, digit_name, rounded};
use crate::walkthrough::{Chapter, Listing, Position, Stage, Stride, Walkthrough, Working};

#[derive(Clone)]
pub struct Summary {
    solution: Arc<Solution>,
}

impl Summary {
    pub fn new(solution: &Arc<Solution>) -> Self {
        Self {
            solution: solution.clone(),
        }
    }

    /// What the last chapter has shown, where that was not the reading of words.
    fn afterword(&self) -> Option<String> {
        let solution = &self.solution;
        if let Some(limiting) = &solution.limiting {
            let price = solution.figures.total - limiting.unlimited.total;
            return Some(format!("The limit costs {}.", cost(solution, price)));
        }
        let lengths = "The lengths alone rebuilt it, so they are all that a file must store.";
        solution.canonical.as_ref().map(|_| lengths.into())
    }
}

impl Walkthrough for Summary {
    fn chapter(&self) -> Chapter {
        if self.solution.alphabet.text_start.is_empty() {
            Chapter::Total
        } else {
            Chapter::Text
        }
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
        let Solution {
            figures,
            recipe,
            coded,
            ..
        } = &*self.solution;
        if coded.is_empty() {
            return "There are no symbols, so there is nothing to code: 0 bits.".into();
        }
        let digit = digit_name(recipe.arity);
        let total = cost(&self.solution, figures.total);
        let claim = if self.solution.is_huffman() {
            format!("No prefix-free code beats {total}")
        } else {
            format!("This code takes {total}")
        };
        let average = rounded(figures.average, 2);
        let floor = match self.afterword() {
            Some(afterword) => afterword,
            None => format!(
                "The floor for any code is the entropy, the average information in a symbol: {}.",
                count_of(rounded(figures.entropy, 2), digit)
            ),
        };
        format!("{claim}, or {average} a symbol. {floor}")
    }

    fn listing(&self) -> Option<Listing> {
        None
    }

    fn status(&self) -> String {
        "done".into()
    }
}
