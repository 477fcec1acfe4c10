//! Counts of bytes and of longer symbols, each with the offset at which it was first seen.

use foldhash::HashMap;
use smallvec::SmallVec;

use super::Problem;
use crate::huffman::{
    Alphabet, BlockSize, Cut, KeptText, MAX_SYMBOLS, Origin, Symbol, TEXT_KEPT, Unit,
};

#[derive(Clone, Copy, Debug)]
struct Seen {
    first: u64,
    count: u64,
}

const UNSEEN: Seen = Seen {
    first: u64::MAX,
    count: 0,
};

impl Seen {
    fn add(&mut self, other: Self) {
        *self = Self {
            first: self.first.min(other.first),
            count: self.count + other.count,
        };
    }
}

/// Bytes are always counted, because a stream may turn out not to be UTF-8 and cannot be read
/// twice.
pub struct Tally {
    pub cut: Cut,
    text_start: Vec<u8>,
    bytes: [Seen; 256],
    /// Characters beyond ASCII, whose counts the bytes do not give.
    characters: HashMap<char, Seen>,
    /// Longer units, and blocks.
    pieces: HashMap<SmallVec<[u8; 16]>, Seen>,
}

impl Tally {
    pub fn new(cut: Cut) -> Self {
        Self {
            cut,
            text_start: Vec::new(),
            bytes: [UNSEEN; 256],
            characters: HashMap::default(),
            pieces: HashMap::default(),
        }
    }

    /// Returns whether the bytes were all ASCII.
    pub fn add_bytes(&mut self, chunk: &[u8], offset: u64) -> bool {
        if offset < TEXT_KEPT as u64 {
            self.text_start
                .extend(chunk.iter().take(TEXT_KEPT - offset as usize));
        }
        let counts = crate::huffman::histogram(chunk);
        for (byte, (seen, &count)) in (0..=u8::MAX).zip(self.bytes.iter_mut().zip(&counts)) {
            if seen.count == 0 && count > 0 {
                seen.first =
                    offset + chunk.iter().take_while(|&&other| other != byte).count() as u64;
            }
            seen.count += u64::from(count);
        }
        counts[128..].iter().all(|&count| count == 0)
    }

    pub fn add_wide_characters(&mut self, text: &str, offset: u64) {
        let mut at = 0;
        while at < text.len() {
            if text
                .as_bytes()
                .get(at..at + 16)
                .is_some_and(<[u8]>::is_ascii)
            {
                at += 16;
            } else if let Some(character) = text[at..].chars().next() {
                if !character.is_ascii() {
                    self.characters
                        .entry(character)
                        .or_insert(UNSEEN)
                        .add(Seen {
                            first: offset + at as u64,
                            count: 1,
                        });
                }
                at += character.len_utf8();
            }
        }
    }

    pub fn add_piece(&mut self, piece: &[u8], offset: u64) -> Result<(), Problem> {
        match self.pieces.get_mut(piece) {
            Some(seen) => seen.count += 1,
            None => {
                _ = self.pieces.insert(
                    piece.into(),
                    Seen {
                        first: offset,
                        count: 1,
                    },
                )
            }
        }
        if self.pieces.len() > MAX_SYMBOLS {
            Err(Problem::TooManySymbols)
        } else {
            Ok(())
        }
    }

    /// Adds the bytes and characters of another part of the same file.
    pub fn absorb(&mut self, other: Self) {
        self.text_start.extend(other.text_start);
        if other.cut.unit == Unit::Byte {
            self.cut.unit = Unit::Byte;
        }
        self.bytes
            .iter_mut()
            .zip(other.bytes)
            .for_each(|(seen, other)| seen.add(other));
        for (character, seen) in other.characters {
            self.characters.entry(character).or_insert(UNSEEN).add(seen);
        }
    }

    /// In the order first seen.
    pub fn into_alphabet(self) -> Alphabet {
        let is_single = self.cut.block == BlockSize::ONE;
        let length: u64 = self.bytes.iter().map(|seen| seen.count).sum();
        let bytes = (0..=u8::MAX)
            .zip(self.bytes)
            .filter(|(_, seen)| seen.count > 0);
        let mut symbols: Vec<(Symbol, Seen)> = match self.cut.unit {
            Unit::Byte if is_single => bytes
                .map(|(byte, seen)| (Symbol::Byte(byte), seen))
                .collect(),
            Unit::Char if is_single => {
                let ascii = bytes
                    .filter(|(byte, _)| byte.is_ascii())
                    .map(|(byte, seen)| (char::from(byte), seen));
                ascii
                    .chain(self.characters)
                    .map(|(character, seen)| (character.into(), seen))
                    .collect()
            }
            Unit::Byte => self
                .pieces
                .into_iter()
                .map(|(piece, seen)| (Symbol::of_bytes(&piece), seen))
                .collect(),
            Unit::Char | Unit::Grapheme | Unit::Word | Unit::Token => self
                .pieces
                .into_iter()
                .map(|(piece, seen)| (Symbol::from(&*String::from_utf8_lossy(&piece)), seen))
                .collect(),
        };
        symbols.sort_unstable_by_key(|(_, seen)| seen.first);
        let mut alphabet = Alphabet::counted(
            symbols
                .into_iter()
                .map(|(symbol, seen)| (symbol, seen.count)),
            Origin::Counted(self.cut.unit),
        );
        alphabet.block = self.cut.block;
        alphabet.separator = self.cut.unit.separator();
        alphabet.text = if self.text_start.len() as u64 == length {
            KeptText::Whole(self.text_start)
        } else {
            KeptText::Start(self.text_start)
        };
        alphabet
    }
}
