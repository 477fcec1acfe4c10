//! Reading each symbol's code off the finished tree. A step is one symbol, in the table's order.

use std::sync::{Arc, OnceLock};

use super::queue::{self, ListingLine};
use crate::huffman::{Arity, Origin, Solution, SymbolId, Weight, Word};
use crate::layout::{Charset, Namer, Sentence, sentence};
use crate::walkthrough::{
    Chapter, Heading, MethodPane, Pseudocode, Stage, StepPosition, Stride, Walkthrough, Worktable,
    WorktableRow,
};
use crate::wording::totals::{cost, digit_name};

#[derive(Clone)]
pub struct ReadingOff {
    solution: Arc<Solution>,
    /// Sorting a large source takes a while, so it waits until the chapter is reached.
    order: Arc<OnceLock<Vec<SymbolId>>>,
    /// The commonest symbol and the rarest are found once, not in every frame that names them.
    extremes: OnceLock<Option<[SymbolId; 2]>>,
    step: usize,
}

impl ReadingOff {
    pub fn new(solution: &Arc<Solution>) -> Self {
        Self {
            solution: solution.clone(),
            order: Arc::default(),
            extremes: OnceLock::new(),
            step: 0,
        }
    }

    fn order(&self) -> &[SymbolId] {
        self.order.get_or_init(|| {
            let Solution {
                alphabet, coded, ..
            } = &*self.solution;
            let mut order = coded.clone();
            order.sort_by_key(|&symbol| alphabet.table_order(symbol));
            order
        })
    }

    fn word(&self, symbol: SymbolId) -> Word {
        self.solution.forest().digits_so_far(symbol)
    }

    /// Returns "5 × 2 = 10 bits".
    fn product(&self, symbol: SymbolId, namer: Namer) -> String {
        let (weight, length) = (
            self.solution.alphabet.weight(symbol),
            self.solution.code.length(symbol),
        );
        format!(
            "{} × {length} = {}",
            namer.amount(weight),
            cost(&self.solution, weight * length as Weight)
        )
    }

    fn tell_all(&self, namer: Namer) -> Sentence {
        let extremes = self
            .extremes
            .get_or_init(|| self.solution.alphabet.extremes())
            .filter(|_| self.solution.is_huffman());
        let contrast = extremes.map(|[common, rare]| {
            sentence!(
                "The commonest, {}, gets {}, and the rarest, {}, gets {}.",
                namer.mention_symbol(common),
                &self.word(common),
                namer.mention_symbol(rare),
                &self.word(rare)
            )
        });
        Sentence::from("Each code is the path from the root, at the top, down to a leaf.")
            .then(contrast)
    }
}

impl Walkthrough for ReadingOff {
    fn chapter(&self) -> Chapter {
        Chapter::Codes
    }

    fn step_count(&self) -> usize {
        self.solution.coded.len()
    }

    fn longest_stride_at(&self, step: usize) -> Stride {
        if step == self.last_step() {
            Stride::Merge
        } else {
            Stride::Operation
        }
    }

    fn position(&self) -> StepPosition {
        StepPosition::after(self.step)
    }

    fn seek(&mut self, to: StepPosition) {
        self.step = to.step;
    }

    fn stage(&self) -> Stage<'_> {
        let mut stage = Stage::finished(&self.solution);
        stage.light(stage.forest.leaf(self.order()[self.step]));
        stage
    }

    fn method_pane(&self, charset: Charset) -> MethodPane<'_> {
        let namer = self.stage().namer(charset);
        let row = move |nth: usize| {
            let symbol = self.order()[nth];
            WorktableRow {
                cells: vec![
                    namer.symbol(symbol),
                    self.word(symbol).to_string(),
                    self.product(symbol, namer),
                ],
                node: namer.forest.leaf(symbol),
                share: None,
            }
        };
        let product = match self.solution.alphabet.origin {
            Origin::Counted(_) => "count × length",
            Origin::Listed => "weight × length",
        };
        MethodPane::Worktable(Worktable {
            title: "What each code takes",
            headings: vec![
                Heading::Text(""),
                Heading::Text("code"),
                Heading::Number(product),
            ],
            length: self.step + 1,
            current: Some(self.step),
            row: Box::new(row),
        })
    }

    fn narrate(&self, stride: Stride, charset: Charset) -> Sentence {
        let namer = self.stage().namer(charset);
        let symbol = self.order()[self.step];
        let (name, word) = (namer.mention_symbol(symbol), &self.word(symbol));
        let arity = self.solution.recipe.arity;
        match self.step {
            _ if self.step_count() == 1 => sentence!(
                "The code of {} is {}. Even a lone symbol needs one, or a text of it would have no length.",
                name,
                word
            ),
            0 => sentence!(
                "A symbol's code is the path to its leaf from the top of the tree, the root{}. For {} that is {}.",
                if arity == Arity::BINARY {
                    ": 0 for each turn left, and 1 for each turn right"
                } else {
                    ""
                },
                name,
                word
            ),
            _ if stride == Stride::Merge && self.is_at_end() => self.tell_all(namer),
            _ => sentence!(
                "The path from the root to {} reads {}, so that is its code. Its {}s are written each time that it occurs: {}.",
                name,
                word,
                digit_name(arity),
                self.product(symbol, namer)
            ),
        }
    }

    fn status(&self) -> String {
        format!("code {} of {}", self.step + 1, self.step_count())
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        self.solution
            .build()
            .map(|build| queue::listing(build.recipe, Some(ListingLine::ReadCodes)))
    }
}
