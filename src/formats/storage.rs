//! What a coded text would really take: the tree as a header, a way to find the end, the payload,
//! and padding to a whole byte.

use std::cmp::Ordering;
use std::ops::Range;

use strum::Display;

use crate::huffman::flat::{Form, FullTree, LeafMark, Spelling};
use crate::huffman::{Digit, PlainSize, Solution, Splitter, bits_of};
use crate::layout::count_of;

/// Where there is no `EOF`, a number of this many bits says how many symbols follow.
pub const COUNT_BITS: u32 = 32;

/// Every size here is in bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StoredSize {
    pub original: u128,
    /// The tree, flattened to bits.
    pub header: u128,
    pub count: u128,
    pub payload: u128,
    /// What canonical lengths would take in place of the header: each symbol with its length or,
    /// if that is less, a length for each of the 256 bytes.
    pub lengths: u128,
}

impl StoredSize {
    /// Returns `None` unless the weights are the counts of a text, and the tree can be flattened.
    pub fn of(solution: &Solution) -> Option<Self> {
        let Solution {
            alphabet,
            figures,
            coded,
            ..
        } = solution;
        alphabet.cut()?;
        let header = FullTree::of(solution).ok()?.bit_count() as u128;
        let symbols = coded.len() as u128;
        let spellings = header - (2 * symbols).saturating_sub(1);
        let length_bits = u128::from(usize::BITS - figures.longest.leading_zeros());
        let listed = spellings + symbols * length_bits;
        Some(Self {
            original: PlainSize::of(alphabet)?.utf8,
            header,
            count: if alphabet.end().is_some() {
                0
            } else {
                COUNT_BITS.into()
            },
            payload: figures.total,
            lengths: if spellings == 8 * symbols {
                listed.min(256 * length_bits)
            } else {
                listed
            },
        })
    }

    pub fn bytes(self) -> u128 {
        (self.header + self.count + self.payload).div_ceil(8)
    }

    pub fn padding(self) -> u128 {
        8 * self.bytes() - self.header - self.count - self.payload
    }

    /// Returns the file beside the text.
    pub fn outcome(self) -> String {
        let original = self.original / 8;
        let outcome = match self.bytes().cmp(&original) {
            Ordering::Greater => "the text grows: only a longer one pays for its tree".into(),
            Ordering::Equal => "nothing is saved".into(),
            Ordering::Less => format!(
                "{:.1}% is saved",
                100.0 * (1.0 - self.bytes() as f64 / original as f64)
            ),
        };
        format!(
            "That is {} against the original {original}, so {outcome}.",
            count_of(self.bytes(), "byte")
        )
    }

    pub fn tell(self) -> String {
        let count = if self.count > 0 {
            format!(", {} for a count", self.count)
        } else {
            String::new()
        };
        format!(
            "A file needs {} for the tree ({} as canonical lengths){count}, {} of payload and {} of padding. {}",
            count_of(self.header, "bit"),
            self.lengths,
            self.payload,
            self.padding(),
            self.outcome()
        )
    }
}

/// Returns words that can follow "a symbol is written as".
pub fn tell_spelling(spelling: Spelling) -> &'static str {
    match spelling {
        Spelling::Character => "its UTF-8 bytes, and EOF as the byte FF",
        Spelling::Byte => "its byte; --unit byte reads that back",
        Spelling::ByteOrEnd => "9 bits, and EOF as 256",
        Spelling::Text => "its UTF-8 bytes and then the byte FF; --unit word reads that back",
        Spelling::Bytes => "a byte that counts its bytes, and then those",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display)]
#[strum(serialize_all = "kebab-case")]
pub enum FilePart {
    Header,
    Count,
    Payload,
    Padding,
}

/// The file itself.
pub struct StoredFile {
    pub size: StoredSize,
    /// A whole number of bytes, each high bit first.
    pub bits: Vec<Digit>,
}

impl StoredFile {
    /// Returns `None` unless the whole text was kept, and the tree can be flattened.
    pub fn of(solution: &Solution) -> Option<Self> {
        let alphabet = &solution.alphabet;
        let size = StoredSize::of(solution)?;
        let header = FullTree::of(solution)
            .ok()?
            .flatten(Form::Bits, LeafMark::One)
            .ok()?;
        let mut bits: Vec<_> = header.iter().map(|bit| bit - b'0').collect();
        bits.extend(bits_of(alphabet.sum().try_into().ok()?, size.count as u32));
        for piece in Splitter::new(alphabet).split(alphabet.text.whole()?) {
            bits.extend(solution.code.word(piece.symbol.ok()?)?.digits());
        }
        bits.resize(bits.len().next_multiple_of(8), 0);
        Some(Self { size, bits })
    }

    /// Returns which of the bits are this part.
    pub fn range(&self, part: FilePart) -> Range<usize> {
        let StoredSize {
            header,
            count,
            payload,
            ..
        } = self.size;
        let lengths = [header, count, payload, self.size.padding()].map(|bits| bits as usize);
        let start = lengths[..part as usize].iter().sum();
        start..start + lengths[part as usize]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::huffman::{Convention, Order, Ties, Unit};
    use crate::input::count_text;

    /// The header and the payload are Sedgewick and Wayne's.
    #[test]
    fn a_file_is_its_header_count_payload_and_padding() {
        let alphabet = count_text(b"ABRACADABRA!", Unit::Byte.into())
            .unwrap()
            .alphabet;
        let convention = Convention {
            ties: Ties::Heap,
            order: Order::Symbol,
            ..Convention::default()
        };
        let file = StoredFile::of(&Solution::huffman(alphabet, convention)).unwrap();
        let bits: String = file.bits.iter().map(u8::to_string).collect();
        let header = "01010000010010100010001001000011010000110101010010101000010";
        assert_eq!(
            bits,
            format!("{header}{:032b}{}0", 12, "0111110010110100011111001010")
        );
        assert_eq!(
            (file.size.bytes(), file.range(FilePart::Padding)),
            (15, 119..120)
        );
    }
}
