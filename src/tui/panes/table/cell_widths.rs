//! How wide the cells of the table are, and so how many symbols fit in a pane.

use crate::layout::{Namer, width};

/// The widths of a longer table are those of a sample, with its heaviest and lightest symbols.
const MOST_MEASURED: usize = 600;
/// A table of several columns has this many blanks between them.
pub const COLUMN_GAP: usize = 2;

/// Every row has the same widths, so that the columns stand still as the words grow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CellWidths {
    pub label: usize,
    pub weight: usize,
    pub word: usize,
}

impl CellWidths {
    pub fn of(namer: Namer, longest_word: usize) -> Self {
        let alphabet = namer.forest.alphabet;
        let measure = |symbol| Self {
            label: width(&namer.charset.spell(&namer.symbol(symbol))),
            weight: namer.amount(alphabet.weight(symbol)).len(),
            word: match alphabet.weight(symbol) {
                0 => longest_word.max("none".len()),
                _ => longest_word,
            },
        };
        let weight = |&symbol: &_| alphabet.weight(symbol);
        let sample = alphabet
            .ids()
            .step_by(alphabet.len().div_ceil(MOST_MEASURED).max(1));
        sample
            .chain(alphabet.ids().max_by_key(weight))
            .chain(alphabet.ids().min_by_key(weight))
            .map(measure)
            .fold(Self::default(), Self::max)
    }

    pub fn max(self, other: Self) -> Self {
        Self {
            label: self.label.max(other.label),
            weight: self.weight.max(other.weight),
            word: self.word.max(other.word),
        }
    }

    /// Returns the width of one column of symbols, with a blank between its cells.
    pub fn total(self) -> usize {
        self.label + 1 + self.weight + 1 + self.word
    }

    pub fn columns_in(self, width: usize) -> usize {
        ((width + COLUMN_GAP) / (self.total() + COLUMN_GAP)).max(1)
    }

    /// Returns the rows that this many symbols take in this width.
    pub fn rows_for(self, symbols: usize, width: usize) -> usize {
        symbols.div_ceil(self.columns_in(width)).max(1)
    }

    /// Returns the width that this many symbols take in this many rows.
    pub fn width_for(self, symbols: usize, rows: usize) -> usize {
        (symbols.div_ceil(rows.max(1)) * (self.total() + COLUMN_GAP)).saturating_sub(COLUMN_GAP)
    }
}
