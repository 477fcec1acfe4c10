//! Decoding by table, as real decoders do: look at the next k bits, and read off a symbol and its
//! length. A word of n bits fills all the 2^(k − n) entries that start with it.

use std::cmp::Reverse;

use super::symbol::SymbolId;
use super::word::{Code, Digit, Word};

/// A word that is longer goes on in a second table, which has as many bits as it needs.
const FIRST_BITS: usize = 8;
pub const LONGEST_LOOKED_UP: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LookupEntry {
    /// No word starts so.
    Empty,
    /// `length` is that of the whole word.
    Symbol { symbol: SymbolId, length: usize },
    /// The place of a second table.
    Link(usize),
}

#[derive(Debug)]
pub struct LookupLevel {
    /// The bits that lead to it. Empty for the first.
    pub start: Word,
    pub bits: usize,
    pub entries: Vec<LookupEntry>,
}

/// An entry that is read: its table's place, and its own.
pub type Probe = (usize, usize);

#[derive(Debug)]
pub struct LookupTable {
    /// The first table, and then the second ones.
    pub parts: Vec<LookupLevel>,
}

/// The first `count` bits as a number, with zeros for those that are missing.
fn index(bits: impl Iterator<Item = Digit>, count: usize) -> usize {
    bits.chain(std::iter::repeat(0))
        .take(count)
        .fold(0, |index, bit| 2 * index + usize::from(bit))
}

impl LookupLevel {
    fn new(start: Word, bits: usize) -> Self {
        Self {
            start,
            bits,
            entries: vec![LookupEntry::Empty; 1 << bits],
        }
    }

    /// Returns the index for a whole word, or for the bits from a word's start on.
    fn index(&self, bits: impl Iterator<Item = Digit>) -> usize {
        index(bits.skip(self.start.len()), self.bits)
    }

    fn fill(&mut self, symbol: SymbolId, word: &Word) {
        let first = self.index(word.digits());
        let count = 1 << (self.start.len() + self.bits - word.len());
        self.entries[first..][..count].fill(LookupEntry::Symbol {
            symbol,
            length: word.len(),
        });
    }
}

impl LookupTable {
    /// The code must be binary and prefix-free. `None` if a word passes [`LONGEST_LOOKED_UP`].
    pub fn of(code: &Code) -> Option<Self> {
        let mut words: Vec<_> = code.words().collect();
        words.sort_by_key(|(_, word)| Reverse(word.len()));
        let longest = words.first().map_or(0, |(_, word)| word.len());
        if longest > LONGEST_LOOKED_UP {
            return None;
        }
        let first_bits = longest.min(FIRST_BITS);
        let mut parts = vec![LookupLevel::new(Word::default(), first_bits)];
        for (symbol, word) in words {
            let first = parts[0].index(word.digits());
            // The longest words come first, so a second table is made as large as it must be.
            if word.len() > first_bits && parts[0].entries[first] == LookupEntry::Empty {
                parts[0].entries[first] = LookupEntry::Link(parts.len());
                parts.push(LookupLevel::new(
                    word.digits().take(first_bits).collect(),
                    word.len() - first_bits,
                ));
            }
            match parts[0].entries[first] {
                LookupEntry::Link(second) => parts[second].fill(symbol, word),
                LookupEntry::Empty | LookupEntry::Symbol { .. } => parts[0].fill(symbol, word),
            }
        }
        Some(Self { parts })
    }

    pub fn entry(&self, (part, index): Probe) -> LookupEntry {
        self.parts[part].entries[index]
    }

    /// Returns the one or two entries that are read for the word that these bits start with.
    pub fn looks(&self, bits: &[Digit]) -> impl Iterator<Item = Probe> {
        let look = move |part: usize| (part, self.parts[part].index(bits.iter().copied()));
        std::iter::successors(Some(look(0)), move |&last| match self.entry(last) {
            LookupEntry::Link(second) => Some(look(second)),
            LookupEntry::Empty | LookupEntry::Symbol { .. } => None,
        })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::decode::{Meaning, decode};
    use crate::huffman::tests::{code_of, random_words, seeded};
    use crate::huffman::{Alphabet, Tree};

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn the_table_agrees_with_the_tree(count in 1..60usize, seed: u64, bits in prop::collection::vec(0..2u8, 200)) {
            let code = code_of(&random_words(count, seed));
            let Some(table) = LookupTable::of(&code) else {
                prop_assert!(code.words().any(|(_, word)| word.len() > LONGEST_LOOKED_UP));
                return Ok(());
            };
            let tree = Tree::from_code(&Alphabet::lettered(&vec![1; count]), &code);
            // Random bits alone would seldom reach a long word.
            let bits: Vec<_> = code.words().flat_map(|(_, word)| word.digits()).chain(bits).collect();
            for decoded_word in decode(&tree, &bits) {
                let entry = table.entry(table.looks(&bits[decoded_word.digits.start..]).last().unwrap());
                match decoded_word.meaning {
                    Meaning::Symbol(symbol) => prop_assert_eq!(entry, LookupEntry::Symbol { symbol, length: decoded_word.digits.len() }),
                    Meaning::DeadEnd => prop_assert_eq!(entry, LookupEntry::Empty),
                    Meaning::Waiting(_) => {}
                }
            }
        }
    }
}
