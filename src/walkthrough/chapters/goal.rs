//! What the whole story is for. The symbols and their weights are known, and nothing is merged.

use std::sync::Arc;

use super::leaves::Leaves;
use super::queue;
use super::still::Still;
use crate::huffman::{Solution, SymbolId, Weight};
use crate::layout::{Charset, Namer, Referent, Sentence, count_of, sentence, shorten};
use crate::walkthrough::{Chapter, MethodPane, Pseudocode, Stage};
use crate::wording::totals::{Yardstick, cost, digit_name, stored_size, unit_name};

/// The text is quoted up to this many cells.
const LONGEST_QUOTATION: usize = 20;

#[derive(Clone)]
pub struct Goal {
    solution: Arc<Solution>,
    leaves: Leaves,
    stored_size: Option<Yardstick>,
    /// These are the commonest symbol and the rarest, unless all weigh the same.
    extremes: Option<[SymbolId; 2]>,
}

impl Goal {
    pub fn new(solution: &Arc<Solution>) -> Self {
        Self {
            solution: solution.clone(),
            leaves: Leaves::of(solution),
            stored_size: stored_size(solution),
            extremes: solution.alphabet.extremes(),
        }
    }

    fn has_text(&self) -> bool {
        !self.solution.alphabet.text.bytes().is_empty()
    }

    fn tell_size(&self, charset: Charset) -> Sentence {
        let alphabet = &self.solution.alphabet;
        let bytes = alphabet.text.bytes();
        let start = String::from_utf8_lossy(&bytes[..bytes.len().min(4 * LONGEST_QUOTATION + 4)]);
        let text = Sentence::naming(
            shorten(&charset.safe(&start), LONGEST_QUOTATION),
            Referent::Quotation,
        );
        let unit = unit_name(alphabet);
        // `EOF` may add one to the counts.
        let has_added_bytes = alphabet
            .text
            .whole()
            .is_some_and(|text| alphabet.sum() > text.len() as Weight + 1);
        match &self.stored_size {
            Some(Yardstick { total, .. }) if *total == 8 * alphabet.sum() => {
                sentence!(
                    "\"{}\" takes {}, 8 for each {}.",
                    text,
                    cost(&self.solution, *total),
                    unit
                )
            }
            Some(Yardstick { total, .. }) => sentence!(
                "\"{}\" takes {} as it is.",
                text,
                cost(&self.solution, *total)
            ),
            None if has_added_bytes => sentence!(
                "\"{}\" has {}, and each that it lacks counts once.",
                text,
                count_of(bytes.len(), unit)
            ),
            None => sentence!("\"{}\" has {}.", text, count_of(alphabet.sum(), unit)),
        }
    }

    fn tell_text(&self, namer: Namer) -> Sentence {
        let size = self.tell_size(namer.charset);
        let Some([common, rare]) = self.extremes else {
            return sentence!(
                "{} Shorter codes will shrink it, though no symbol is commoner than another.",
                size
            );
        };
        let times = |symbol| match self.solution.alphabet.weight(symbol) {
            1 => "once".into(),
            count => count_of(count, "time"),
        };
        sentence!(
            "{} But {} occurs {} and {} only {}. Give common ones short codes, and it shrinks.",
            size,
            namer.mention_symbol(common),
            times(common),
            namer.mention_symbol(rare),
            times(rare)
        )
    }
}

impl Still for Goal {
    fn chapter(&self) -> Chapter {
        if self.has_text() {
            Chapter::Count
        } else {
            Chapter::Weights
        }
    }

    fn stage(&self) -> Stage<'_> {
        self.leaves.stage(&self.solution)
    }

    fn method_pane(&self) -> MethodPane<'_> {
        self.leaves.method_pane(&self.solution)
    }

    fn tell(&self, charset: Charset) -> Sentence {
        if self.has_text() {
            return self.tell_text(self.stage().namer(charset));
        }
        let digit = digit_name(self.solution.recipe.arity);
        sentence!(
            "Each symbol needs a code, a string of {}s. Its weight says how often it occurs. Give \
             heavy symbols short codes, and a message takes few {}s.",
            digit,
            digit
        )
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        self.solution
            .build()
            .map(|build| queue::listing(build.recipe, None))
    }

    fn status(&self) -> &'static str {
        "the goal"
    }
}
