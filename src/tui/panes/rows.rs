//! The order of the table's rows, and the widths that keep its columns still.

use std::cmp::Reverse;

use strum::{Display, VariantArray};

use crate::huffman::{Alphabet, Forest, SymbolId, Tree, Weight};
use crate::layout::{Namer, Size, width};
use crate::tui::needs::WordNeeds;

/// A longer table cannot be whole on any screen, so its widths are those of a sample.
const MOST_MEASURED: usize = 600;
/// Between the columns of a table that is set in several.
pub const COLUMN_GAP: usize = 2;
/// The heading "weight" and a short bar, beyond what a row's own cells take.
const LIST_EXTRA: usize = 13;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum RowOrder {
    #[default]
    Input,
    Weight,
    Code,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    WithWords,
    WeightsOnly,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Widths {
    pub label: usize,
    pub weight: usize,
    pub word: usize,
}

impl Widths {
    fn max(self, other: Self) -> Self {
        Self {
            label: self.label.max(other.label),
            weight: self.weight.max(other.weight),
            word: self.word.max(other.word),
        }
    }

    pub fn total(self, detail: Detail) -> usize {
        match detail {
            Detail::WithWords => self.label + 1 + self.weight + 1 + self.word,
            Detail::WeightsOnly => self.label + 1 + self.weight,
        }
    }
}

pub struct Rows {
    pub order: RowOrder,
    length: usize,
    /// The symbols by row, and the rows by symbol. Both are empty in input order.
    symbols: Vec<SymbolId>,
    places: Vec<u32>,
    pub heaviest: Weight,
    pub heaviest_symbol: Option<SymbolId>,
    /// By row. Empty for a long table.
    widths: Vec<Widths>,
    pub widest: Widths,
}

impl Rows {
    /// `namer` is for the finished tree, and `sorted_by` is the tree whose words may give the
    /// order.
    pub fn new(namer: Namer, sorted_by: &Tree, order: RowOrder, words: WordNeeds) -> Self {
        let Forest { alphabet, tree, .. } = namer.forest;
        let symbols = sorted(alphabet, sorted_by, order);
        let mut places = vec![0; symbols.len()];
        for (place, symbol) in (0..).zip(&symbols) {
            places[symbol.index()] = place;
        }
        let heaviest_symbol = alphabet.ids().rev().max_by_key(|&id| alphabet.weight(id));
        let measure = |symbol| Widths {
            label: width(&namer.charset.spell(&namer.symbol(symbol))),
            weight: namer.amount(alphabet.weight(symbol)).len(),
            word: match (words, tree.leaf(symbol)) {
                (WordNeeds::UpTo(longest) | WordNeeds::Changing(longest), _) => longest,
                (WordNeeds::Final | WordNeeds::Growing, Some(leaf)) => tree.depth(leaf),
                (WordNeeds::Final | WordNeeds::Growing, None) => "none".len(),
            },
        };
        let mut rows = Self {
            order,
            length: alphabet.len(),
            symbols,
            places,
            heaviest: heaviest_symbol.map_or(0, |symbol| alphabet.weight(symbol)),
            heaviest_symbol,
            widths: Vec::new(),
            widest: Widths::default(),
        };
        if rows.length <= MOST_MEASURED {
            rows.widths = (0..rows.length)
                .map(|place| measure(rows.symbol_at(place)))
                .collect();
        }
        let lightest = alphabet.used().min_by_key(|&id| alphabet.weight(id));
        let sample = alphabet
            .ids()
            .step_by(alphabet.len().div_ceil(MOST_MEASURED).max(1));
        rows.widest = sample
            .chain(heaviest_symbol)
            .chain(lightest)
            .map(measure)
            .fold(Widths::default(), Widths::max);
        rows
    }

    pub fn len(&self) -> usize {
        self.length
    }

    pub fn symbol_at(&self, place: usize) -> SymbolId {
        self.symbols
            .get(place)
            .copied()
            .unwrap_or(SymbolId::new(place))
    }

    pub fn place_of(&self, symbol: SymbolId) -> usize {
        self.places
            .get(symbol.index())
            .map_or(symbol.index(), |&place| place as usize)
    }

    /// Whether one column under a heading, with bars, fits in this width.
    pub fn fits_list(&self, width: usize) -> bool {
        self.widest.total(Detail::WithWords) + LIST_EXTRA <= width + self.widest.weight
    }

    /// The columns of the whole table at this height, if they fit in the width.
    pub fn columns(&self, Size { width, height }: Size, detail: Detail) -> Option<Vec<Widths>> {
        if height == 0 || self.widths.len() < self.length {
            return None;
        }
        let widest =
            |column: &[Widths]| column.iter().copied().fold(Widths::default(), Widths::max);
        let columns: Vec<_> = self.widths.chunks(height).map(widest).collect();
        let total: usize = columns
            .iter()
            .map(|column| column.total(detail) + COLUMN_GAP)
            .sum();
        (total <= width + COLUMN_GAP).then_some(columns)
    }

    pub fn least_height(&self, width: usize, detail: Detail) -> Option<usize> {
        let cells: usize = self
            .widths
            .iter()
            .map(|row| row.total(detail) + COLUMN_GAP)
            .sum();
        let mut heights = (cells / (width + COLUMN_GAP)).max(1)..=self.widths.len().max(1);
        heights.find(|&height| self.columns(Size { width, height }, detail).is_some())
    }
}

fn sorted(alphabet: &Alphabet, tree: &Tree, order: RowOrder) -> Vec<SymbolId> {
    let mut symbols = Vec::new();
    match order {
        RowOrder::Input => {}
        RowOrder::Weight => {
            symbols.extend(alphabet.ids());
            symbols.sort_by_key(|&id| Reverse(alphabet.weight(id)));
        }
        RowOrder::Code => {
            symbols.extend(tree.roots().flat_map(|root| tree.symbols_under(root)));
            symbols.extend(alphabet.ids().filter(|&id| tree.leaf(id).is_none()));
        }
    }
    symbols
}
