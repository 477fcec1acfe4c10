//! Larmore and Hirschberg's package-merge: the optimal code lengths under a limit.
//!
//! Every symbol has a coin at each length up to the limit, priced at its weight. Starting at the
//! longest length, the items of a row are packaged in pairs, and the packages are merged with the
//! coins of the next shorter length. The cheapest 2n − 2 items of the last row are bought, and a
//! symbol's length is the number of its coins inside them.

use std::ops::Add;

use crate::cancel::checkpoint;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Coin,
    Package,
}

/// Returns the lengths for at least two weights in ascending order, where `2^limit >=
/// weights.len()`. `observe` sees each row, the longest length first.
pub fn lengths<W>(weights: &[W], limit: usize, mut observe: impl FnMut(&[W], &[Item])) -> Vec<u8>
where
    W: Copy + Ord + Add<Output = W>,
{
    let mut rows: Vec<Vec<Item>> = Vec::with_capacity(limit);
    let mut prices: Vec<W> = Vec::new();
    for _ in 0..limit {
        checkpoint();
        let mut coins = weights.iter().copied().peekable();
        let mut merged = Vec::with_capacity(2 * weights.len());
        let mut items = Vec::with_capacity(2 * weights.len());
        for package in prices.chunks_exact(2).map(|pair| pair[0] + pair[1]) {
            while let Some(coin) = coins.next_if(|&coin| coin <= package) {
                merged.push(coin);
                items.push(Item::Coin);
            }
            merged.push(package);
            items.push(Item::Package);
        }
        merged.extend(coins);
        items.resize(merged.len(), Item::Coin);
        observe(&merged, &items);
        rows.push(items);
        prices = merged;
    }

    let mut lengths = vec![0; weights.len()];
    let mut bought = 2 * weights.len() - 2;
    for row in rows.iter().rev() {
        // The coins of a row are in order of weight, so those bought belong to the lightest
        // symbols.
        let coins = row[..bought]
            .iter()
            .filter(|&&item| item == Item::Coin)
            .count();
        for length in lengths[..coins].iter_mut() {
            *length += 1;
        }
        bought = 2 * (bought - coins);
    }
    lengths
}
