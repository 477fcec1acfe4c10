//! Code words, and a code as a table of them.

use std::fmt;

use compact_str::CompactString;

use super::SymbolId;

/// A branch number: 0 or 1, or up to 9 in a code with more digits.
pub type Digit = u8;

/// A given code's word may be this long. Within the limit on weights, none that is built comes near
/// it.
pub const MAX_WORD_LENGTH: usize = 1024;

/// A string of digits, of any length. Ordered as in a dictionary.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Word(CompactString);

impl Word {
    /// Returns `None` if the text holds anything but 0 and 1.
    pub fn from_bits(text: &str) -> Option<Self> {
        text.bytes()
            .all(|byte| matches!(byte, b'0' | b'1'))
            .then(|| Self(text.into()))
    }

    /// Returns `None` if the text holds anything but 0 to 9.
    pub fn from_digits(text: &str) -> Option<Self> {
        text.bytes()
            .all(|byte| byte.is_ascii_digit())
            .then(|| Self(text.into()))
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn digits(&self) -> impl DoubleEndedIterator<Item = Digit> {
        self.0.bytes().map(|byte| byte - b'0')
    }

    /// Returns a binary word of up to 64 bits as a number, its first bit highest.
    pub fn value(&self) -> u64 {
        self.digits()
            .fold(0, |value, bit| value << 1 | u64::from(bit))
    }

    pub fn push(&mut self, digit: Digit) {
        self.0.push(char::from(b'0' + digit));
    }

    pub fn pop(&mut self) -> Option<Digit> {
        self.0.pop().map(|digit| digit as u8 - b'0')
    }

    pub fn truncate(&mut self, length: usize) {
        self.0.truncate(length);
    }
}

impl FromIterator<Digit> for Word {
    fn from_iter<I: IntoIterator<Item = Digit>>(digits: I) -> Self {
        let mut word = Self::default();
        for digit in digits {
            word.push(digit);
        }
        word
    }
}

impl fmt::Display for Word {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(&self.0)
    }
}

/// The word of each symbol of an alphabet that has one. It need not be prefix-free.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Code(Vec<Option<Word>>);

impl Code {
    /// Returns the words of those symbols that have one.
    pub fn words_of<'a>(&'a self, symbols: &'a [SymbolId]) -> impl Iterator<Item = &'a Word> {
        symbols.iter().filter_map(|&symbol| self.word(symbol))
    }

    pub fn empty(symbol_count: usize) -> Self {
        Self(vec![None; symbol_count])
    }

    pub fn word(&self, symbol: SymbolId) -> Option<&Word> {
        self.0[symbol.index()].as_ref()
    }

    /// An empty word takes the symbol's word away.
    pub fn set(&mut self, symbol: SymbolId, word: Word) {
        self.0[symbol.index()] = (!word.is_empty()).then_some(word);
    }

    /// Returns 0 for a symbol without a word.
    pub fn length(&self, symbol: SymbolId) -> usize {
        self.word(symbol).map_or(0, Word::len)
    }

    pub fn words(&self) -> impl Iterator<Item = (SymbolId, &Word)> {
        self.0
            .iter()
            .enumerate()
            .filter_map(|(index, word)| Some((SymbolId::new(index), word.as_ref()?)))
    }

    /// Returns how many digits its words need: one more than the greatest of them.
    pub fn digits_needed(&self) -> usize {
        let greatest = self.words().flat_map(|(_, word)| word.digits()).max();
        greatest.map_or(0, |digit| usize::from(digit) + 1)
    }

    /// Returns two symbols of which the first's word begins the second's. `None` in a prefix-free
    /// code.
    pub fn clash(&self) -> Option<(SymbolId, SymbolId)> {
        let mut words: Vec<_> = self.words().collect();
        words.sort_by_key(|&(_, word)| word);
        // In dictionary order a word is followed at once by those that it begins.
        let pair = words
            .windows(2)
            .find(|pair| pair[1].1.as_str().starts_with(pair[0].1.as_str()))?;
        Some((pair[0].0, pair[1].0))
    }
}

/// Each symbol gets a word, in the order of their ids.
impl Extend<Word> for Code {
    fn extend<I: IntoIterator<Item = Word>>(&mut self, words: I) {
        self.0.extend(
            words
                .into_iter()
                .map(|word| (!word.is_empty()).then_some(word)),
        );
    }
}

/// Returns the lowest `length` bits of a number, high bit first.
pub fn bits_of(number: u32, length: u32) -> impl Iterator<Item = Digit> + Clone {
    (0..length)
        .rev()
        .map(move |place| (number >> place & 1) as Digit)
}

/// This is the inverse of [`bits_of`]. `None` if the bits run out.
pub fn number_of(bits: &mut impl Iterator<Item = Digit>, length: u32) -> Option<u32> {
    (0..length).try_fold(0, |number, _| Some(2 * number + u32::from(bits.next()?)))
}
