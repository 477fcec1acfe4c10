//! The order of the table's rows.

use std::cmp::Reverse;

use strum::{Display, VariantArray};

use crate::huffman::{Alphabet, Forest, SymbolId, Tree, Weight};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum RowOrder {
    #[default]
    Input,
    Weight,
    Code,
}

#[derive(Default)]
pub struct Rows {
    pub order: RowOrder,
    symbols: Vec<SymbolId>,
    /// Each symbol has the number of its row here.
    places: Vec<u32>,
    pub heaviest: Weight,
    pub heaviest_symbol: Option<SymbolId>,
}

impl Rows {
    pub fn new(Forest { alphabet, tree, .. }: Forest, order: RowOrder) -> Self {
        let symbols = sorted(alphabet, tree, order);
        let mut places = vec![0; symbols.len()];
        for (place, symbol) in (0..).zip(&symbols) {
            places[symbol.index()] = place;
        }
        let heaviest_symbol = alphabet.ids().rev().max_by_key(|&id| alphabet.weight(id));
        Self {
            order,
            symbols,
            places,
            heaviest: heaviest_symbol.map_or(0, |symbol| alphabet.weight(symbol)),
            heaviest_symbol,
        }
    }

    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    pub fn symbol_at(&self, place: usize) -> SymbolId {
        self.symbols[place]
    }

    pub fn place_of(&self, symbol: SymbolId) -> usize {
        self.places[symbol.index()] as usize
    }
}

fn sorted(alphabet: &Alphabet, tree: &Tree, order: RowOrder) -> Vec<SymbolId> {
    let mut symbols = Vec::from_iter(alphabet.ids());
    match order {
        RowOrder::Input => {}
        RowOrder::Weight => symbols.sort_by_key(|&id| Reverse(alphabet.weight(id))),
        RowOrder::Code => {
            symbols.retain(|&id| tree.leaf(id).is_none());
            symbols.splice(0..0, tree.roots().flat_map(|root| tree.symbols_under(root)));
        }
    }
    symbols
}
