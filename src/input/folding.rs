//! Taking letters for their capitals, and leaving out all else.

use std::borrow::Cow;
use std::io::{self, Cursor, Read};

use foldhash::HashMap;
use strum::{Display, VariantArray};

use crate::huffman::{Alphabet, Symbol, Unit};

const CHUNK: u64 = 64 << 10;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum LetterFolding {
    #[default]
    None,
    IgnoreCase,
    Letters,
}

impl LetterFolding {
    /// Words and tokens keep the white space between them, or a text would be one word.
    pub fn fold(self, text: &[u8], unit: Unit) -> Cow<'_, [u8]> {
        if self == Self::None {
            return text.into();
        }
        let keeps_gaps = matches!(unit, Unit::Word | Unit::Token);
        let is_kept = |next: &char| {
            self == Self::IgnoreCase || next.is_alphabetic() || keeps_gaps && next.is_whitespace()
        };
        let mut folded = Vec::with_capacity(text.len());
        for chunk in text.utf8_chunks() {
            let kept = chunk.valid().chars().filter(is_kept);
            folded.extend(String::from_iter(kept.flat_map(char::to_uppercase)).bytes());
            folded.extend(chunk.invalid().iter().filter(|_| self == Self::IgnoreCase));
        }
        folded.into()
    }

    /// Returns the symbol in capitals. Nothing is left out of a name.
    pub(super) fn capital(self, symbol: &Symbol) -> Symbol {
        match symbol {
            _ if self == Self::None => symbol.clone(),
            Symbol::Text(text) => Symbol::Text(text.to_uppercase()),
            Symbol::Byte(byte) => Symbol::Byte(byte.to_ascii_uppercase()),
            Symbol::Bytes(_) | Symbol::End => symbol.clone(),
        }
    }

    /// Listed symbols that become one have the sum of their weights.
    pub(super) fn fold_listed(self, alphabet: &Alphabet) -> Alphabet {
        let (mut symbols, mut weights, mut places) = (Vec::new(), Vec::new(), HashMap::default());
        for id in alphabet.ids() {
            let symbol = self.capital(alphabet.symbol(id));
            if symbol == Symbol::End || !self.fold(symbol.bytes(), Unit::Char).is_empty() {
                let place = *places.entry(symbol.clone()).or_insert(symbols.len());
                if place == symbols.len() {
                    symbols.push(symbol);
                    weights.push(0);
                }
                weights[place] += alphabet.weight(id);
            }
        }
        let mut folded = Alphabet::listed(symbols, weights, alphabet.scale.clone());
        folded.origin = alphabet.origin;
        folded
    }
}

/// A stream, folded as it is read.
pub struct Folded<R> {
    stream: R,
    folding: LetterFolding,
    unit: Unit,
    /// This is the start of a character that the last chunk cut in two.
    unfinished: Vec<u8>,
    ready: Cursor<Vec<u8>>,
}

impl<R> Folded<R> {
    pub fn new(stream: R, folding: LetterFolding, unit: Unit) -> Self {
        Self {
            stream,
            folding,
            unit,
            unfinished: Vec::new(),
            ready: Cursor::default(),
        }
    }
}

impl<R: Read> Read for Folded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.folding == LetterFolding::None {
            return self.stream.read(buffer);
        }
        while self.ready.position() == self.ready.get_ref().len() as u64 {
            let mut chunk = std::mem::take(&mut self.unfinished);
            if self.stream.by_ref().take(CHUNK).read_to_end(&mut chunk)? > 0 {
                let cut = chunk
                    .utf8_chunks()
                    .last()
                    .map_or(0, |last| last.invalid().len());
                self.unfinished = chunk.split_off(chunk.len() - cut);
            } else if chunk.is_empty() {
                return Ok(0);
            }
            self.ready = Cursor::new(self.folding.fold(&chunk, self.unit).into_owned());
        }
        self.ready.read(buffer)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_character_may_lie_across_two_chunks() {
        let text = "ж-".repeat(CHUNK as usize);
        let folded = Folded::new(text.as_bytes(), LetterFolding::Letters, Unit::Char);
        assert!(io::read_to_string(folded).unwrap() == "Ж".repeat(CHUNK as usize));
    }
}
