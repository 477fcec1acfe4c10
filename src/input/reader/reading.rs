//! What has been read: each symbol with its weight or its code word, still as written.

use itertools::Itertools;

use super::grid::Cell;
use crate::huffman::Symbol;
use crate::input::{Decimal, Naming, Place};
use crate::layout::{Charset, shorten};

const ENTRIES_SHOWN: usize = 6;
const GUESSES_SHOWN: usize = 8;

pub struct Entry {
    pub place: Place,
    pub symbol: Symbol,
    pub value: Cell,
}

pub struct Reading {
    pub entries: Vec<Entry>,
    /// A code may come with weights beside its words.
    pub weights_beside: Option<Vec<Entry>>,
    pub decimal: Decimal,
    pub naming: Naming,
    pub notices: Vec<String>,
}

impl Reading {
    pub fn new(entries: Vec<Entry>, naming: Naming) -> Self {
        Self {
            entries,
            weights_beside: None,
            decimal: Decimal::Point,
            naming,
            notices: Vec::new(),
        }
    }

    /// Adds one line that says what was read, and by which guesses.
    pub fn announce(&mut self, guesses: &[String]) {
        let item = |Entry { symbol, value, .. }: &Entry| {
            let (symbol, value) = (
                Charset::Terminal.label(symbol),
                Charset::Terminal.safe(value),
            );
            shorten(&format!("{symbol}={value}"), 30)
        };
        let items = self.entries.iter().take(ENTRIES_SHOWN).map(item).join(" ");
        let read = match self.entries.len().saturating_sub(ENTRIES_SHOWN) {
            0 => format!("read {items}"),
            more => format!("read {items} and {more} more"),
        };
        let mut clauses = [&read]
            .into_iter()
            .chain(guesses.iter().take(GUESSES_SHOWN));
        self.notices.push(clauses.join("; "));
    }
}
