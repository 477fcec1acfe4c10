//! Reading words quickly, by a table of their first bits. Whatever is special is left to be read a
//! bit at a time.

use std::ops::Range;

use super::bit_reader::BitReader;
use crate::huffman::{Content, Digit, NodeId, Solution, SymbolId, Tree};

const TABLE_BITS: usize = 11;
/// Eight bytes hold so many bits, wherever in the first they start.
const LOADED_BITS: usize = 57;

/// What the next bits start with.
#[derive(Clone, Copy)]
enum Entry {
    Word {
        symbol: SymbolId,
        length: u8,
    },
    /// The word goes on below this node.
    Longer(NodeId),
    /// It is `EOF`, or no word.
    Special,
}

pub struct Decoder<'a> {
    tree: &'a Tree,
    end: Option<SymbolId>,
    table: Box<[Entry; 1 << TABLE_BITS]>,
}

impl<'a> Decoder<'a> {
    pub fn new(solution: &'a Solution) -> Self {
        let (tree, end) = (solution.tree(), solution.alphabet.end());
        let mut decoder = Self {
            tree,
            end,
            table: Box::new([Entry::Special; _]),
        };
        if let Some(root) = tree.root() {
            for index in 0..decoder.table.len() {
                let bits = (index as u64) << (64 - TABLE_BITS);
                decoder.table[index] = decoder.walk(root, bits, 0..TABLE_BITS);
            }
        }
        decoder
    }

    /// Goes down from a node by these places of `bits`, which count from its top.
    fn walk(&self, mut node: NodeId, bits: u64, places: Range<usize>) -> Entry {
        for place in places {
            let Some(child) = self.tree.child(node, (bits << place >> 63) as Digit) else {
                return Entry::Special;
            };
            match self.tree[child].content {
                Content::Inner => node = child,
                Content::Leaf(symbol) if Some(symbol) != self.end => {
                    return Entry::Word {
                        symbol,
                        length: place as u8 + 1,
                    };
                }
                Content::Leaf(_) | Content::Dummy | Content::Nyt => return Entry::Special,
            }
        }
        Entry::Longer(node)
    }

    /// Reads at most so many words, and returns how many. It never reads into the last byte at hand,
    /// which may hold padding.
    pub fn skim(&self, reader: &mut BitReader, most: u64, mut take: impl FnMut(SymbolId)) -> u64 {
        let (bytes, start) = reader.window();
        let bytes = &bytes[..bytes.len().saturating_sub(1)];
        let (mut at, mut count) = (start, 0);
        'loads: while let Some(&next) = bytes[at / 8..].first_chunk() {
            let mut bits = u64::from_be_bytes(next) << (at % 8);
            let mut left = LOADED_BITS;
            while left >= TABLE_BITS {
                let entry = match self.table[(bits >> (64 - TABLE_BITS)) as usize] {
                    Entry::Longer(node) => self.walk(node, bits, TABLE_BITS..left),
                    entry => entry,
                };
                match entry {
                    Entry::Word { symbol, length } if count < most => {
                        take(symbol);
                        count += 1;
                        bits <<= length;
                        left -= usize::from(length);
                        at += usize::from(length);
                    }
                    Entry::Longer(_) if left < LOADED_BITS => break,
                    _ => break 'loads,
                }
            }
        }
        reader.advance(at - start);
        count
    }
}
