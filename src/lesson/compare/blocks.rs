//! What coding N symbols at a time gains, for N = 1, 2, 3, …

use crate::huffman::{Arity, BlockSize, Cut, Recipe, Solution};
use crate::input::{Framing, Source};
use crate::wording::totals::{digit_name, rounded};

const LARGEST_BLOCK: usize = 10;
/// More products than this would keep the screen waiting.
const MOST_BLOCKS: usize = 100_000;

pub struct BlockResult {
    pub block: BlockSize,
    /// How many different blocks there are.
    pub count: usize,
    pub per_symbol: f64,
}

pub struct BlockSeries {
    /// This is the entropy of single symbols.
    pub entropy: f64,
    pub results: Vec<BlockResult>,
    pub is_text: bool,
    pub arity: Arity,
}

impl BlockSeries {
    /// Codes ever longer blocks by Huffman's code and without `EOF`, for as long as that is quick.
    /// It is empty for a text that was too long to keep.
    pub fn of(source: &Source, framing: Framing, arity: Arity) -> Self {
        let is_text = source.is_text();
        let is_small = |block: &BlockSize| {
            is_text
                || block.get() == 1
                || source.unframed.len().saturating_pow(block.get() as u32) <= MOST_BLOCKS
        };
        let solve = |block| {
            let wanted = Framing {
                cut: Cut {
                    block,
                    ..framing.cut
                },
                folding: framing.folding,
                ..Framing::default()
            };
            let recipe = Recipe {
                arity,
                ..Recipe::default()
            }
            .with_quickest_queue();
            Solution::new(source.reframed(framing, wanted).ok()?.alphabet, recipe).ok()
        };
        let mut series = Self {
            entropy: 0.0,
            results: Vec::new(),
            is_text,
            arity,
        };
        for solution in BlockSize::all()
            .take(LARGEST_BLOCK)
            .take_while(is_small)
            .map_while(solve)
        {
            let block = solution.alphabet.block;
            if block == BlockSize::ONE {
                series.entropy = solution.figures.entropy;
            }
            series.results.push(BlockResult {
                block,
                count: solution.coded.len(),
                per_symbol: solution.per_symbol(),
            });
        }
        series
    }

    pub fn tell(&self) -> String {
        let digit = digit_name(self.arity);
        let entropy = rounded(self.entropy, 4);
        if self.is_text {
            format!(
                "A text can go below the entropy of its single symbols, {entropy}, because they depend on each other. But the more blocks there are, the larger the tree that must be stored, and that is not counted here."
            )
        } else {
            format!(
                "A code word wastes less than a {digit}, and a block of N shares that waste. So with two or more symbols, the {digit}s per symbol lie between the entropy H, {entropy}, and H + 1/N. They need not fall at every step."
            )
        }
    }
}
