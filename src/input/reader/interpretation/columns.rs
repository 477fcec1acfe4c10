//! Which column holds the symbols, which the weights, and which the code words.

use std::cmp::Reverse;

use foldhash::HashSet;

use crate::huffman::Arity;
use crate::input::number::approximate;
use crate::input::quoted;
use crate::input::reader::TableError;
use crate::input::reader::grid::{Cell, Row, SAMPLE_ROWS, is_word, mostly};
use crate::input::reader::hints::{Hints, Wanted};
use crate::input::reader::vocabulary::{COUNT, OTHER, SHARE, SYMBOL, WORD, mentions};
use crate::layout::list_of;

#[derive(Clone, Copy, Debug, Default)]
pub struct Columns {
    /// This is `None` for bare values.
    pub symbol: Option<usize>,
    pub weight: Option<usize>,
    pub word: Option<usize>,
}

/// The first rows of a table, by which its columns are judged.
pub struct Survey<'g> {
    names: &'g [Cell],
    rows: &'g [Row<'g>],
    /// These columns hold anything.
    filled: Vec<usize>,
}

impl<'g> Survey<'g> {
    pub fn new(names: &'g [Cell], rows: &'g [Row<'g>]) -> Self {
        let rows = &rows[..rows.len().min(SAMPLE_ROWS)];
        let width = rows.iter().map(|row| row.width()).max().unwrap_or(0);
        let is_filled = |&column: &usize| rows.iter().any(|row| !row.cell(column).is_empty());
        Self {
            names,
            rows,
            filled: (0..width).filter(is_filled).collect(),
        }
    }

    pub fn choose(&self, wanted: Wanted, hints: &Hints) -> Result<Columns, TableError> {
        let given = match (&hints.column, wanted) {
            (Some(name), _) => Some(self.find(name)?),
            (None, Wanted::Words) => self.word_column(hints.arity),
            (None, Wanted::Weights) => None,
        };
        let symbol = self.symbol_column(given);
        let mut others = self.filled.clone();
        others.retain(|&column| Some(column) != symbol);
        let value = given.map_or_else(|| self.weight_column(others.clone(), symbol), Ok)?;
        // A slip among weights after numbered symbols looks like a symbol after its weight.
        if let Some(symbol) = symbol
            && symbol > value
            && given.is_none()
            && !self.is_named_weight(value)
            && self.rows.len() > 1
            && self.cells(symbol).filter(|cell| !cell.is_number()).count() == 1
        {
            return Err(TableError::WhichColumn(self.describe_all(&[value, symbol])));
        }
        let (weight, word) = match wanted {
            Wanted::Weights if given.is_none() && self.holds_words(value) => {
                return Err(TableError::CodeWords);
            }
            Wanted::Weights => (Some(value), None),
            Wanted::Words => {
                others.retain(|&column| self.could_weigh(column, value, symbol));
                (self.weight_column(others, symbol).ok(), Some(value))
            }
        };
        Ok(Columns {
            symbol,
            weight,
            word,
        })
    }

    /// Returns a clause that tells the choice, if other columns could have been chosen.
    pub fn tell(
        &self,
        Columns {
            symbol,
            weight,
            word,
        }: Columns,
    ) -> Option<String> {
        let is_number_like =
            |symbol| self.cells(symbol).all(Cell::is_number) && !self.values(symbol).is_sorted();
        let is_plain = self.filled.len() <= 1 + usize::from(symbol.is_some())
            && !(self.names.is_empty() && symbol.is_some_and(is_number_like));
        let parts = [
            ("symbols", symbol),
            ("weights", weight),
            ("code words", word),
        ]
        .into_iter();
        let parts = parts.filter_map(|(name, column)| {
            Some(format!("the {name} from {}", self.describe(column?)))
        });
        (!is_plain).then(|| {
            format!(
                "it takes {}, unless --column says otherwise",
                list_of(parts, 3)
            )
        })
    }

    /// Beside code words, their lengths and their values as numbers are no weights.
    fn could_weigh(&self, column: usize, words: usize, symbol: Option<usize>) -> bool {
        let follows_from_word = |row: &Row| {
            let (number, word) = (row.cell(column).parse().ok(), row.cell(words));
            [Some(word.len()), usize::from_str_radix(word, 2).ok()].contains(&number)
        };
        let is_other = self.is_no_weight(column, symbol) || self.rows.iter().all(follows_from_word);
        column != words
            && mostly(self.cells(column), Cell::is_number)
            && (self.is_named_weight(column) || !is_other)
    }

    /// Nobody writes a weight with a leading zero.
    fn holds_words(&self, column: usize) -> bool {
        let has_leading_zero = |cell: &Cell| cell.len() > 1 && cell.starts_with('0');
        self.cells(column).all(|cell| is_word(cell, Arity::BINARY))
            && (mentions(self.name(column), WORD) || self.cells(column).any(has_leading_zero))
    }

    fn describe(&self, column: usize) -> String {
        match self.name(column) {
            "" => format!("column {}", column + 1),
            name => format!("column {} ({})", column + 1, quoted(name)),
        }
    }

    fn describe_all(&self, columns: &[usize]) -> String {
        list_of(columns.iter().map(|&column| self.describe(column)), 16)
    }

    fn name(&self, column: usize) -> &str {
        self.names.get(column).map_or("", |name| name)
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &'g Cell> {
        self.rows.iter().map(move |row| row.cell(column))
    }

    fn values(&self, column: usize) -> Vec<f64> {
        self.cells(column)
            .map(|cell| approximate(cell).unwrap_or(0.0))
            .collect()
    }

    fn find(&self, wanted: &str) -> Result<usize, TableError> {
        let columns = || self.filled.iter().copied();
        columns()
            .find(|column| wanted.parse() == Ok(column + 1))
            .or_else(|| columns().find(|&column| self.name(column) == wanted))
            .or_else(|| {
                columns().find(|&column| self.name(column).to_lowercase() == wanted.to_lowercase())
            })
            .ok_or_else(|| TableError::NoSuchColumn {
                wanted: quoted(wanted),
                present: self.describe_all(&self.filled),
            })
    }

    /// Of the columns that mostly hold words, takes the one so named; else that with the most.
    fn word_column(&self, arity: Arity) -> Option<usize> {
        let words = |column| self.cells(column).filter(move |cell| is_word(cell, arity));
        let candidates = self.filled.iter().copied().filter(|&column| {
            !self.is_named_weight(column) && 2 * words(column).count() >= self.rows.len()
        });
        candidates.max_by_key(|&column| {
            let digits: usize = words(column).map(|word| word.len()).sum();
            (
                mentions(self.name(column), WORD),
                words(column).count(),
                digits,
            )
        })
    }

    fn is_named_weight(&self, column: usize) -> bool {
        let name = self.name(column);
        (mentions(name, COUNT) || mentions(name, SHARE)) && !name.contains(['×', '*'])
    }

    /// Takes the column so named; else the first with text, distinct if possible; else the first.
    fn symbol_column(&self, value: Option<usize>) -> Option<usize> {
        let is_value = |column| {
            Some(column) == value
                || self.is_named_weight(column) && mostly(self.cells(column), Cell::is_number)
        };
        let candidates = self
            .filled
            .iter()
            .copied()
            .filter(|&column| self.filled.len() > 1 && !is_value(column));
        candidates.max_by_key(|&column| {
            let is_text = |cell: &Cell| !cell.is_empty() && !cell.is_number();
            let has_text = self.cells(column).any(is_text);
            let distinct = HashSet::from_iter(self.cells(column).map(|cell| &cell.text)).len();
            (
                mentions(self.name(column), SYMBOL),
                mostly(self.cells(column), is_text),
                has_text,
                has_text && distinct == self.rows.len(),
                Reverse(column),
            )
        })
    }

    /// Narrows the candidates down by each sign in turn, never to none.
    fn weight_column(
        &self,
        mut candidates: Vec<usize>,
        symbol: Option<usize>,
    ) -> Result<usize, TableError> {
        let signs: [&dyn Fn(usize) -> bool; 4] = [
            &|column| mostly(self.cells(column), Cell::is_number),
            &|column| !mentions(self.name(column), OTHER),
            &|column| self.is_named_weight(column) || !self.is_no_weight(column, symbol),
            &|column| self.is_named_weight(column),
        ];
        for sign in signs {
            if candidates.len() > 1 && candidates.iter().any(|&column| sign(column)) {
                candidates.retain(|&column| sign(column));
            }
        }
        // Counts and their percentages are the same weights, and the counts are exact.
        let whole_sum = |&column: &usize| {
            let values = self.values(column);
            values
                .iter()
                .all(|value| value.fract() == 0.0)
                .then(|| values.iter().sum::<f64>() as u128)
        };
        let best = candidates
            .iter()
            .copied()
            .rev()
            .max_by_key(whole_sum)
            .ok_or(TableError::NoWeights)?;
        let agrees = |&other: &usize| {
            other == best || self.rows.len() > 1 && self.are_proportional(best, other)
        };
        match candidates.iter().all(agrees) {
            true => Ok(best),
            false => Err(TableError::WhichColumn(self.describe_all(&candidates))),
        }
    }

    /// Says whether a column is named as something else, or holds ranks or the symbols' numbers.
    fn is_no_weight(&self, column: usize, symbol: Option<usize>) -> bool {
        let mut values = self.values(column);
        values.sort_by(f64::total_cmp);
        let are_ranks = values.len() > 2
            && values[0] <= 1.0
            && values.windows(2).all(|pair| pair[1] == pair[0] + 1.0);
        let is_code_point = |row: &Row| {
            let character = symbol.and_then(|symbol| row.cell(symbol).chars().next());
            character.is_some_and(|character| row.cell(column).parse() == Ok(u32::from(character)))
        };
        are_ranks || mentions(self.name(column), OTHER) || mostly(self.rows, is_code_point)
    }

    /// The margin is what rounding to whole percents can do.
    fn are_proportional(&self, a: usize, b: usize) -> bool {
        let [a, b] = [a, b].map(|column| self.values(column));
        let [sum_a, sum_b] = [&a, &b].map(|values| values.iter().sum::<f64>());
        let is_near = |sum: f64, whole: f64| (sum / whole - 1.0).abs() < 0.03;
        let are_shares = [1.0, 100.0, 1000.0]
            .into_iter()
            .any(|whole| is_near(sum_b, whole));
        let tolerance = if are_shares && sum_a > 1.03 && !is_near(sum_a, sum_b) {
            0.006
        } else {
            0.0006
        };
        a.iter()
            .zip(&b)
            .all(|(a, b)| (a / sum_a - b / sum_b).abs() < tolerance)
    }
}
