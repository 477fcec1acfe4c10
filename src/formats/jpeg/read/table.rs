//! A Huffman table: how many words there are of each length, and then their symbols.
//!
//! The words are dealt by counting upwards, the shortest first, to the symbols in the order in which
//! those are listed. That need not be the order of their values.

use super::bit_string::{BitString, CodeWord};
use super::fault::{Fault, within};
use super::table_id::{Class, TableId};
use crate::huffman::methods::package_merge;

pub const LONGEST_WORD: u8 = 16;
/// Words of up to so many bits are looked up at once.
const QUICK_BITS: u8 = 10;

#[derive(Clone)]
pub struct Table {
    pub id: TableId,
    /// Both lists have an item for each word, in the order of the file.
    pub lengths: Vec<u8>,
    pub symbols: Vec<u8>,
}

impl Table {
    /// Reads one table off the start of `body`.
    pub fn parse(body: &mut &[u8]) -> Result<Self, Fault> {
        let mut take = |count| body.split_off(..count).ok_or(Fault::SegmentLength);
        let name = take(1)?[0];
        let id = TableId {
            class: [Class::Dc, Class::Ac][usize::from(within("a table's class", name >> 4, 0, 1)?)],
            number: within("a table's number", name & 15, 0, 3)?,
        };
        let mut lengths = Vec::new();
        let mut free_words = 1u32;
        for (length, &count) in (1..).zip(take(LONGEST_WORD.into())?) {
            free_words = (2 * free_words)
                .checked_sub(count.into())
                .ok_or(Fault::OverSubscribed { table: id, length })?;
            lengths.extend(std::iter::repeat_n(length, count.into()));
        }
        within(
            "the number of a table's words",
            lengths.len() as u16,
            0,
            256,
        )?;
        let symbols = take(lengths.len())?.to_vec();
        Ok(Self {
            id,
            lengths,
            symbols,
        })
    }

    /// The last word is all ones if the words leave no room.
    pub fn has_word_of_ones(&self) -> bool {
        self.ends().last() == Some(1 << LONGEST_WORD)
    }

    /// Returns for each word the first number of 16 bits that is past all those that start with it.
    fn ends(&self) -> impl Iterator<Item = u32> {
        self.lengths.iter().scan(0, |end, length| {
            *end += 1 << (LONGEST_WORD - length);
            Some(*end)
        })
    }
}

/// A table, and how often a scan has read each of its words.
pub struct Usage {
    pub table: Table,
    pub counts: Vec<u64>,
    /// The same symbols would take so many bits by the best table that the standard allows.
    pub best_bits: u64,
}

impl Usage {
    pub fn bits(&self) -> u64 {
        let words = self.counts.iter().zip(&self.table.lengths);
        words
            .map(|(count, &length)| count * u64::from(length))
            .sum()
    }
}

/// A decoder finds the words of one table, and counts them.
pub struct Decoder {
    pub table: Table,
    pub counts: Vec<u64>,
    ends: Vec<u32>,
    /// For each start of so many bits, this has the word that it begins with, if that is no longer.
    quick: Box<[Option<Found>; 1 << QUICK_BITS]>,
}

#[derive(Clone, Copy)]
struct Found {
    index: u8,
    length: u8,
    symbol: u8,
}

impl Decoder {
    pub fn new(table: Table) -> Self {
        let mut decoder = Self {
            ends: table.ends().collect(),
            quick: Box::new([None; _]),
            counts: vec![0; table.lengths.len()],
            table,
        };
        *decoder.quick = std::array::from_fn(|start| {
            let found = decoder.search((start as u32) << (32 - QUICK_BITS));
            found.filter(|found| found.length <= QUICK_BITS)
        });
        decoder
    }

    /// Returns the word that these bits start with.
    #[inline]
    pub fn word(&self, bits: u32) -> Option<CodeWord> {
        let found =
            self.quick[(bits >> (32 - QUICK_BITS)) as usize].or_else(|| self.search(bits))?;
        Some(CodeWord {
            bits: BitString::first(bits, found.length),
            table: self.table.id,
            index: found.index,
            symbol: found.symbol,
        })
    }

    pub fn finish(self) -> Usage {
        Usage {
            best_bits: self.best_bits(),
            table: self.table,
            counts: self.counts,
        }
    }

    /// The standard allows no word over 16 bits, and none of all ones.
    fn best_bits(&self) -> u64 {
        let mut of_symbol = [0; 256];
        for (&symbol, count) in self.table.symbols.iter().zip(&self.counts) {
            of_symbol[usize::from(symbol)] += count;
        }
        // A symbol that never occurs takes the word of all ones, and so keeps it free.
        let mut weights = vec![0];
        weights.extend(of_symbol.into_iter().filter(|&count| count > 0));
        weights.sort_unstable();
        if weights.len() == 1 {
            return 0;
        }
        let lengths = package_merge::lengths(&weights, LONGEST_WORD.into(), |_, _| {});
        let costs = weights.iter().zip(lengths);
        costs
            .map(|(weight, length)| weight * u64::from(length))
            .sum()
    }

    fn search(&self, bits: u32) -> Option<Found> {
        let Table {
            lengths, symbols, ..
        } = &self.table;
        let index = self
            .ends
            .partition_point(|&end| end <= bits >> (32 - LONGEST_WORD));
        Some(Found {
            index: index as u8,
            length: *lengths.get(index)?,
            symbol: symbols[index],
        })
    }
}
