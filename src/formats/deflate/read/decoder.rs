//! Decoding a canonical code from its lengths alone, with no tree.

use std::convert::Infallible;

use super::bits::BitReader;
use super::fault::Fault;
use super::field::FieldMeaning;
use crate::formats::deflate::format::{CodeKind, LONGEST_WORD};

/// A word of up to so many bits is found in one look.
const TABLE_BITS: usize = 10;

/// A symbol, with all that is needed to go on from it.
#[derive(Clone, Copy, Default)]
pub struct Found {
    pub symbol: u16,
    /// This is the length of its word.
    pub length: u8,
    pub extra_bits: u8,
    /// The least number that it stands for, or 0 if it stands for none.
    pub base: u16,
}

impl Found {
    /// Returns its number or 0, and how many bits that takes, from bits that start with its word.
    #[inline]
    pub fn number(self, bits: u64) -> (usize, usize) {
        let extra = (bits >> self.length) as usize & ((1 << self.extra_bits) - 1);
        (
            usize::from(self.base) + extra,
            usize::from(self.length + self.extra_bits),
        )
    }
}

#[derive(Clone)]
pub struct CanonicalDecoder {
    pub code_kind: CodeKind,
    of_length: [usize; LONGEST_WORD + 1],
    /// The symbols are in the order of their words.
    symbols: Vec<Found>,
    /// The table is indexed by the next bits, the first lowest. The length is 0 where the word is
    /// longer, or is none.
    table: Box<[Found; 1 << TABLE_BITS]>,
}

impl CanonicalDecoder {
    pub fn new(code_kind: CodeKind, lengths: &[u8]) -> Result<Self, Fault> {
        let found = |(symbol, &length): (usize, &u8)| {
            let span = code_kind.span(symbol);
            Found {
                symbol: symbol as u16,
                length,
                extra_bits: code_kind.extra_bits(symbol) as u8,
                base: span.map_or(0, |span| span.base as u16),
            }
        };
        let mut symbols: Vec<_> = lengths
            .iter()
            .enumerate()
            .filter(|&(_, &length)| length > 0)
            .map(found)
            .collect();
        symbols.sort_by_key(|found| found.length);
        let mut of_length = [0; LONGEST_WORD + 1];
        for found in &symbols {
            of_length[usize::from(found.length)] += 1;
        }
        let unused = of_length[1..]
            .iter()
            .try_fold(1usize, |free, &count| (2 * free).checked_sub(count));
        // A block with no matches needs no distance words, and one with a single distance needs one.
        let may_be_incomplete = code_kind != CodeKind::CodeLength && symbols.len() == of_length[1];
        if unused.is_none_or(|unused| unused > 0 && !may_be_incomplete) {
            return Err(Fault::Kraft(code_kind, lengths.into()));
        }
        Ok(Self {
            code_kind,
            of_length,
            table: table_of(&symbols),
            symbols,
        })
    }

    /// At each level of the tree the leaves come first, so a node is known by how many lie to its
    /// left. Returns `None` for bits that are no word.
    fn walk<E>(&self, mut bit: impl FnMut() -> Result<usize, E>) -> Result<Option<Found>, E> {
        let mut to_the_left = 0;
        let mut leaves_above = 0;
        for &leaves in &self.of_length[1..] {
            to_the_left = 2 * to_the_left + bit()?;
            if to_the_left < leaves {
                return Ok(Some(self.symbols[leaves_above + to_the_left]));
            }
            to_the_left -= leaves;
            leaves_above += leaves;
            if leaves_above == self.symbols.len() {
                break;
            }
        }
        Ok(None)
    }

    /// Returns the word that these bits start with, the first lowest.
    #[inline]
    pub fn look(&self, mut bits: u64) -> Option<Found> {
        let found = self.table[bits as usize % (1 << TABLE_BITS)];
        if found.length > 0 {
            return Some(found);
        }
        let Ok(found) = self.walk::<Infallible>(|| {
            let bit = bits as usize & 1;
            bits >>= 1;
            Ok(bit)
        });
        found
    }

    /// Begins a field, and reads a word and its extra bits. Returns the symbol, and the number
    /// that it stands for, if it stands for one.
    pub fn read(&self, input: &mut BitReader) -> Result<(usize, Option<usize>), Fault> {
        input.begin_field();
        let Some(found) = self.walk(|| input.bit())? else {
            input.end_field(FieldMeaning::NoWord(self.code_kind), 0)?;
            return Err(Fault::NoSuchWord {
                code_kind: self.code_kind,
                bits: input.reporter.field.bits().collect(),
            });
        };
        let number = usize::from(found.base) + input.number(found.extra_bits.into())?;
        Ok((found.symbol.into(), (found.base > 0).then_some(number)))
    }
}

fn table_of(symbols: &[Found]) -> Box<[Found; 1 << TABLE_BITS]> {
    let mut table = Box::new([Found::default(); 1 << TABLE_BITS]);
    // The next word, with zeros after it up to the width of the table.
    let mut word = 0usize;
    for &found in symbols
        .iter()
        .take_while(|found| usize::from(found.length) <= TABLE_BITS)
    {
        let first = word.reverse_bits() >> (usize::BITS as usize - TABLE_BITS);
        for entry in table[first..].iter_mut().step_by(1 << found.length) {
            *entry = found;
        }
        word += 1 << (TABLE_BITS - usize::from(found.length));
    }
    table
}
