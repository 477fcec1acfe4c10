//! The methods that deal out one word at a time. Step 0 is the start, and each later step is a
//! word.

use std::sync::Arc;

use crate::huffman::methods::Dealing;
use crate::huffman::{Forest, Solution, SymbolId, Word};
use crate::layout::{Charset, Namer, Sentence};
use crate::walkthrough::{
    Chapter, Heading, MethodPane, Pseudocode, Stage, StepPosition, Stride, Walkthrough, WordsShown,
    Worktable, WorktableRow,
};

/// All that differs between those methods.
pub trait DealingRule: Send + Sync {
    fn chapter(&self) -> Chapter;

    /// The title of the list of symbols, and the heading of the figure that settles each word.
    fn headings(&self) -> (&'static str, &'static str);

    fn figure(&self, dealer: &Dealer, nth: usize) -> String;

    fn tell(&self, dealer: &Dealer, namer: Namer) -> Sentence;

    fn pseudocode(&self, dealer: &Dealer) -> Pseudocode;
}

#[derive(Clone)]
pub struct Dealer {
    rule: &'static dyn DealingRule,
    pub solution: Arc<Solution>,
    pub dealing: Arc<Dealing>,
    /// How many words have been dealt, which is also the step.
    pub dealt: usize,
}

impl Dealer {
    pub fn new(
        rule: &'static dyn DealingRule,
        solution: &Arc<Solution>,
        dealing: &Arc<Dealing>,
    ) -> Self {
        Self {
            rule,
            solution: solution.clone(),
            dealing: dealing.clone(),
            dealt: 0,
        }
    }

    /// Returns the symbol that has just got its word.
    pub fn latest(&self) -> Option<SymbolId> {
        Some(self.dealing.order[self.dealt.checked_sub(1)?])
    }

    pub fn word(&self, symbol: SymbolId) -> Word {
        Forest::whole(&self.solution.alphabet, &self.dealing.tree).digits_so_far(symbol)
    }
}

impl Walkthrough for Dealer {
    fn chapter(&self) -> Chapter {
        self.rule.chapter()
    }

    fn step_count(&self) -> usize {
        1 + self.dealing.order.len()
    }

    fn longest_stride_at(&self, _step: usize) -> Stride {
        Stride::Merge
    }

    fn position(&self) -> StepPosition {
        StepPosition::after(self.dealt)
    }

    fn seek(&mut self, to: StepPosition) {
        self.dealt = to.step;
    }

    fn stage(&self) -> Stage<'_> {
        let tree = &self.dealing.tree;
        // A dealt path ends in its leaf, so the leaf is the newest node. Before any, the root is.
        let leaf = self.latest().and_then(|symbol| tree.leaf(symbol));
        let size = leaf.map_or(1, |leaf| leaf.index() + 1);
        let mut stage = Stage {
            forest: Forest {
                alphabet: &self.solution.alphabet,
                tree,
                size,
            },
            words: WordsShown::GrowingRight,
            total: None,
            ..Stage::finished(&self.solution)
        };
        stage.light(leaf);
        stage
    }

    fn method_pane(&self, charset: Charset) -> MethodPane<'_> {
        let (title, figure_name) = self.rule.headings();
        let namer = self.stage().namer(charset);
        let row = move |nth: usize| {
            let symbol = self.dealing.order[nth];
            let word = if nth < self.dealt {
                self.word(symbol)
            } else {
                Word::default()
            };
            WorktableRow {
                cells: vec![
                    namer.symbol(symbol),
                    self.rule.figure(self, nth),
                    word.to_string(),
                ],
                node: namer.forest.leaf(symbol),
                share: None,
            }
        };
        MethodPane::Worktable(Worktable {
            title,
            headings: vec![
                Heading::Text("symbol"),
                Heading::Number(figure_name),
                Heading::Text("code"),
            ],
            length: self.dealing.order.len(),
            current: self.dealt.checked_sub(1),
            row: Box::new(row),
        })
    }

    fn narrate(&self, _stride: Stride, charset: Charset) -> Sentence {
        self.rule.tell(self, self.stage().namer(charset))
    }

    fn status(&self) -> String {
        format!("code {} of {}", self.dealt, self.dealing.order.len())
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        Some(self.rule.pseudocode(self))
    }
}
