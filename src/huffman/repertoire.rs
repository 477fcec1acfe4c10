//! The characters that sender and receiver have agreed on, so that each is spelled in few bits.

use foldhash::HashMap;

use super::symbol::Symbol;
use super::word::{Digit, Word, bits_of, number_of};

/// Of m = 2^e + r characters, the first 2r take e + 1 bits and the others e.
#[derive(Debug, PartialEq, Eq)]
pub struct Repertoire {
    symbols: Vec<Symbol>,
    places: HashMap<Symbol, u32>,
}

impl Repertoire {
    /// Returns `None` unless there are two characters or more, all different.
    pub fn new(characters: &str) -> Option<Self> {
        let symbols: Vec<_> = characters.chars().map(Symbol::from).collect();
        let places: HashMap<_, _> = symbols.iter().cloned().zip(0..).collect();
        (places.len() == symbols.len() && symbols.len() > 1).then_some(Self { symbols, places })
    }

    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    fn exponent_and_rest(&self) -> (u32, u32) {
        let count = self.len() as u32;
        (count.ilog2(), count - (1 << count.ilog2()))
    }

    pub fn write(&self, symbol: &Symbol) -> Option<Word> {
        let (exponent, rest) = self.exponent_and_rest();
        Some(match *self.places.get(symbol)? {
            place if place < 2 * rest => bits_of(place, exponent + 1).collect(),
            place => bits_of(place - rest, exponent).collect(),
        })
    }

    pub fn read(&self, bits: &mut impl Iterator<Item = Digit>) -> Option<Symbol> {
        let (exponent, rest) = self.exponent_and_rest();
        let place = match number_of(bits, exponent)? {
            start if start < rest => 2 * start + u32::from(bits.next()?),
            start => start + rest,
        };
        Some(self.symbols[place as usize].clone())
    }
}
