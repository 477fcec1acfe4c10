//! The extension of a source: every block of N symbols, weighing the product of their weights.

use foldhash::HashSet;

use super::alphabet::{Alphabet, MAX_SYMBOLS};
use super::cut::BlockSize;
use super::exact::MAX_WEIGHT_SUM;
use super::symbol::Symbol;

/// All the names together may take this many bytes.
const MOST_NAME_BYTES: u128 = 256_000_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BlockRefusal {
    TooLarge {
        largest: BlockSize,
    },
    /// Two blocks would have this name, as `a aa` and `aa a` do.
    SameName(Symbol),
}

/// Returns the largest that keeps to the limits on symbols and on weights.
fn largest_block(singles: &Alphabet) -> BlockSize {
    let name_bytes: usize = singles
        .ids()
        .map(|id| singles.symbol(id).bytes().len())
        .sum();
    let fits = |block: &BlockSize| {
        let size = block.get() as u32;
        let count = |size| (singles.len() as u128).saturating_pow(size);
        count(size) <= MAX_SYMBOLS as u128
            && singles.sum().saturating_pow(size) <= MAX_WEIGHT_SUM
            && count(size - 1) * u128::from(size) * name_bytes as u128 <= MOST_NAME_BYTES
    };
    BlockSize::all().take_while(fits).last().unwrap_or_default()
}

/// Returns the blocks in dictionary order, by the order of the single symbols.
pub fn products(singles: &Alphabet, block: BlockSize) -> Result<Alphabet, BlockRefusal> {
    let largest = largest_block(singles);
    if block > largest {
        return Err(BlockRefusal::TooLarge { largest });
    }
    let mut symbols: Vec<_> = singles.ids().map(|id| singles.symbol(id).clone()).collect();
    let mut weights: Vec<_> = singles.ids().map(|id| singles.weight(id)).collect();
    for _ in 1..block.get() {
        let longer = symbols.iter().zip(&weights).flat_map(|(start, &weight)| {
            singles.ids().map(move |id| {
                (
                    joined(start, singles.separator, singles.symbol(id)),
                    weight * singles.weight(id),
                )
            })
        });
        (symbols, weights) = longer.unzip();
    }
    let mut seen = HashSet::default();
    if let Some(again) = symbols.iter().find(|&symbol| !seen.insert(symbol)) {
        return Err(BlockRefusal::SameName(again.clone()));
    }
    let mut blocks = Alphabet::listed(symbols, weights, singles.scale.to_the(block.get()));
    blocks.origin = singles.origin;
    blocks.separator = singles.separator;
    blocks.block = block;
    Ok(blocks)
}

fn joined(start: &Symbol, separator: &str, last: &Symbol) -> Symbol {
    if start.is_raw() && last.is_raw() {
        Symbol::of_bytes(&[start.bytes(), last.bytes()].concat())
    } else {
        Symbol::Text(start.name() + separator + &last.name())
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use proptest::prelude::*;

    use super::*;
    use crate::huffman::tests::seeded;
    use crate::huffman::{Convention, Solution};

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn blocks_come_within_one_nth_of_the_entropy(weights in prop::collection::vec(1..60u64, 2..5), size in 1..5usize) {
            let sum = weights.iter().sum::<u64>() as f64;
            let entropy: f64 = weights.iter().map(|&weight| weight as f64 / sum * (sum / weight as f64).log2()).sum();
            let blocks = products(&Alphabet::lettered(&weights), BlockSize::new(size).unwrap()).unwrap();
            let per_symbol = Solution::huffman(Arc::new(blocks), Convention::default()).per_symbol();
            prop_assert!(entropy - 1e-9 <= per_symbol && per_symbol < entropy + 1.0 / size as f64);
        }
    }
}
