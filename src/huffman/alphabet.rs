//! Symbols and their weights: the input of every method.

use std::cmp::Reverse;
use std::sync::Arc;

use super::cut::{BlockSize, Cut, Unit};
use super::exact::MAX_WEIGHT_SUM;
use super::repertoire::Repertoire;
use super::symbol::{Symbol, SymbolId};
use super::{Scale, Weight};

pub const MAX_SYMBOLS: usize = 2_000_000;
/// A text of any size is streamed, and only so many bytes of it are kept.
pub const TEXT_KEPT: usize = 1 << 20;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Origin {
    /// The weights are counts in a text.
    Counted(Unit),
    /// The symbols are names in a list or a table.
    #[default]
    Listed,
}

/// What there still is of the text that was counted.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum KeptText {
    /// The weights were given.
    #[default]
    None,
    /// The symbols are labels for the fields of a file, such as `copy3`, and spell no text.
    Labels,
    /// The first [`TEXT_KEPT`] bytes of a longer stream.
    Start(Vec<u8>),
    Whole(Vec<u8>),
}

impl KeptText {
    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::None | Self::Labels => &[],
            Self::Start(bytes) | Self::Whole(bytes) => bytes,
        }
    }

    pub fn whole(&self) -> Option<&[u8]> {
        matches!(self, Self::Whole(_)).then(|| self.bytes())
    }
}

/// Distinct symbols in input order, with weights whose sum is within the limit.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alphabet {
    symbols: Vec<Symbol>,
    weights: Vec<Weight>,
    sum: Weight,
    pub scale: Scale,
    pub origin: Origin,
    pub block: BlockSize,
    /// What stands between two symbols of a decoded message.
    pub separator: &'static str,
    pub text: KeptText,
    /// An adaptive code spells a new symbol by these characters, or else by its bytes.
    pub repertoire: Option<Arc<Repertoire>>,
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
            block: BlockSize::ONE,
            separator: "",
            text: KeptText::None,
            repertoire: None,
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

    pub fn of_labels(counts: impl IntoIterator<Item = (Symbol, u64)>) -> Self {
        Self {
            text: KeptText::Labels,
            ..Self::counted(counts, Origin::Listed)
        }
    }

    /// Returns the symbols a, b, c, … with these weights.
    pub fn lettered(weights: &[u64]) -> Self {
        let counts = weights
            .iter()
            .enumerate()
            .map(|(index, &weight)| (Symbol::nth_letters(index), weight));
        Self::counted(counts, Origin::Listed)
    }

    /// Returns this alphabet and some more symbols of weight 0.
    pub fn with_unused(&self, symbols: impl Iterator<Item = Symbol>) -> Self {
        let mut wider = self.clone();
        wider.symbols.extend(symbols);
        wider.weights.resize(wider.symbols.len(), 0);
        wider
    }

    /// Returns this alphabet and [`Symbol::End`], of weight 1. `None` if that passes the limit on
    /// weights.
    pub fn with_end(&self) -> Option<Self> {
        let weight = self.scale.one()?;
        let mut wider = self.clone();
        wider.sum = self
            .sum
            .checked_add(weight)
            .filter(|&sum| sum <= MAX_WEIGHT_SUM)?;
        wider.symbols.push(Symbol::End);
        wider.weights.push(weight);
        Some(wider)
    }

    /// Returns this alphabet with the weight 1 for each byte that has none. `None` if that passes the
    /// limit on weights.
    pub fn with_all_bytes(&self) -> Option<Self> {
        let absent = (0..=u8::MAX)
            .map(Symbol::Byte)
            .filter(|byte| !self.symbols.contains(byte));
        let (mut wider, one) = (self.with_unused(absent), self.scale.one()?);
        for weight in wider.weights.iter_mut().filter(|weight| **weight == 0) {
            *weight = one;
            wider.sum = wider
                .sum
                .checked_add(one)
                .filter(|&sum| sum <= MAX_WEIGHT_SUM)?;
        }
        Some(wider)
    }

    /// Returns this alphabet, with one of its own symbols taken for [`Symbol::End`].
    pub fn ending_with(&self, id: SymbolId) -> Self {
        let mut renamed = self.clone();
        renamed.symbols[id.index()] = Symbol::End;
        renamed
    }

    pub fn end(&self) -> Option<SymbolId> {
        self.ids().rfind(|&id| *self.symbol(id) == Symbol::End)
    }

    /// Returns `None` for weights.
    pub fn cut(&self) -> Option<Cut> {
        match self.origin {
            Origin::Counted(unit) => Some(Cut {
                unit,
                block: self.block,
            }),
            Origin::Listed => None,
        }
    }

    /// Adds a decoded symbol to a message.
    pub fn append(&self, message: &mut Vec<u8>, id: SymbolId) {
        let bytes = self.symbol(id).bytes();
        if !message.is_empty() && !bytes.is_empty() {
            message.extend(self.separator.bytes());
        }
        message.extend(bytes);
    }

    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    pub fn ids(
        &self,
    ) -> impl DoubleEndedIterator<Item = SymbolId> + ExactSizeIterator + Clone + use<> {
        (0..self.len()).map(SymbolId::new)
    }

    /// Returns the symbols that occur, and so need a code.
    pub fn used(&self) -> impl Iterator<Item = SymbolId> {
        self.ids().filter(|&id| self.weight(id) > 0)
    }

    /// Returns the used symbols, heaviest first, ties in input order.
    pub fn heaviest_first(&self) -> Vec<SymbolId> {
        let mut ids: Vec<_> = self.used().collect();
        ids.sort_by_key(|&id| Reverse(self.weight(id)));
        ids
    }

    /// Returns a key that sorts symbols in the table's usual order: a text's heaviest first, and
    /// listed weights as they were given.
    pub fn table_order(&self, symbol: SymbolId) -> (Reverse<Weight>, SymbolId) {
        let weight = match self.origin {
            Origin::Counted(_) => self.weight(symbol),
            Origin::Listed => 0,
        };
        (Reverse(weight), symbol)
    }

    /// Returns the first of the heaviest symbols and the first of the lightest, unless all that occur
    /// weigh the same.
    pub fn extremes(&self) -> Option<[SymbolId; 2]> {
        let heaviest = self.used().min_by_key(|&id| Reverse(self.weight(id)))?;
        let lightest = self.used().min_by_key(|&id| self.weight(id))?;
        (heaviest != lightest).then_some([heaviest, lightest])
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

    /// Returns a weight or a total, in the units of the source.
    pub fn show(&self, weight: Weight) -> String {
        self.scale.show(weight)
    }

    /// Does as [`Self::show`] does, in one notation for all the weights.
    pub fn show_alike(&self, weight: Weight) -> String {
        self.scale.show_alike(weight)
    }

    /// Returns a weight as a part of the whole, from 0 to 1.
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
