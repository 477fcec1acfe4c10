//! The branches that a code leaves unused, and the best use that further symbols can make of them.

use std::collections::VecDeque;

use num_bigint::BigUint;

use super::{Alphabet, Arity, Code, Digit, Tree, Weight, Word};

/// The search takes time and memory as the cube of the number of symbols that lack a word.
pub const MOST_COMPLETED: usize = 256;

/// The unused branches of a prefix-free code, shortest first and then in order.
pub struct FreeBranches {
    pub words: Vec<Word>,
    arity: Arity,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shortfall {
    TooManySymbols,
    NoRoom,
}

impl FreeBranches {
    /// The tree is that of the code.
    pub fn of(tree: &Tree, arity: Arity) -> Self {
        let (mut words, mut path) = (Vec::new(), Word::default());
        for (node, depth) in tree.walk() {
            path.truncate(depth.saturating_sub(1));
            if let Some(digit) = tree[node].digit {
                path.push(digit);
            }
            if tree.is_inner(node) {
                let is_free = |&digit: &Digit| {
                    tree.children(node)
                        .all(|child| tree[child].digit != Some(digit))
                };
                words.extend(
                    digits(arity)
                        .filter(is_free)
                        .map(|digit| followed_by(&path, digit)),
                );
            }
        }
        if tree.root().is_none() {
            words.extend(digits(arity).map(|digit| followed_by(&path, digit)));
        }
        words.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        Self { words, arity }
    }

    /// Returns how many more words of at most this length fit.
    pub fn room(&self, longest: u32) -> BigUint {
        let spare = |word: &Word| longest.checked_sub(word.len() as u32);
        let base = BigUint::from(self.arity.get());
        self.words
            .iter()
            .filter_map(spare)
            .map(|spare| base.pow(spare))
            .sum()
    }

    /// Gives a word to each symbol that occurs and has none, so that the total is least.
    pub fn complete(
        &self,
        code: &mut Code,
        alphabet: &Alphabet,
        longest: Option<usize>,
    ) -> Result<(), Shortfall> {
        let mut missing = alphabet.heaviest_first();
        missing.retain(|&symbol| code.word(symbol).is_none());
        if missing.len() > MOST_COMPLETED {
            return Err(Shortfall::TooManySymbols);
        }
        let weights = Vec::from_iter(missing.iter().map(|&symbol| alphabet.weight(symbol)));
        let lengths = self
            .best_lengths(&weights, longest.unwrap_or(usize::MAX))
            .ok_or(Shortfall::NoRoom)?;
        let (mut open, mut level) = (VecDeque::new(), self.shortest().saturating_sub(1));
        for (&symbol, length) in missing.iter().zip(lengths) {
            while level < length {
                level += 1;
                let below = open
                    .iter()
                    .flat_map(|word| digits(self.arity).map(|digit| followed_by(word, digit)));
                open = below.chain(self.of_length(level).cloned()).collect();
                open.make_contiguous().sort();
                open.truncate(missing.len());
            }
            code.set(symbol, open.pop_front().ok_or(Shortfall::NoRoom)?);
        }
        Ok(())
    }

    fn shortest(&self) -> usize {
        self.words.first().map_or(0, Word::len)
    }

    fn of_length(&self, length: usize) -> impl Iterator<Item = &Word> {
        self.words.iter().filter(move |word| word.len() == length)
    }

    /// The weights come heaviest first, so their lengths never fall. At each level, either the next
    /// symbol takes an open node, or all open nodes branch and every symbol left pays one more digit.
    fn best_lengths(&self, weights: &[Weight], longest: usize) -> Option<Vec<usize>> {
        let count = weights.len();
        // All the symbols fit under the shortest branch within so many levels.
        let levels = self.shortest()..=longest.min(self.shortest() + count);
        let state = |placed: usize, open: usize| placed * (count + 1) + open.min(count - placed);
        let mut below: Vec<Option<Weight>> = vec![None; (count + 1).pow(2)];
        let mut takes_node = Vec::new();
        for level in levels.clone().rev() {
            let new_branches = self.of_length(level + 1).count();
            let (mut costs, mut takes) = (vec![Some(0); below.len()], vec![false; below.len()]);
            for placed in (0..count).rev() {
                let rest: Weight = weights[placed..].iter().sum();
                for open in 0..=count - placed {
                    let taking = open
                        .checked_sub(1)
                        .and_then(|open| costs[state(placed + 1, open)]);
                    let branching = below[state(placed, self.arity.get() * open + new_branches)]
                        .map(|cost| cost + rest);
                    let least = taking.into_iter().chain(branching).min();
                    (costs[state(placed, open)], takes[state(placed, open)]) =
                        (least, least == taking);
                }
            }
            below = costs;
            takes_node.push(takes);
        }
        let (mut lengths, mut open) = (Vec::new(), 0);
        for (level, takes) in levels.zip(takes_node.iter().rev()) {
            open = (self.arity.get() * open + self.of_length(level).count()).min(count);
            while open > 0 && lengths.len() < count && takes[state(lengths.len(), open)] {
                lengths.push(level);
                open -= 1;
            }
        }
        (lengths.len() == count).then_some(lengths)
    }
}

fn digits(arity: Arity) -> impl Iterator<Item = Digit> {
    0..arity.get() as Digit
}

fn followed_by(word: &Word, digit: Digit) -> Word {
    word.digits().chain([digit]).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::tests::seeded;
    use crate::huffman::{Figures, SymbolId};

    const LONGEST: usize = 5;

    fn clash(a: &str, b: &str) -> bool {
        a.starts_with(b) || b.starts_with(a)
    }

    /// Tries every word of up to `longest` bits for each of the weights.
    fn least_by_brute_force(
        taken: &mut Vec<String>,
        weights: &[u64],
        longest: usize,
    ) -> Option<u64> {
        let Some((weight, others)) = weights.split_first() else {
            return Some(0);
        };
        let words = (1..=longest)
            .flat_map(|length| (0..1 << length).map(move |bits| format!("{bits:0length$b}")));
        let total = |word: String| {
            if taken.iter().any(|other| clash(other, &word)) {
                return None;
            }
            let own = weight * word.len() as u64;
            taken.push(word);
            let rest = least_by_brute_force(taken, others, longest);
            taken.pop();
            Some(own + rest?)
        };
        words.filter_map(total).min()
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn no_choice_of_free_words_costs_less(
            words in prop::collection::vec("[01]{1,3}", 1..5),
            weights in prop::collection::vec(1..20u64, 1..4),
            limit in prop::option::of(3..=LONGEST),
        ) {
            let mut taken: Vec<String> = Vec::new();
            for word in words {
                if !taken.iter().any(|other| clash(other, &word)) {
                    taken.push(word);
                }
            }
            let alphabet = Alphabet::lettered(&[vec![0; taken.len()], weights.clone()].concat());
            let mut code = Code::empty(alphabet.len());
            for (index, word) in taken.iter().enumerate() {
                code.set(SymbolId::new(index), Word::from_bits(word).unwrap());
            }
            let free = FreeBranches::of(&Tree::from_code(&alphabet, &code), Arity::BINARY);
            let total = free.complete(&mut code, &alphabet, limit).ok().map(|()| Figures::of(&alphabet, &code, Arity::BINARY).total as u64);
            // Three symbols under a branch of three bits need no more than five.
            prop_assert_eq!(total, least_by_brute_force(&mut taken, &weights, limit.unwrap_or(LONGEST)));
            prop_assert_eq!(code.clash(), None);
        }
    }
}
