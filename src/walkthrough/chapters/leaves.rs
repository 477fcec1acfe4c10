//! The symbols as trees of one leaf each, before any method has touched them.

use std::sync::Arc;

use super::queue;
use crate::huffman::{Alphabet, Content, Cursor, Forest, Solution, SymbolId, Tree};
use crate::walkthrough::{Lineup, MethodPane, Stage, WordsShown};

#[derive(Clone)]
pub enum Leaves {
    /// The leaves are as Huffman's algorithm starts with them, so that they can move on from here.
    Queued(Cursor),
    Loose {
        alphabet: Arc<Alphabet>,
        tree: Arc<Tree>,
    },
}

impl Leaves {
    pub fn of(solution: &Solution) -> Self {
        match solution.build() {
            Some(build) => Self::Queued(Cursor::at_start(build.clone())),
            None => Self::loose(solution.alphabet.clone()),
        }
    }

    /// Returns the leaves of the first symbols of a text, each weighing its count among them.
    pub fn counted(alphabet: &Alphabet, symbols: impl Iterator<Item = SymbolId>) -> Self {
        let mut counts = Vec::new();
        for symbol in symbols {
            counts.resize(counts.len().max(symbol.index() + 1), 0);
            counts[symbol.index()] += 1;
        }
        let named = alphabet
            .ids()
            .map(|id| alphabet.symbol(id).clone())
            .zip(counts);
        Self::loose(Arc::new(Alphabet::counted(named, alphabet.origin)))
    }

    fn loose(alphabet: Arc<Alphabet>) -> Self {
        let mut tree = Tree::new(&alphabet);
        for symbol in alphabet.used() {
            tree.add(Content::Leaf(symbol), alphabet.weight(symbol));
        }
        Self::Loose {
            alphabet,
            tree: Arc::new(tree),
        }
    }

    pub fn stage<'a>(&'a self, solution: &'a Solution) -> Stage<'a> {
        let stage = match self {
            Self::Queued(cursor) => queue::stage(solution, cursor),
            Self::Loose { alphabet, tree } => Stage {
                forest: Forest::whole(alphabet, tree),
                words: WordsShown::GrowingLeft,
                ..Stage::finished(solution)
            },
        };
        Stage {
            total: None,
            lineup: Lineup::as_in_table(&solution.alphabet),
            ..stage
        }
    }

    pub fn method_pane(&self, solution: &Solution) -> MethodPane<'_> {
        match (self, solution.build()) {
            (Self::Queued(cursor), _) => MethodPane::Queue(cursor),
            (Self::Loose { .. }, Some(build)) => MethodPane::Unordered(build.recipe.queue),
            (Self::Loose { .. }, None) => MethodPane::Nothing,
        }
    }
}
