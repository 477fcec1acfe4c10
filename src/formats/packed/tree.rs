//! A tree in preorder: 0 for an inner node, and for a leaf 1 and its symbol's number.

use std::sync::Arc;

use foldhash::HashSet;

use super::fault::{Cause, Refusal};
use crate::huffman::flat::{FullTree, PreorderPath, TooDeep};
use crate::huffman::{Alphabet, Code, Convention, Origin, Solution, Symbol, Unit, Word};

/// A node is a leaf with its symbol's number, or else an inner one.
pub type Node = Option<u64>;

/// Returns the nodes of a code's tree. A lone symbol is a tree of one leaf.
pub fn nodes_of(solution: &Solution, width: u32) -> Result<Vec<Node>, Refusal> {
    // A tree of one leaf is read back with the word 0, so it can stand for no other.
    let is_lone_one = matches!(solution.coded[..], [id] if solution.code.word(id).is_some_and(|word| word.as_str() != "0"));
    let tree = FullTree::of(solution)
        .ok()
        .filter(|_| !is_lone_one)
        .ok_or(Refusal::NotFull)?;
    let has_end = solution.alphabet.end().is_some();
    let node = |node| {
        tree.symbol(node)
            .map(|symbol| leaf_number(symbol, width, has_end))
            .transpose()
    };
    tree.preorder().map(node).collect()
}

pub fn length_of(nodes: &[Node], width: u32) -> u64 {
    nodes.len() as u64 + nodes.iter().flatten().count() as u64 * u64::from(width)
}

fn leaf_number(symbol: &Symbol, width: u32, has_end: bool) -> Result<u64, Refusal> {
    let passes_for_end = |number| number == Symbol::END_NUMBER && has_end && *symbol != Symbol::End;
    match symbol
        .number()
        .filter(|&number| !passes_for_end(number))
        .map(u64::from)
    {
        Some(number) if number >> width == 0 => Ok(number),
        Some(number) => Err(Refusal::WideSymbol {
            symbol: symbol.clone(),
            number,
            width,
        }),
        None => Err(Refusal::NoNumber(symbol.clone())),
    }
}

/// This grows a code from its nodes.
pub struct TreeBuilder {
    unit: Unit,
    has_end: bool,
    leaves: Vec<(Symbol, Word)>,
    seen: HashSet<Symbol>,
    path: PreorderPath,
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
            path: PreorderPath::at_root(),
        }
    }

    pub fn is_whole(&self) -> bool {
        self.path.to_next().is_none()
    }

    /// Returns the way from the root to the next node.
    pub fn path(&self) -> Word {
        self.path.to_next().cloned().unwrap_or_default()
    }

    /// Says whether the leaves are taken for characters, though as bytes they would be another text.
    pub fn may_be_of_bytes(&self) -> bool {
        let symbols = self
            .leaves
            .iter()
            .map(|(symbol, _)| symbol)
            .filter(|&symbol| *symbol != Symbol::End);
        self.unit == Unit::Char
            && matches!(symbols.filter_map(Symbol::number).max(), Some(128..=255))
    }

    pub fn cut_short(&self) -> Cause {
        let open = 1 + self.path().digits().filter(|&bit| bit == 0).count();
        Cause::TreeCutShort {
            leaves: self.leaves.len(),
            open,
        }
    }

    pub fn add_inner(&mut self) -> Result<(), Cause> {
        self.path.pass_inner().map_err(|TooDeep| Cause::TooDeep)
    }

    pub fn add_leaf(&mut self, number: u64) -> Result<Symbol, Cause> {
        let numbered = |number| Symbol::numbered(number, self.unit, self.has_end);
        let symbol = u32::try_from(number)
            .ok()
            .and_then(numbered)
            .ok_or(Cause::NoSymbol(number))?;
        if !self.seen.insert(symbol.clone()) {
            return Err(Cause::RepeatedLeaf(symbol));
        }
        self.leaves.push((symbol.clone(), self.path.pass_leaf()));
        Ok(symbol)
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
