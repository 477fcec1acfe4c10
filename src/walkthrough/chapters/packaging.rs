//! Package-merge. A step is one row of coins and packages, the longest length first.

use std::sync::Arc;

use crate::huffman::methods::package_merge::Item;
use crate::huffman::{Forest, Limiting, Solution};
use crate::layout::{Charset, brief, count_of};
use crate::walkthrough::Chapter;
use crate::walkthrough::{Listing, Position, Stage, Stride, Walkthrough, Working};

const PSEUDO_CODE: &[&str] = &[
    "row ← a coin for each symbol",
    "for each shorter length",
    "  package the row in pairs",
    "  row ← packages and new coins, sorted",
    "buy the cheapest 2n − 2; count coins",
];

#[derive(Clone)]
pub struct Packaging {
    solution: Arc<Solution>,
    limiting: Arc<Limiting>,
    step: usize,
}

impl Packaging {
    pub fn new(solution: &Arc<Solution>, limiting: &Arc<Limiting>) -> Self {
        Self {
            solution: solution.clone(),
            limiting: limiting.clone(),
            step: 0,
        }
    }
}

impl Walkthrough for Packaging {
    fn chapter(&self) -> Chapter {
        Chapter::Coins
    }

    fn step_count(&self) -> usize {
        self.limiting.rows.len()
    }

    fn longest_stride_at(&self, _step: usize) -> Stride {
        Stride::Merge
    }

    fn position(&self) -> Position {
        Position::after(self.step)
    }

    fn seek(&mut self, to: Position) {
        self.step = to.step;
    }

    fn stage(&self) -> Stage<'_> {
        Stage {
            forest: Forest::whole(&self.solution.alphabet, self.solution.construction.tree()),
            total: Some(self.limiting.unlimited.total),
            ..Stage::finished(&self.solution)
        }
    }

    fn working(&self, _charset: Charset) -> Working<'_> {
        Working::Coins {
            limiting: &self.limiting,
            row: self.step,
        }
    }

    fn narrate(&self, _stride: Stride, _charset: Charset) -> String {
        let rows = &self.limiting.rows;
        let limit = rows.len();
        if self.step == 0 {
            return format!(
                "This tree is {} deep, past the limit of {limit}, so package-merge finds the \
                 lengths anew. At length {limit} every symbol has a coin, priced at its weight.",
                self.limiting.unlimited.longest,
            );
        }
        let mut items = rows[self.step].cheapest.iter();
        let price = match items.find(|(_, item)| *item == Item::Package) {
            Some(&(price, _)) => format!(", priced from {}", brief(&self.solution.alphabet, price)),
            None => String::new(),
        };
        format!(
            "Length {}: the items of the last row are paired into {}{price}. They are sorted in \
             among a new coin for each symbol.",
            limit - self.step,
            count_of(rows[self.step - 1].len / 2, "package"),
        )
    }

    fn status(&self) -> String {
        format!("row {}/{}", self.step + 1, self.step_count())
    }

    fn listing(&self) -> Option<Listing> {
        let line = if self.step == 0 { 0 } else { 3 };
        Some(Listing::new(PSEUDO_CODE, Some(line)))
    }
}
