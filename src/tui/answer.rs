//! The user's own code, which outlives other screens and changes of source.

use std::sync::Arc;

use super::coded_source::CodedSource;
use crate::huffman::{Arity, Code, Solution, Splitter, Symbol, SymbolId, Word};

#[derive(Clone)]
pub struct Answer {
    pub solution: Arc<Solution>,
    /// These symbols occur and have no word. Every frame asks for them, so they are found once.
    missing: Arc<[SymbolId]>,
    /// These words are for symbols that the source lacks. While it is being retyped, they may come
    /// back.
    set_aside: Arc<Vec<(Symbol, Word)>>,
}

impl Answer {
    fn new(solution: Arc<Solution>, set_aside: Arc<Vec<(Symbol, Word)>>) -> Self {
        let Solution { alphabet, code, .. } = &*solution;
        let missing = alphabet
            .used()
            .filter(|&id| code.word(id).is_none())
            .collect();
        Self {
            solution,
            missing,
            set_aside,
        }
    }

    /// Returns an answer that has no word yet.
    pub fn blank(coded: &CodedSource) -> Self {
        Self::with_words(coded, Vec::new())
    }

    /// Takes a given code as the answer, so that it can be judged, and is not lost by a change of
    /// method.
    pub fn given_in(coded: &CodedSource) -> Option<Self> {
        let solution = coded.solution();
        (solution.is_given() && solution.recipe.arity == Arity::BINARY)
            .then(|| Self::new(solution.clone(), Arc::default()))
    }

    fn with_words(coded: &CodedSource, words: Vec<(Symbol, Word)>) -> Self {
        let alphabet = &coded.source.alphabet;
        let splitter = Splitter::new(alphabet);
        let mut code = Code::empty(alphabet.len());
        let mut set_aside = Vec::new();
        for (symbol, word) in words {
            match splitter.id(&symbol) {
                Some(id) => code.set(id, word),
                None => set_aside.push((symbol, word)),
            }
        }
        let solution = Solution::given(alphabet.clone(), &code, coded.solution().recipe.convention);
        Self::new(Arc::new(solution), Arc::new(set_aside))
    }

    /// The words carry over to a changed source, symbol by symbol.
    pub fn carried_to(&self, coded: &CodedSource) -> Self {
        let Solution {
            alphabet,
            code,
            recipe,
            ..
        } = &*self.solution;
        if Arc::ptr_eq(alphabet, &coded.source.alphabet)
            && recipe.convention == coded.solution().recipe.convention
        {
            return self.clone();
        }
        let words = code
            .words()
            .map(|(id, word)| (alphabet.symbol(id).clone(), word.clone()));
        Self::with_words(coded, words.chain(self.set_aside.iter().cloned()).collect())
    }

    pub fn with_code(&self, code: &Code) -> Self {
        let Solution {
            alphabet, recipe, ..
        } = &*self.solution;
        let solution = Solution::given(alphabet.clone(), code, recipe.convention);
        Self::new(Arc::new(solution), self.set_aside.clone())
    }

    pub fn missing(&self) -> impl Iterator<Item = SymbolId> {
        self.missing.iter().copied()
    }

    pub fn is_complete(&self) -> bool {
        self.solution.alphabet.sum() > 0 && self.missing.is_empty()
    }
}
