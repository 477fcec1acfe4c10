//! What has been read: each symbol with its weight, its code word or both, still as written.

use super::grid::Cell;
use crate::huffman::Symbol;
use crate::input::{Decimal, Naming, Place};
use crate::layout::{Charset, shorten};

const ENTRIES_SHOWN: usize = 6;
const GUESSES_SHOWN: usize = 8;

pub struct Entry {
    pub place: Place,
    pub symbol: Symbol,
    pub weight: Option<Cell>,
    pub word: Option<Cell>,
}

impl Entry {
    /// Returns the word, or else the weight.
    fn value(&self) -> Option<&Cell> {
        self.word.as_ref().or(self.weight.as_ref())
    }
}

pub struct Reading {
    pub entries: Vec<Entry>,
    pub decimal: Decimal,
    pub naming: Naming,
    pub notices: Vec<String>,
}

impl Reading {
    pub fn values(&self) -> impl Iterator<Item = &Cell> {
        self.entries.iter().filter_map(Entry::value)
    }

    /// Adds one line that says what was read, and by which guesses.
    pub fn announce(&mut self, guesses: &[String]) {
        let item = |entry: &Entry| {
            let value = entry.value().map_or("", |value| value);
            let item = format!(
                "{}={}",
                Charset::Terminal.label(&entry.symbol),
                Charset::Terminal.safe(value)
            );
            shorten(&item, 30)
        };
        let mut items = Vec::from_iter(self.entries.iter().take(ENTRIES_SHOWN).map(item));
        let more = self.entries.len() - items.len();
        items.extend((more > 0).then(|| format!("and {more} more")));
        let read = format!("read {}", items.join(" "));
        self.notices.push(
            [&[read], &guesses[..guesses.len().min(GUESSES_SHOWN)]]
                .concat()
                .join("; "),
        );
    }
}
