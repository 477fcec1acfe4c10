//! What the table and the tree show at one moment. They stay in step by both reading this.

use std::ops::Range;
use strum::{Display, EnumIter};

use super::Lineup;
use crate::huffman::{Arity, Digit, Forest, NodeId, Snapshot, Solution, SymbolId, Weight, Word};
use crate::layout::{Charset, Namer};

/// Why a node stands out. A role looks the same in every pane.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumIter)]
#[strum(serialize_all = "kebab-case")]
pub enum Role {
    /// The tree gets this digit in front of its codes.
    #[strum(serialize = "taken")]
    Branch(Digit),
    /// The step has made this node, or has come to it.
    New,
    Compared,
    Selected,
    Wrong,
}

/// How much of the code words is on show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WordsShown {
    Hidden,
    /// Merging settles a word from its end.
    GrowingLeft,
    /// A tree that grows down settles a word from its start.
    GrowingRight,
    /// Only the lengths are known, which are listed by symbol.
    Lengths(Vec<usize>),
    Known,
}

/// What is on show of one symbol's word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WordSoFar {
    Hidden,
    /// The symbol never occurs, and has no word.
    Unneeded,
    /// The code is meant to be whole, but lacks this word.
    Missing,
    Ending(Word),
    Beginning(Word),
    Length(usize),
    Known(Word),
}

impl WordSoFar {
    /// Returns the number of digits that are settled.
    pub fn length(&self) -> usize {
        match self {
            Self::Hidden | Self::Unneeded | Self::Missing => 0,
            Self::Length(length) => *length,
            Self::Ending(word) | Self::Beginning(word) | Self::Known(word) => word.len(),
        }
    }
}

pub struct Stage<'a> {
    pub forest: Forest<'a>,
    pub lineup: Lineup<'a>,
    pub arity: Arity,
    pub words: WordsShown,
    /// The longest that a word gets, at this step or another.
    pub longest: usize,
    /// The sum of weight × length so far.
    pub total: Option<Weight>,
    /// Later marks cover earlier ones.
    pub marks: Vec<(NodeId, Role)>,
    /// The nodes whose paths from the root are lit.
    pub paths: Vec<NodeId>,
    /// The node to keep in view.
    pub focus: Option<NodeId>,
    /// The trees that wait to be merged.
    pub queue: Option<Snapshot<'a>>,
    /// While a text is being counted, these bytes of its start have just been.
    pub counted: Option<Range<usize>>,
    /// This says whether a node has played its part, and so recedes.
    pub is_spent: Box<dyn Fn(NodeId) -> bool + 'a>,
}

impl<'a> Stage<'a> {
    /// Returns a binary forest with its words known, and nothing marked.
    pub fn of(forest: Forest<'a>) -> Self {
        Self {
            forest,
            lineup: Lineup::FinalPlaces,
            arity: Arity::BINARY,
            words: WordsShown::Known,
            longest: 0,
            total: None,
            marks: Vec::new(),
            paths: Vec::new(),
            focus: None,
            queue: None,
            counted: None,
            is_spent: Box::new(|_| false),
        }
    }

    pub fn finished(solution: &'a Solution) -> Self {
        Self {
            arity: solution.recipe.arity,
            longest: solution.deepest(),
            total: Some(solution.figures.total),
            ..Self::of(solution.forest())
        }
    }

    pub fn namer(&self, charset: Charset) -> Namer<'a> {
        Namer::new(self.forest, charset)
    }

    /// The last of the nodes becomes the focus.
    pub fn mark(&mut self, nodes: impl IntoIterator<Item = NodeId>, role: Role) {
        for node in nodes {
            self.marks.push((node, role));
            self.focus = Some(node);
        }
    }

    /// Marks each node with the digit of the edge above it.
    pub fn mark_branches(&mut self, nodes: impl IntoIterator<Item = NodeId>) {
        for node in nodes {
            self.mark(
                [node],
                Role::Branch(self.forest.tree[node].digit.unwrap_or(0)),
            );
        }
    }

    pub fn light(&mut self, node: Option<NodeId>) {
        self.mark(node, Role::Selected);
        self.paths.extend(node);
    }

    pub fn role(&self, node: NodeId) -> Option<Role> {
        self.marks
            .iter()
            .rev()
            .find(|&&(marked, _)| marked == node)
            .map(|&(_, role)| role)
    }

    /// Returns the digit that this step gives to the tree that the node is in.
    pub fn branch_of(&self, node: NodeId) -> Option<Digit> {
        self.forest
            .upwards(node)
            .find_map(|node| match self.role(node)? {
                Role::Branch(digit) => Some(digit),
                Role::New | Role::Compared | Role::Selected | Role::Wrong => None,
            })
    }

    /// Returns the role of the symbol's leaf, or else that of a tree above it which is meant as a
    /// whole.
    pub fn role_of_symbol(&self, symbol: SymbolId) -> Option<Role> {
        let leaf = self.forest.leaf(symbol)?;
        self.forest.upwards(leaf).find_map(|node| {
            let role = self.role(node)?;
            (node == leaf || !matches!(role, Role::New | Role::Compared)).then_some(role)
        })
    }

    /// Returns the digits of the symbol's word that this step is about: those on a lit path, or the
    /// one that it has just gained.
    pub fn lit_digits(&self, symbol: SymbolId) -> Range<usize> {
        let depth = |node| self.forest.upwards(node).count() - 1;
        let mut above = self
            .forest
            .leaf(symbol)
            .into_iter()
            .flat_map(|leaf| self.forest.upwards(leaf));
        let lit = above.find_map(|node| match self.role(node) {
            _ if self.paths.contains(&node) => Some(0..depth(node)),
            Some(Role::Branch(_)) => Some(depth(node).saturating_sub(1)..depth(node)),
            Some(_) | None => None,
        });
        lit.unwrap_or(0..0)
    }

    pub fn word(&self, symbol: SymbolId) -> WordSoFar {
        let word = self.forest.digits_so_far(symbol);
        let has_leaf = self.forest.leaf(symbol).is_some();
        match self.words {
            WordsShown::Hidden => WordSoFar::Hidden,
            WordsShown::Lengths(ref lengths) => WordSoFar::Length(lengths[symbol.index()]),
            _ if word.is_empty() && self.forest.alphabet.weight(symbol) == 0 => WordSoFar::Unneeded,
            WordsShown::GrowingLeft if self.forest.is_finished() => WordSoFar::Known(word),
            WordsShown::GrowingLeft => WordSoFar::Ending(word),
            WordsShown::GrowingRight if has_leaf => WordSoFar::Known(word),
            WordsShown::GrowingRight => WordSoFar::Beginning(word),
            WordsShown::Known if word.is_empty() => WordSoFar::Missing,
            WordsShown::Known => WordSoFar::Known(word),
        }
    }
}
