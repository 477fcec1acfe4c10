//! The finished code, and what it costs.

use std::sync::Arc;

use super::still::Still;
use crate::huffman::Solution;
use crate::layout::{Charset, Sentence, count_of, sentence};
use crate::lesson::totals::{Yardstick, cost, digit_name, rounded, stored_size};
use crate::walkthrough::{Chapter, Stage};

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

    /// Returns what has become of a text, and the entropy of all of it.
    fn against(&self, stored: &Yardstick) -> (String, String) {
        let Solution {
            alphabet, figures, ..
        } = &*self.solution;
        let [before, after] =
            [stored.total, figures.total].map(|total| cost(&self.solution, total));
        let outcome = if self.solution.is_huffman() {
            format!("{before} have become {after}, and no prefix-free code does better.")
        } else {
            format!("{before} have become {after}.")
        };
        let entropy = rounded(figures.entropy * alphabet.sum() as f64, 1);
        (outcome, count_of(entropy, "bit"))
    }

    /// Returns what the code takes, and the entropy of one symbol.
    fn per_symbol(&self) -> (String, String) {
        let figures = &self.solution.figures;
        let claim = if self.solution.is_huffman() {
            "No prefix-free code beats"
        } else {
            "This code takes"
        };
        let total = cost(&self.solution, figures.total);
        let average = rounded(figures.average, 2);
        let size = self.solution.alphabet.block.get();
        let outcome = match size {
            1 => format!("{claim} {total}, or {average} a symbol."),
            _ => format!(
                "It takes {average} a block of {size}, or {} a symbol.",
                rounded(self.solution.per_symbol(), 4)
            ),
        };
        let places = if size == 1 { 2 } else { 4 };
        (
            outcome,
            format!(
                "{} a symbol",
                rounded(figures.entropy / size as f64, places)
            ),
        )
    }

    /// Returns what the last chapter has shown, where that was not the reading of words.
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

impl Still for Summary {
    fn chapter(&self) -> Chapter {
        if self.solution.alphabet.text.bytes().is_empty() {
            Chapter::Total
        } else {
            Chapter::Text
        }
    }

    fn stage(&self) -> Stage<'_> {
        Stage::finished(&self.solution)
    }

    fn tell(&self, _charset: Charset) -> Sentence {
        if self.solution.coded.is_empty() {
            return "There are no symbols, so there is nothing to code: 0 bits.".into();
        }
        let (outcome, entropy) = match stored_size(&self.solution) {
            Some(stored) => self.against(&stored),
            None => self.per_symbol(),
        };
        let digit = digit_name(self.solution.recipe.arity);
        let floor = format!(
            "If words could have fractions of a {digit}, the least would be the entropy, \
             {entropy}."
        );
        sentence!("{} {}", outcome, self.afterword().unwrap_or(floor))
    }

    fn status(&self) -> &'static str {
        "done"
    }
}
