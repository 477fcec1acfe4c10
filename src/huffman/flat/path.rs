//! Following a tree whose nodes come in preorder.

use crate::huffman::word::{MAX_WORD_LENGTH, Word};

/// This keeps the way to the next node and no stack, so depth costs it nothing.
pub struct PreorderPath(Option<Word>);

/// A word would be longer than a given one may be.
pub struct TooDeep;

impl PreorderPath {
    pub fn at_root() -> Self {
        Self(Some(Word::default()))
    }

    /// Returns the way from the root to the next node, or `None` once the tree is whole.
    pub fn to_next(&self) -> Option<&Word> {
        self.0.as_ref()
    }

    pub fn pass_inner(&mut self) -> Result<(), TooDeep> {
        let path = self.0.as_mut().filter(|path| path.len() < MAX_WORD_LENGTH);
        path.ok_or(TooDeep)?.push(0);
        Ok(())
    }

    /// Returns the leaf's word. A lone symbol has the word 0.
    pub fn pass_leaf(&mut self) -> Word {
        let mut path = self.0.take().unwrap_or_default();
        let word = if path.is_empty() {
            Word::from_iter([0])
        } else {
            path.clone()
        };
        // The next node is on the lowest 1 branch that is still open.
        if std::iter::from_fn(|| path.pop()).any(|bit| bit == 0) {
            path.push(1);
            self.0 = Some(path);
        }
        word
    }
}
