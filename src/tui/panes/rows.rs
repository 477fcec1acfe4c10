//! The order of the table's rows, and the widths that keep its columns still.

use ratatui::layout::Rect;
use strum::{Display, VariantArray};

use crate::huffman::{Revision, SymbolId};
use crate::layout::{Namer, width};
use crate::tui::areas::inside;

/// Widths are measured on this many symbols.
const SAMPLE: usize = 512;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum RowOrder {
    #[default]
    Input,
    Weight,
    Code,
}

pub struct Rows {
    revision: Revision,
    length: usize,
    pub order: RowOrder,
    /// The symbols by row, and the rows by symbol. Both are empty in input order.
    symbols: Vec<SymbolId>,
    places: Vec<u32>,
    pub heaviest: Option<SymbolId>,
    pub label_width: usize,
    pub weight_width: usize,
}

impl Rows {
    pub fn new(namer: Namer, order: RowOrder) -> Self {
        let alphabet = namer.forest.alphabet;
        let mut symbols: Vec<_> = if order == RowOrder::Input {
            Vec::new()
        } else {
            alphabet.ids().collect()
        };
        match order {
            RowOrder::Input => {}
            RowOrder::Weight => symbols.sort_by_key(|&id| std::cmp::Reverse(alphabet.weight(id))),
            RowOrder::Code => {
                let code = namer.forest.tree.code();
                symbols.sort_by_key(|&id| (code.word(id).is_none(), code.word(id)));
            }
        }
        let mut places = vec![0; symbols.len()];
        for (place, id) in (0..).zip(&symbols) {
            places[id.index()] = place;
        }

        let heaviest = alphabet.ids().rev().max_by_key(|&id| alphabet.weight(id));
        let sample = alphabet
            .ids()
            .step_by(alphabet.len() / SAMPLE + 1)
            .chain(heaviest);
        let label_width = sample
            .clone()
            .map(|id| width(&namer.symbol(id)))
            .max()
            .unwrap_or(0);
        let weight_width = sample
            .map(|id| namer.amount(alphabet.weight(id)).len())
            .max()
            .unwrap_or(0);
        Self {
            revision: namer.forest.tree.revision(),
            length: alphabet.len(),
            order,
            symbols,
            places,
            heaviest,
            label_width,
            weight_width,
        }
    }

    pub fn is_for(&self, revision: Revision, order: RowOrder) -> bool {
        let is_current = match order {
            RowOrder::Input | RowOrder::Weight => self.revision.has_same_nodes(revision),
            RowOrder::Code => self.revision == revision,
        };
        is_current && self.order == order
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

    /// How many symbols the pane has rows for. A short pane gives up the row of sums.
    pub fn room(&self, pane: Rect) -> usize {
        let under_heading = usize::from(inside(pane).height).saturating_sub(1);
        if under_heading > 6 {
            under_heading - 1
        } else {
            under_heading
        }
    }
}
