//! From a tree to each of its forms.

use super::spelling::Spelling;
use super::{Form, LeafMark, brackets};
use crate::huffman::recipe::Arity;
use crate::huffman::solution::{Construction, Solution};
use crate::huffman::symbol::Symbol;
use crate::huffman::tree::NodeId;
use crate::huffman::word::Word;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WriteFault {
    NotBinary,
    /// A branch is unused, or one word starts another.
    NotFull,
    /// Only the forms in bits and in brackets can write this symbol.
    NoCharacter(Symbol),
}

/// A tree that can be flattened.
#[derive(Clone, Copy)]
pub struct FullTree<'a> {
    solution: &'a Solution,
    pub spelling: Spelling,
}

impl<'a> FullTree<'a> {
    pub fn of(solution: &'a Solution) -> Result<Self, WriteFault> {
        if solution.recipe.arity != Arity::BINARY {
            return Err(WriteFault::NotBinary);
        }
        let kraft = &solution.figures.kraft;
        let is_full = kraft.numer() == kraft.denom() && solution.clash().is_none();
        let is_lone = !matches!(solution.construction, Construction::Adapted(_))
            && solution.coded.len() <= 1
            && solution.figures.longest <= 1;
        if !is_full && !is_lone {
            return Err(WriteFault::NotFull);
        }
        Ok(Self {
            solution,
            spelling: Spelling::of(&solution.alphabet),
        })
    }

    /// A lone symbol is written as a leaf, without the root above it.
    pub fn preorder(self) -> impl Iterator<Item = NodeId> + use<'a> {
        let skipped = usize::from(self.solution.coded.len() == 1);
        self.solution
            .tree()
            .walk()
            .skip(skipped)
            .map(|(node, _)| node)
    }

    fn postorder(self) -> Vec<NodeId> {
        let tree = self.solution.tree();
        let mut pending = Vec::from_iter(self.preorder().next());
        let mut nodes = Vec::new();
        while let Some(node) = pending.pop() {
            nodes.push(node);
            pending.extend(tree.children(node));
        }
        nodes.reverse();
        nodes
    }

    /// Returns `None` for an inner node.
    pub fn symbol(self, node: NodeId) -> Option<&'a Symbol> {
        Some(
            self.solution
                .alphabet
                .symbol(self.solution.tree().symbol(node)?),
        )
    }

    /// The result is empty for an inner node.
    pub fn spelled(self, node: NodeId) -> Word {
        self.symbol(node)
            .map_or_else(Word::default, |symbol| self.spelling.write(symbol))
    }

    /// Returns the length of the form in bits.
    pub fn bit_count(self) -> usize {
        self.preorder()
            .map(|node| 1 + self.spelled(node).len())
            .sum()
    }

    /// Where the symbols are bytes, the result need not be UTF-8.
    pub fn flatten(self, form: Form, leaf_mark: LeafMark) -> Result<Vec<u8>, WriteFault> {
        let nodes = match form {
            Form::Preorder | Form::Shape | Form::Bits => self.preorder().collect(),
            Form::Postorder => self.postorder(),
            Form::Brackets => {
                let nodes = self.preorder().map(|node| self.symbol(node));
                return Ok(brackets::write(nodes).into());
            }
        };
        let mut text = Vec::new();
        let mut second_line = vec![b'\n'];
        for node in nodes {
            text.push(leaf_mark.of(self.symbol(node).is_some()));
            match (self.symbol(node), form) {
                (None, _) => {}
                (Some(_), Form::Bits) => text.extend(self.spelled(node).as_str().bytes()),
                (Some(symbol), _)
                    if !symbol.is_one_character() && !matches!(symbol, Symbol::Byte(_)) =>
                {
                    return Err(WriteFault::NoCharacter(symbol.clone()));
                }
                (Some(symbol), Form::Shape) => second_line.extend(symbol.bytes()),
                (Some(symbol), _) => text.extend(symbol.bytes()),
            }
        }
        if form == Form::Shape {
            text.extend(second_line);
        }
        Ok(text)
    }
}
