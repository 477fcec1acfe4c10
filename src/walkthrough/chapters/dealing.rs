//! What the methods that deal out one word at a time have in common.

use std::sync::Arc;

use crate::huffman::methods::Dealing;
use crate::huffman::{Forest, Solution, SymbolId, Word};
use crate::layout::Charset;
use crate::walkthrough::{Heading, Ledger, LedgerRow, Stage, Words, Working};

#[derive(Clone)]
pub struct Dealer {
    pub solution: Arc<Solution>,
    pub dealing: Arc<Dealing>,
    /// How many words have been dealt, which is also the step.
    pub dealt: usize,
}

impl Dealer {
    pub fn new(solution: &Arc<Solution>, dealing: &Arc<Dealing>) -> Self {
        Self {
            solution: solution.clone(),
            dealing: dealing.clone(),
            dealt: 0,
        }
    }

    pub fn step_count(&self) -> usize {
        1 + self.dealing.order.len()
    }

    /// The symbol that has just got its word.
    pub fn latest(&self) -> Option<SymbolId> {
        Some(self.dealing.order[self.dealt.checked_sub(1)?])
    }

    pub fn word(&self, symbol: SymbolId) -> Word {
        Forest::whole(&self.solution.alphabet, &self.dealing.tree).digits_so_far(symbol)
    }

    pub fn stage(&self) -> Stage<'_> {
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
            words: Words::GrowingRight,
            total: None,
            ..Stage::finished(&self.solution)
        };
        stage.light(leaf);
        stage
    }

    /// The symbols in their order, each with the figure that settles its word.
    pub fn working<'a>(
        &'a self,
        title: &'static str,
        figure_name: &'static str,
        figure: impl Fn(usize, SymbolId) -> String + 'a,
        charset: Charset,
    ) -> Working<'a> {
        let namer = self.stage().namer(charset);
        let row = move |nth: usize| {
            let symbol = self.dealing.order[nth];
            let word = if nth < self.dealt {
                self.word(symbol)
            } else {
                Word::default()
            };
            LedgerRow {
                cells: vec![namer.symbol(symbol), figure(nth, symbol), word.to_string()],
                node: namer.forest.leaf(symbol),
                share: None,
            }
        };
        Working::Ledger(Ledger {
            title,
            headings: vec![
                Heading::Text("symbol"),
                Heading::Number(figure_name),
                Heading::Text("word"),
            ],
            length: self.dealing.order.len(),
            current: self.dealt.checked_sub(1),
            row: Box::new(row),
        })
    }
}
