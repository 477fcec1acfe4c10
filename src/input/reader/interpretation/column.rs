//! One column of a table, as its name and its first rows show it.

use std::fmt;

use itertools::Itertools;

use crate::huffman::Arity;
use crate::input::number::approximate;
use crate::input::reader::grid::{Cell, has_leading_zero, is_word, mostly};
use crate::input::reader::vocabulary::{COUNT, OTHER, SHARE, WORD, mentions};
use crate::layout::quoted;

pub struct Column<'g> {
    /// This counts from 0.
    pub index: usize,
    pub name: &'g str,
    pub cells: Vec<&'g Cell>,
}

impl fmt::Display for Column<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.name {
            "" => write!(formatter, "column {}", self.index + 1),
            name => write!(formatter, "column {} ({})", self.index + 1, quoted(name)),
        }
    }
}

impl Column<'_> {
    pub fn values(&self) -> impl Iterator<Item = f64> {
        self.cells
            .iter()
            .map(|cell| approximate(cell).unwrap_or(0.0))
    }

    pub fn is_numeric(&self) -> bool {
        mostly(&self.cells, |cell| cell.is_number())
    }

    pub fn count_texts(&self) -> usize {
        self.cells
            .iter()
            .filter(|cell| !cell.is_empty() && !cell.is_number())
            .count()
    }

    pub fn is_named_weight(&self) -> bool {
        (mentions(self.name, COUNT) || mentions(self.name, SHARE))
            && !self.name.contains(['×', '*'])
    }

    /// Says whether it is named as something else, or holds ranks, code words or the symbols' numbers.
    pub fn is_no_weight(&self, symbols: Option<&Self>) -> bool {
        let values = self.values().sorted_by(f64::total_cmp).collect_vec();
        let are_ranks = values.len() > 2
            && values[0] <= 1.0
            && values.windows(2).all(|pair| pair[1] == pair[0] + 1.0);
        let beside_symbols = symbols
            .into_iter()
            .flat_map(|symbols| self.cells.iter().zip(&symbols.cells));
        let are_code_points = mostly(beside_symbols, |(cell, symbol)| {
            symbol
                .chars()
                .next()
                .is_some_and(|first| cell.parse() == Ok(u32::from(first)))
        });
        let is_other = mentions(self.name, OTHER) || self.holds_words();
        !self.is_named_weight() && (are_ranks || are_code_points || is_other)
    }

    pub fn holds_words(&self) -> bool {
        self.cells.iter().all(|cell| is_word(cell, Arity::BINARY))
            && (mentions(self.name, WORD) || self.cells.iter().any(|cell| has_leading_zero(cell)))
    }

    /// Says whether it holds the lengths of these code words, or their values as numbers.
    pub fn follows_from(&self, words: &Self) -> bool {
        self.cells.iter().zip(&words.cells).all(|(cell, word)| {
            [Some(word.len()), usize::from_str_radix(word, 2).ok()].contains(&cell.parse().ok())
        })
    }

    /// The margin is what rounding to whole percents can do.
    pub fn is_in_proportion_to(&self, counts: &Self) -> bool {
        let [sum, counts_sum] = [self, counts].map(|column| column.values().sum::<f64>());
        let is_near = |sum: f64, whole: f64| (sum / whole - 1.0).abs() < 0.03;
        let are_shares = [1.0, 100.0, 1000.0]
            .into_iter()
            .any(|whole| is_near(sum, whole));
        let is_rounded = are_shares && counts_sum > 1.03 && !is_near(counts_sum, sum);
        let margin = if is_rounded { 0.006 } else { 0.0006 };
        let mut pairs = self.values().zip(counts.values());
        self.cells.len() > 1
            && pairs.all(|(value, count)| (value / sum - count / counts_sum).abs() < margin)
    }
}
