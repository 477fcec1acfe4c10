//! Codes that are dealt out one word at a time: fixed-length, Shannon's, and canonical.

use crate::huffman::{Alphabet, Arity, Code, Digit, SymbolId, Tree, Weight, Word};

/// A tree grown a path at a time.
#[derive(Debug)]
pub struct Dealing {
    pub tree: Tree,
    /// The symbols in the order that they get their words.
    pub order: Vec<SymbolId>,
}

impl Dealing {
    fn new(
        alphabet: &Alphabet,
        order: Vec<SymbolId>,
        mut next_word: impl FnMut(SymbolId) -> Word,
    ) -> Self {
        let mut tree = Tree::new(alphabet);
        for &symbol in &order {
            tree.grow_path(symbol, alphabet.weight(symbol), &next_word(symbol));
        }
        Self { tree, order }
    }

    /// Numbers the symbols 0, 1, 2, … in just enough bits.
    pub fn fixed(alphabet: &Alphabet, order: Vec<SymbolId>) -> Self {
        let length = Arity::BINARY.fixed_length(order.len());
        let mut counter = Counter::default();
        Self::new(alphabet, order, |_| counter.next_word(length))
    }

    /// Heaviest first, a symbol's word is the first ⌈−log₂ p⌉ bits of the probability before it.
    pub fn shannon(alphabet: &Alphabet) -> Self {
        let mut before: Weight = 0;
        Self::new(alphabet, alphabet.heaviest_first(), |symbol| {
            let mut weight = alphabet.weight(symbol);
            let mut remainder = before;
            let mut word = Word::default();
            before += weight;
            while word.is_empty() || weight < alphabet.sum() {
                weight *= 2;
                remainder *= 2;
                word.push(Digit::from(remainder >= alphabet.sum()));
                remainder %= alphabet.sum();
            }
            word
        })
    }

    /// Deals the words by length and then by code point, as in RFC 1951, 3.2.2. Length 0 means no
    /// word.
    pub fn canonical(alphabet: &Alphabet, length: impl Fn(SymbolId) -> usize) -> Self {
        let mut order: Vec<_> = alphabet.ids().filter(|&id| length(id) > 0).collect();
        order.sort_unstable_by_key(|&id| (length(id), alphabet.symbol(id)));
        let mut counter = Counter::default();
        Self::new(alphabet, order, |symbol| counter.next_word(length(symbol)))
    }
}

/// Returns the canonical code for symbols that are already in order. If the Kraft sum passes 1,
/// words clash.
pub fn canonical_code(lengths: &[u8]) -> Code {
    let mut order: Vec<_> = (0..lengths.len())
        .filter(|&index| lengths[index] > 0)
        .collect();
    order.sort_by_key(|&index| lengths[index]);
    let mut code = Code::empty(lengths.len());
    let mut counter = Counter::default();
    for index in order {
        code.set(
            SymbolId::new(index),
            counter.next_word(lengths[index].into()),
        );
    }
    code
}

/// Counts in binary, on words rather than integers because lengths have no limit.
#[derive(Default)]
struct Counter(Word);

impl Counter {
    /// Adds one, then shifts in zeros up to `length`.
    fn next_word(&mut self, length: usize) -> Word {
        while let Some(digit) = self.0.pop() {
            if digit == 0 {
                self.0.push(1);
                break;
            }
        }
        while self.0.len() < length {
            self.0.push(0);
        }
        self.0.clone()
    }
}
