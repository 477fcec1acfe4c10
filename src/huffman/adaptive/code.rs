//! What sending a whole text comes to.

use std::sync::Arc;

use super::Sender;
use crate::huffman::{Alphabet, Recipe, Refusal, Rule, Solution, Tree, Weight};

/// An adaptive code has no one table of words, so its size is not that of its last code.
#[derive(Debug)]
pub struct AdaptiveCode {
    pub rule: Rule,
    pub word_bits: Weight,
    /// These bits spell out each symbol when it is first sent.
    pub spelling_bits: Weight,
    /// This is the code that the sender has after the last symbol.
    pub last: Arc<Solution>,
}

impl AdaptiveCode {
    /// `rule` is that of the recipe's method.
    pub fn run(alphabet: Arc<Alphabet>, recipe: Recipe, rule: Rule) -> Result<Self, Refusal> {
        recipe.suits(&alphabet)?;
        let mut sender = Sender::new(&alphabet, rule);
        let (mut word_bits, mut spelling_bits) = (0, 0);
        for sent in sender.send_text() {
            word_bits += sent.word.len() as Weight;
            spelling_bits += sent.spelling.len() as Weight;
        }
        let mut tree = Tree::new(&alphabet);
        sender.coder.copy_into(&mut tree);
        let last = Arc::new(Solution::adapted(alphabet, recipe, tree));
        Ok(Self {
            rule,
            word_bits,
            spelling_bits,
            last,
        })
    }

    pub fn bits(&self) -> Weight {
        self.word_bits + self.spelling_bits
    }
}
