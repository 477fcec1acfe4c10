//! Symbols and their weights: the input of every method.

use compact_str::{CompactString, ToCompactString, format_compact};
use strum::{Display, VariantArray};

use super::{Scale, Weight};

pub const MAX_SYMBOLS: usize = 2_000_000;
/// A text of any size is streamed, and only so many bytes of it are kept to be shown.
pub const TEXT_KEPT: usize = 2048;

/// Ordered by code point, which is the order of UTF-8 bytes too.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    Byte(u8),
    Text(CompactString),
}

impl Symbol {
    /// What the symbol adds to a decoded message.
    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::Byte(byte) => std::slice::from_ref(byte),
            Self::Text(text) => text.as_bytes(),
        }
    }

    /// The symbol as data files spell it: the text itself, or `0x41` for a byte.
    pub fn name(&self) -> CompactString {
        match self {
            Self::Byte(byte) => format_compact!("0x{byte:02x}"),
            Self::Text(text) => text.clone(),
        }
    }

    /// The byte that [`Self::name`] spells like this.
    pub fn named_byte(name: &str) -> Option<Self> {
        let digits = name
            .strip_prefix("0x")
            .filter(|digits| digits.len() == 2 && !digits.starts_with('+'))?;
        u8::from_str_radix(digits, 16).ok().map(Self::Byte)
    }

    /// The name of an unnamed weight: a, b, … z, aa, ab, …
    pub fn nth_letters(mut index: usize) -> Self {
        let mut name = CompactString::default();
        loop {
            name.insert(0, char::from(b'a' + (index % 26) as u8));
            match (index / 26).checked_sub(1) {
                Some(rest) => index = rest,
                None => return Self::Text(name),
            }
        }
    }
}

impl From<&str> for Symbol {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<char> for Symbol {
    fn from(character: char) -> Self {
        Self::Text(character.to_compact_string())
    }
}

/// A symbol's place in the input. Symbols are known by this, never by weight or label.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymbolId(u32);

impl SymbolId {
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// What a symbol of a text is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Unit {
    #[default]
    Char,
    Grapheme,
    Byte,
    Word,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Origin {
    /// The weights are counts in a text.
    Counted(Unit),
    /// The symbols are names in a list or a table.
    #[default]
    Listed,
}

/// Distinct symbols in input order, with weights whose sum is within the limit.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alphabet {
    symbols: Vec<Symbol>,
    weights: Vec<Weight>,
    sum: Weight,
    pub scale: Scale,
    pub origin: Origin,
    /// Of a counted text, the first [`TEXT_KEPT`] bytes.
    pub text_start: Vec<u8>,
}

impl Alphabet {
    pub fn listed(symbols: Vec<Symbol>, weights: Vec<Weight>, scale: Scale) -> Self {
        assert_eq!(symbols.len(), weights.len());
        Self {
            sum: weights.iter().sum(),
            symbols,
            weights,
            scale,
            origin: Origin::Listed,
            text_start: Vec::new(),
        }
    }

    pub fn counted(counts: impl IntoIterator<Item = (Symbol, u64)>, origin: Origin) -> Self {
        let (symbols, weights) = counts
            .into_iter()
            .map(|(symbol, count)| (symbol, Weight::from(count)))
            .unzip();
        Self {
            origin,
            ..Self::listed(symbols, weights, Scale::default())
        }
    }

    /// Symbols a, b, c, … with these weights.
    pub fn lettered(weights: &[u64]) -> Self {
        let counts = weights
            .iter()
            .enumerate()
            .map(|(index, &weight)| (Symbol::nth_letters(index), weight));
        Self::counted(counts, Origin::Listed)
    }

    /// This alphabet and some more symbols of weight 0.
    pub fn with_unused(&self, symbols: impl Iterator<Item = Symbol>) -> Self {
        let mut wider = self.clone();
        wider.symbols.extend(symbols);
        wider.weights.resize(wider.symbols.len(), 0);
        wider
    }

    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    pub fn ids(
        &self,
    ) -> impl DoubleEndedIterator<Item = SymbolId> + ExactSizeIterator + Clone + use<> {
        (0..self.len()).map(SymbolId::new)
    }

    /// The symbols that occur, and so need a code.
    pub fn used(&self) -> impl Iterator<Item = SymbolId> {
        self.ids().filter(|&id| self.weight(id) > 0)
    }

    /// The used symbols, heaviest first, ties in input order.
    pub fn heaviest_first(&self) -> Vec<SymbolId> {
        let mut ids: Vec<_> = self.used().collect();
        ids.sort_by_key(|&id| std::cmp::Reverse(self.weight(id)));
        ids
    }

    pub fn symbol(&self, id: SymbolId) -> &Symbol {
        &self.symbols[id.index()]
    }

    pub fn weight(&self, id: SymbolId) -> Weight {
        self.weights[id.index()]
    }

    pub fn sum(&self) -> Weight {
        self.sum
    }

    /// A weight or a total, in the units of the source.
    pub fn show(&self, weight: Weight) -> String {
        self.scale.show(weight)
    }

    /// A weight as a part of the whole, from 0 to 1.
    pub fn share(&self, weight: Weight) -> f64 {
        weight as f64 / self.sum.max(1) as f64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unnamed_weights_are_lettered_like_spreadsheet_columns() {
        let names = [0, 25, 26, 27, 701, 702].map(|index| Symbol::nth_letters(index).name());
        assert_eq!(names, ["a", "z", "aa", "ab", "zz", "aaa"]);
    }
}
