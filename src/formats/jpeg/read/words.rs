//! Reading code words and their extra bits, and keeping count of both.

use super::bit_string::{BitString, CodeWord};
use super::bits::BitReader;
use super::fault::Fault;
use super::field::{Field, Meaning, Observer};
use super::table::{Decoder, LONGEST_WORD};

/// What has been read of one component, or of a whole scan.
#[derive(Clone, Copy, Default, serde::Serialize)]
pub struct Spending {
    pub blocks: u64,
    pub words: u64,
    pub word_bits: u64,
    pub extra_bits: u64,
}

impl Spending {
    pub fn bits(self) -> u64 {
        self.word_bits + self.extra_bits
    }
}

impl std::iter::Sum for Spending {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::default(), |sum, part| Self {
            blocks: sum.blocks + part.blocks,
            words: sum.words + part.words,
            word_bits: sum.word_bits + part.word_bits,
            extra_bits: sum.extra_bits + part.extra_bits,
        })
    }
}

/// A word is first looked at, and is taken only once its symbol is known to make sense. So after a
/// fault the reader stands at the start of the field that is wrong.
pub struct WordReader<'a, 'f, O> {
    pub bits: &'a mut BitReader<'f>,
    pub observer: &'a mut O,
    pub spending: &'a mut Spending,
}

/// A word that has been looked at, with the bits that follow it.
#[derive(Clone, Copy)]
pub struct NextWord {
    word: CodeWord,
    following: u32,
}

impl NextWord {
    pub fn symbol(self) -> u8 {
        self.word.symbol
    }

    /// An AC symbol is a number of zeros and a size, in four bits each.
    pub fn zeros_and_size(self) -> (u8, u8) {
        (self.word.symbol >> 4, self.word.symbol & 15)
    }

    pub fn extra(self, length: u8) -> BitString {
        BitString::first(self.following, length)
    }

    pub fn meaningless(self) -> Fault {
        Fault::Meaningless {
            table: self.word.table,
            symbol: self.word.symbol,
        }
    }
}

impl<O: Observer> WordReader<'_, '_, O> {
    #[inline(always)]
    pub fn look(&mut self, decoder: &Decoder) -> Result<NextWord, Fault> {
        let bits = self.bits.peek()?;
        let Some(word) = decoder.word(bits) else {
            self.bits.require(LONGEST_WORD.into())?;
            return Err(Fault::NoWord(decoder.table.id));
        };
        self.bits.require(word.bits.length.into())?;
        Ok(NextWord {
            word,
            following: bits << word.bits.length,
        })
    }

    #[inline(always)]
    pub fn take(
        &mut self,
        decoder: &mut Decoder,
        NextWord { word, .. }: NextWord,
        extra: BitString,
        meaning: Meaning,
    ) -> Result<(), Fault> {
        self.take_field(Some(word), extra, meaning)?;
        decoder.counts[usize::from(word.index)] += 1;
        self.spending.words += 1;
        self.spending.word_bits += u64::from(word.bits.length);
        Ok(())
    }

    /// Takes the next bit of the coefficient at this place, which needs no word.
    #[inline(always)]
    pub fn take_refinement(&mut self, at: u8) -> Result<(), Fault> {
        let bit = BitString::first(self.bits.peek()?, 1);
        self.take_field(None, bit, Meaning::Refinement { at })
    }

    #[inline(always)]
    fn take_field(
        &mut self,
        word: Option<CodeWord>,
        number: BitString,
        meaning: Meaning,
    ) -> Result<(), Fault> {
        let length = word.map_or(0, |word| word.bits.length) + number.length;
        self.bits.require(length.into())?;
        self.observer.field(|| Field {
            place: self.bits.place(),
            word,
            number,
            meaning,
        });
        self.bits.consume(length.into());
        self.spending.extra_bits += u64::from(number.length);
        Ok(())
    }
}
