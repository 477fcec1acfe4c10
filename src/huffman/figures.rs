//! What a code costs, and what it is measured against.

use num_bigint::BigUint;
use num_rational::Ratio;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Add;

use super::alphabet::KeptText;
use super::symbol::SymbolId;
use super::{Alphabet, Arity, Code, Weight};

/// Lengths are in digits of the code's own base.
#[derive(Clone, Debug, PartialEq)]
pub struct Figures {
    /// The sum of weight × length.
    pub total: Weight,
    /// The total of the shortest fixed-length code.
    pub fixed: Weight,
    pub fixed_length: usize,
    pub average: f64,
    pub entropy: f64,
    pub variance: f64,
    pub longest: usize,
    /// The sum of base^−length: 1 for a full tree, less if it has room, more if words must clash.
    pub kraft: Ratio<BigUint>,
}

impl Figures {
    pub fn of(alphabet: &Alphabet, code: &Code, arity: Arity) -> Self {
        let total = code
            .words()
            .map(|(id, word)| alphabet.weight(id) * word.len() as Weight)
            .sum();
        let average = alphabet.share(total);
        let fixed_length = arity.fixed_length(alphabet.used().count());
        let longest = code.words().map(|(_, word)| word.len()).max().unwrap_or(0);
        let entropy = expectation(alphabet, |id| {
            ideal_length(alphabet.share(alphabet.weight(id)))
        });
        Self {
            total,
            fixed: alphabet.sum() * fixed_length as Weight,
            fixed_length,
            average,
            entropy: entropy / (arity.get() as f64).log2(),
            variance: variance(alphabet, |id| code.length(id)),
            longest,
            kraft: kraft_sum(code.words().map(|(_, word)| word.len()), arity),
        }
    }

    /// Returns entropy ÷ average. A code for nothing wastes nothing.
    pub fn efficiency(&self) -> f64 {
        if self.total == 0 {
            1.0
        } else {
            self.entropy / self.average
        }
    }

    /// Returns average − entropy.
    pub fn redundancy(&self) -> f64 {
        self.average - self.entropy
    }
}

/// What the symbols take as they are, in bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PlainSize {
    /// The symbols take this much at 7 bits each, if all are ASCII.
    pub ascii: Option<Weight>,
    pub utf8: Weight,
}

impl PlainSize {
    /// Returns `None` unless the weights are whole counts of symbols that are text.
    pub fn of(alphabet: &Alphabet) -> Option<Self> {
        let bytes = |id| alphabet.symbol(id).bytes();
        let count = alphabet.used().try_fold(0, |sum: Weight, id| {
            sum.checked_add(alphabet.weight(id).checked_mul(bytes(id).len() as Weight)?)
        })?;
        let utf8 = count
            .checked_mul(8)
            .filter(|_| alphabet.scale.one() == Some(1) && alphabet.text != KeptText::Labels)?;
        let is_ascii = alphabet.used().all(|id| bytes(id).is_ascii());
        Some(Self {
            ascii: is_ascii.then_some(7 * count),
            utf8,
        })
    }
}

fn expectation(alphabet: &Alphabet, value: impl Fn(SymbolId) -> f64) -> f64 {
    alphabet.used().fold(0.0, |sum, id| {
        sum + alphabet.share(alphabet.weight(id)) * value(id)
    })
}

/// Returns the variance of the lengths of the words.
pub fn variance(alphabet: &Alphabet, length: impl Fn(SymbolId) -> usize) -> f64 {
    let average = alphabet.share(
        alphabet
            .used()
            .map(|id| alphabet.weight(id) * length(id) as Weight)
            .sum(),
    );
    expectation(alphabet, |id| (length(id) as f64 - average).powi(2))
}

/// Returns −log₂ p, in bits.
pub fn ideal_length(share: f64) -> f64 {
    share.recip().log2()
}

/// Returns the sum of base^−length.
pub fn kraft_sum(lengths: impl Iterator<Item = usize>, arity: Arity) -> Ratio<BigUint> {
    let mut words_of_length = vec![0u32];
    for length in lengths {
        words_of_length.resize(words_of_length.len().max(length + 1), 0);
        words_of_length[length] += 1;
    }
    let longest = words_of_length.len() - 1;
    let numerator = words_of_length
        .iter()
        .fold(BigUint::ZERO, |sum, &count| sum * arity.get() + count);
    Ratio::new(numerator, BigUint::from(arity.get()).pow(longest as u32))
}

/// Returns what Huffman's code takes for these weights, with no tree made. A lone symbol takes a
/// bit each time.
pub fn least_cost<W: Copy + Ord + Default + Add<Output = W>>(weights: Vec<W>) -> W {
    if let [lone] = weights[..] {
        return lone;
    }
    let mut trees: BinaryHeap<_> = weights.into_iter().map(Reverse).collect();
    let mut cost = W::default();
    while let (Some(Reverse(first)), Some(Reverse(second))) = (trees.pop(), trees.pop()) {
        cost = cost + first + second;
        trees.push(Reverse(first + second));
    }
    cost
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_have_no_size_as_text() {
        let counts = [("copy3".into(), 2), ("end".into(), 1)];
        assert!(PlainSize::of(&Alphabet::of_labels(counts)).is_none());
    }
}
