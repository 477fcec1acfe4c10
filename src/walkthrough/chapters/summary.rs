//! The finished code, and what it costs.

use std::sync::Arc;

use crate::huffman::Solution;
use crate::layout::{Charset, brief, count_of};
use crate::lesson::totals::{cost, digit_name, rounded, saving};
use crate::walkthrough::{Listing, Position, Stage, Stride, Walkthrough, Working};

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

    fn afterword(&self) -> String {
        let solution = &self.solution;
        if let Some(limiting) = &solution.limiting {
            let price = solution.figures.total - limiting.unlimited.total;
            format!(" The limit costs {}.", cost(solution, price))
        } else if solution.canonical.is_some() {
            " The lengths alone rebuilt it, so they are all that a file must store.".into()
        } else {
            String::new()
        }
    }
}

impl Walkthrough for Summary {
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
            alphabet,
            figures,
            recipe,
            coded,
            ..
        } = &*self.solution;
        if coded.is_empty() {
            return "There are no symbols, so there is nothing to code: 0 bits.".into();
        }
        // Where the weights add up to 1, the total is the average.
        let in_all = if alphabet.scale.compare_with_one(alphabet.sum()).is_eq() {
            String::new()
        } else {
            format!("{} in all, ", cost(&self.solution, figures.total))
        };
        format!(
            "Done: {in_all}{} per symbol, against an entropy of {}. A fixed-length code takes {}, \
             so this one {}.{}",
            count_of(rounded(figures.average, 3), digit_name(recipe.arity)),
            rounded(figures.entropy, 3),
            brief(alphabet, figures.fixed),
            saving(&self.solution),
            self.afterword(),
        )
    }

    fn listing(&self) -> Option<Listing> {
        None
    }

    fn status(&self) -> String {
        "done".into()
    }
}
