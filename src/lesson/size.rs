//! What a coded text would really take: the bits, the padding, and the code itself.

use crate::huffman::{Alphabet, Figures, Origin, Unit};
use crate::layout::count_of;

/// In bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StoredSize {
    pub original: u128,
    pub payload: u128,
    pub padding: u128,
    /// A bit for each node, and each symbol spelled out at its leaf.
    pub tree: u128,
    /// Each symbol with its length or, if that is less, a length for each of the 256 bytes.
    pub lengths: u128,
}

impl StoredSize {
    /// `None` unless the weights are the counts of a text.
    pub fn of(alphabet: &Alphabet, figures: &Figures) -> Option<Self> {
        let Origin::Counted(unit) = alphabet.origin else {
            return None;
        };
        let bytes = |id| alphabet.symbol(id).bytes().len() as u128;
        // A character shows where it ends; a longer symbol needs a byte for that.
        let end_mark = u128::from(matches!(unit, Unit::Grapheme | Unit::Word));
        let spelling: u128 = alphabet.used().map(|id| 8 * (bytes(id) + end_mark)).sum();
        let symbols = alphabet.used().count() as u128;
        let length_bits = u128::from(usize::BITS - figures.longest.leading_zeros());
        let listed = spelling + symbols * length_bits;
        Some(Self {
            original: alphabet
                .ids()
                .map(|id| 8 * bytes(id) * alphabet.weight(id))
                .sum(),
            payload: figures.total,
            padding: figures.total.next_multiple_of(8) - figures.total,
            tree: spelling + (2 * symbols).saturating_sub(1),
            lengths: if spelling == 8 * symbols {
                listed.min(256 * length_bits)
            } else {
                listed
            },
        })
    }

    /// With the cheaper way to store the code.
    pub fn stored_bytes(self) -> u128 {
        (self.payload + self.padding) / 8 + self.tree.min(self.lengths).div_ceil(8)
    }

    pub fn tell(self) -> String {
        let stored = self.stored_bytes();
        let original = self.original / 8;
        let outcome = match stored.cmp(&original) {
            std::cmp::Ordering::Greater => "the text grows: it cannot pay for its code".into(),
            std::cmp::Ordering::Equal => "nothing is saved".into(),
            std::cmp::Ordering::Less => format!(
                "{:.1}% is saved",
                100.0 * (1.0 - stored as f64 / original as f64)
            ),
        };
        format!(
            "The payload is {}, plus {} of padding to a whole byte. Storing the code takes {} as \
             a tree, or {} as canonical lengths. That is {} against the original {original}, so \
             {outcome}.",
            count_of(self.payload, "bit"),
            self.padding,
            count_of(self.tree, "bit"),
            self.lengths,
            count_of(stored, "byte"),
        )
    }
}
