//! The finished code, and what it costs.

use std::cmp::Ordering;
use std::sync::Arc;

use super::still::Still;
use crate::huffman::{BlockSize, Solution, SymbolId};
use crate::layout::{Charset, Sentence, brief, count_of, sentence};
use crate::lesson::check::relation;
use crate::walkthrough::{Chapter, Role, Stage};
use crate::wording::totals::{Yardstick, cost, digit_name, rounded, saving, stored_size};

#[derive(Clone)]
pub struct Summary {
    solution: Arc<Solution>,
    stored_size: Option<Yardstick>,
    /// In a given code, the word of the first symbol may be the start of the second's.
    clash: Option<[SymbolId; 2]>,
}

impl Summary {
    pub fn new(solution: &Arc<Solution>) -> Self {
        Self {
            solution: solution.clone(),
            stored_size: stored_size(solution),
            clash: solution.clash().map(Into::into),
        }
    }

    /// Says what the code saves on the text as it is stored or, for weights, on a fixed length.
    fn saving(&self) -> String {
        let solution = &self.solution;
        let Solution {
            alphabet, figures, ..
        } = &**solution;
        let ours = cost(solution, figures.total);
        let (comparison, before) = match &self.stored_size {
            Some(stored) => (
                format!(
                    "The text took {} and now takes {ours}",
                    cost(solution, stored.total)
                ),
                stored.total,
            ),
            None => (
                format!(
                    "This code takes {ours}, where codes of one fixed length take {}",
                    brief(alphabet, figures.fixed)
                ),
                figures.fixed,
            ),
        };
        let percent = rounded(100.0 * saving(figures.total, before).abs(), 1);
        match figures.total.cmp(&before) {
            Ordering::Less if solution.is_huffman() && figures.total < figures.fixed => {
                // Most of what is saved on a stored text would be saved by any short fixed length.
                let reason = match self.stored_size {
                    Some(_) => format!(
                        "there are only {} different symbols, and common ones have the short codes",
                        solution.coded.len()
                    ),
                    None => "the common symbols have the short codes".into(),
                };
                format!("{comparison}: that saves {percent}%, since {reason}.")
            }
            Ordering::Less => format!("{comparison}: that saves {percent}%."),
            Ordering::Equal => format!("{comparison}: here there is nothing to save."),
            Ordering::Greater => format!("{comparison}: that is {percent}% more."),
        }
    }

    /// Returns what an option has come to.
    fn afterword(&self) -> Option<String> {
        let solution = &self.solution;
        if let Some(limiting) = &solution.limiting {
            let price = solution.figures.total - limiting.unlimited.total;
            return Some(format!("The limit costs {}.", cost(solution, price)));
        }
        if solution.alphabet.block > BlockSize::ONE {
            return Some(format!(
                "That is {} per symbol.",
                count_of(
                    rounded(solution.per_symbol(), 4),
                    digit_name(solution.recipe.arity)
                )
            ));
        }
        let lengths = "The lengths alone rebuilt it, so they are all that a file must store.";
        solution.canonical.as_ref().map(|_| lengths.into())
    }
}

impl Still for Summary {
    fn chapter(&self) -> Chapter {
        Chapter::Encode
    }

    fn stage(&self) -> Stage<'_> {
        let mut stage = Stage::finished(&self.solution);
        let leaves = self
            .clash
            .into_iter()
            .flatten()
            .filter_map(|symbol| self.solution.tree().leaf(symbol));
        stage.mark(leaves, Role::Wrong);
        stage
    }

    fn tell(&self, charset: Charset) -> Sentence {
        let namer = self.stage().namer(charset);
        match self.clash {
            _ if self.solution.coded.is_empty() => {
                "There are no symbols, so there is nothing to code: 0 bits.".into()
            }
            Some([first, second]) => {
                let word = |symbol| namer.forest.digits_so_far(symbol);
                sentence!(
                    "This code is not prefix-free: {} for {} is {} {} for {}. So a decoder cannot tell where a code ends.",
                    &word(first),
                    namer.mention_symbol(first),
                    relation(&self.solution.code, first, second),
                    &word(second),
                    namer.mention_symbol(second)
                )
            }
            None => Sentence::from(self.saving()).then(self.afterword()),
        }
    }

    fn status(&self) -> &'static str {
        "the result"
    }
}
