//! Package-merge on an alphabet, with its rows kept so that they can be shown.

use super::package_merge::{self, Item};
use crate::huffman::alphabet::Alphabet;
use crate::huffman::exact::Weight;
use crate::huffman::figures::Figures;
use crate::huffman::symbol::SymbolId;

/// The rows of a larger alphabet are too long to follow, and are not kept.
pub const MOST_SYMBOLS_SHOWN: usize = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ItemContents {
    Coin(SymbolId),
    /// The package holds the item at this place in the row before, and the next one.
    Package(usize),
}

#[derive(Clone, Debug)]
pub struct Priced {
    pub price: Weight,
    pub contents: ItemContents,
    /// Whose coins it holds, in input order. A symbol may have several in it.
    pub symbols: Vec<SymbolId>,
}

/// What was done about a Huffman tree deeper than the limit.
#[derive(Debug)]
pub struct Limiting {
    pub limit: usize,
    /// The longest length first, each with its cheapest item first. Empty for a large alphabet.
    pub rows: Vec<Vec<Priced>>,
    /// The list is indexed by symbol.
    pub lengths: Vec<u8>,
    pub unlimited: Figures,
}

impl Limiting {
    pub fn run(alphabet: &Alphabet, limit: usize, unlimited: Figures) -> Self {
        let lightest_first: Vec<_> = alphabet.heaviest_first().into_iter().rev().collect();
        let weights: Vec<_> = lightest_first
            .iter()
            .map(|&id| alphabet.weight(id))
            .collect();
        let mut rows: Vec<Vec<Priced>> = Vec::new();
        let sorted_lengths = package_merge::lengths(&weights, limit, |prices, items| {
            if weights.len() <= MOST_SYMBOLS_SHOWN {
                rows.push(row(
                    prices,
                    items,
                    &lightest_first,
                    rows.last().map_or(&[], Vec::as_slice),
                ));
            }
        });
        let mut lengths = vec![0; alphabet.len()];
        for (symbol, length) in lightest_first.into_iter().zip(sorted_lengths) {
            lengths[symbol.index()] = length;
        }
        Self {
            limit,
            rows,
            lengths,
            unlimited,
        }
    }
}

fn row(
    prices: &[Weight],
    items: &[Item],
    lightest_first: &[SymbolId],
    before: &[Priced],
) -> Vec<Priced> {
    let mut coins = 0;
    let mut packed = 0;
    let priced = |(&price, item): (&Weight, &Item)| match item {
        Item::Coin => {
            let symbol = lightest_first[coins];
            coins += 1;
            Priced {
                price,
                contents: ItemContents::Coin(symbol),
                symbols: vec![symbol],
            }
        }
        Item::Package => {
            let first = packed;
            packed += 2;
            let mut symbols = [&before[first].symbols[..], &before[first + 1].symbols].concat();
            symbols.sort_unstable();
            Priced {
                price,
                contents: ItemContents::Package(first),
                symbols,
            }
        }
    };
    prices.iter().zip(items).map(priced).collect()
}
