//! A tree in preorder: 0 for an inner node, and for a leaf 1 and its symbol's number.

use std::sync::Arc;

use foldhash::HashSet;

use super::fault::{Cause, Refusal};
use crate::huffman::{
    Alphabet, Code, Convention, MAX_WORD_LENGTH, Origin, Solution, Symbol, Unit, Word,
};

/// Courses give `EOF` the first number that is no byte.
const END_NUMBER: u64 = 256;

/// A node is a leaf with its symbol's number, or else an inner one.
pub type Node = Option<u64>;

/// Returns the nodes of a code's tree. A lone symbol is a tree of one leaf.
pub fn nodes_of(solution: &Solution, width: u32) -> Result<Vec<Node>, Refusal> {
    let (tree, has_end) = (solution.tree(), solution.alphabet.end().is_some());
    let top = match (tree.root(), &solution.coded[..]) {
        (Some(root), [_]) => Some(
            tree.child(root, 0)
                .filter(|&leaf| tree.symbol(leaf).is_some())
                .ok_or(Refusal::NotFull)?,
        ),
        (root, _) => root,
    };
    let (mut pending, mut nodes) = (Vec::from_iter(top), Vec::new());
    while let Some(node) = pending.pop() {
        match (tree.symbol(node), [1, 0].map(|bit| tree.child(node, bit))) {
            (Some(id), _) => nodes.push(Some(leaf_number(
                solution.alphabet.symbol(id),
                width,
                has_end,
            )?)),
            (None, [Some(second), Some(first)]) if tree.children(node).count() == 2 => {
                nodes.push(None);
                pending.extend([second, first]);
            }
            (None, _) => return Err(Refusal::NotFull),
        }
    }
    Ok(nodes)
}

pub fn length_of(nodes: &[Node], width: u32) -> u64 {
    nodes.len() as u64 + nodes.iter().flatten().count() as u64 * u64::from(width)
}

/// Returns `None` for a symbol that is no byte, no character and not `EOF`.
pub fn number_of(symbol: &Symbol) -> Option<u64> {
    match symbol {
        &Symbol::Byte(byte) => Some(byte.into()),
        Symbol::End => Some(END_NUMBER),
        Symbol::Text(text) => text.parse::<char>().ok().map(u64::from),
        Symbol::Bytes(_) => None,
    }
}

fn leaf_number(symbol: &Symbol, width: u32, has_end: bool) -> Result<u64, Refusal> {
    let passes_for_end = |number| number == END_NUMBER && has_end && *symbol != Symbol::End;
    match number_of(symbol).filter(|&number| !passes_for_end(number)) {
        Some(number) if number >> width == 0 => Ok(number),
        Some(number) => Err(Refusal::WideSymbol {
            symbol: symbol.clone(),
            number,
            width,
        }),
        None => Err(Refusal::NoNumber(symbol.clone())),
    }
}

/// This grows a code from its nodes. It keeps a path and no stack, so depth costs it nothing.
pub struct TreeBuilder {
    unit: Unit,
    has_end: bool,
    leaves: Vec<(Symbol, Word)>,
    seen: HashSet<Symbol>,
    /// The next node goes here. It is `None` once the tree is whole.
    path: Option<Word>,
}

impl TreeBuilder {
    /// The symbols are bytes under that unit, and otherwise characters.
    pub fn new(unit: Unit, has_end: bool) -> Self {
        let unit = if unit == Unit::Byte {
            Unit::Byte
        } else {
            Unit::Char
        };
        Self {
            unit,
            has_end,
            leaves: Vec::new(),
            seen: HashSet::default(),
            path: Some(Word::default()),
        }
    }

    pub fn is_whole(&self) -> bool {
        self.path.is_none()
    }

    /// Returns the way from the root to the next node.
    pub fn path(&self) -> Word {
        self.path.clone().unwrap_or_default()
    }

    /// Says whether the leaves are taken for characters, though as bytes they would be another text.
    pub fn may_be_of_bytes(&self) -> bool {
        let symbols = self
            .leaves
            .iter()
            .map(|(symbol, _)| symbol)
            .filter(|&symbol| *symbol != Symbol::End);
        self.unit == Unit::Char && matches!(symbols.filter_map(number_of).max(), Some(128..=255))
    }

    pub fn cut_short(&self) -> Cause {
        let open = 1 + self.path().digits().filter(|&bit| bit == 0).count();
        Cause::TreeCutShort {
            leaves: self.leaves.len(),
            open,
        }
    }

    pub fn add_inner(&mut self) -> Result<(), Cause> {
        let path = self
            .path
            .as_mut()
            .filter(|path| path.len() < MAX_WORD_LENGTH);
        path.ok_or(Cause::TooDeep)?.push(0);
        Ok(())
    }

    pub fn add_leaf(&mut self, number: u64) -> Result<Symbol, Cause> {
        let symbol = self.symbol_of(number).ok_or(Cause::NoSymbol(number))?;
        if !self.seen.insert(symbol.clone()) {
            return Err(Cause::RepeatedLeaf(symbol));
        }
        let mut path = self.path.take().unwrap_or_default();
        let word = if path.is_empty() {
            Word::from_iter([0])
        } else {
            path.clone()
        };
        self.leaves.push((symbol.clone(), word));
        // The next node is on the lowest 1 branch that is still open.
        if std::iter::from_fn(|| path.pop()).any(|bit| bit == 0) {
            path.push(1);
            self.path = Some(path);
        }
        Ok(symbol)
    }

    fn symbol_of(&self, number: u64) -> Option<Symbol> {
        match self.unit {
            _ if number == END_NUMBER && (self.has_end || self.unit == Unit::Byte) => {
                Some(Symbol::End)
            }
            Unit::Byte => u8::try_from(number).ok().map(Symbol::Byte),
            _ => char::from_u32(number.try_into().ok()?).map(Symbol::from),
        }
    }

    /// Returns the code of the leaves so far. Its symbols weigh nothing, and its tree's nodes are
    /// in the order in which they were read.
    pub fn finish(self) -> Solution {
        let leaves = self
            .leaves
            .into_iter()
            .map(|(symbol, word)| ((symbol, 0), word));
        let (counts, code): (Vec<_>, Code) = leaves.unzip();
        let alphabet = Alphabet::counted(counts, Origin::Counted(self.unit));
        Solution::given(Arc::new(alphabet), &code, Convention::default())
    }
}
