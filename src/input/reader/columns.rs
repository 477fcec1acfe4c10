//! Which column holds the symbols, and which the weights.

use super::TableError;
use super::body::Body;
use super::grid::Columns;
use super::grid::Row;
use super::hints::{Hints, Wanted};
use super::vocabulary::{COUNT, OTHER, SHARE, SYMBOL, WORD, mentions};
use crate::input::number::{approximate, is_number};
use crate::input::{Error, quoted};
use crate::layout::list_of;

/// The rows that a column is judged by.
const SAMPLE: usize = 1000;

struct Survey<'g> {
    header: Option<Row<'g>>,
    rows: &'g [Row<'g>],
    /// The columns that hold anything.
    filled: Vec<usize>,
}

pub fn choose(
    body: &Body,
    wanted: Wanted,
    hints: &Hints,
    notices: &mut Vec<String>,
) -> Result<Columns, Error> {
    let rows = &body.rows[..body.rows.len().min(SAMPLE)];
    let width = rows.iter().map(|row| row.width()).max().unwrap_or(0);
    let filled = (0..width)
        .filter(|&column| rows.iter().any(|row| !row.cell(column).is_empty()))
        .collect();
    let survey = Survey {
        header: body.header,
        rows,
        filled,
    };
    let first_line = body
        .header
        .or(rows.first().copied())
        .map_or(1, |row| row.line);

    let given = hints
        .column
        .as_deref()
        .map(|wanted| survey.find(wanted))
        .transpose()
        .map_err(|trouble| trouble.on_line(first_line))?;
    let given = given.or_else(|| (wanted == Wanted::Words).then(|| survey.word_column())?);
    let symbol = survey.symbol_column(given);
    let weight = given
        .map_or_else(|| survey.weight_column(symbol), Ok)
        .map_err(|trouble| trouble.on_line(first_line))?;
    match symbol {
        Some(symbol) if survey.filled.len() > 2 && given.is_none() => notices.push(format!(
            "the symbols are read from {} and the weights from {}; --column picks another",
            survey.describe(symbol),
            survey.describe(weight)
        )),
        Some(symbol)
            if survey.header.is_none() && given.is_none() && survey.could_be_decimals(symbol) =>
        {
            notices.push(
                "both columns are numbers; the first is read as the symbols, and --column 1 says \
                 otherwise"
                    .into(),
            );
        }
        None if survey.filled.len() > 1 && given.is_none() => {
            notices.push(format!(
                "the weights are read from {}; --column picks another",
                survey.describe(weight)
            ));
        }
        _ => {}
    }
    Ok(Columns { symbol, weight })
}

impl Survey<'_> {
    fn name(&self, column: usize) -> &str {
        self.header.map_or("", |header| header.cell(column))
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

    fn find(&self, wanted: &str) -> Result<usize, TableError> {
        let by_name = |same: &dyn Fn(&str) -> bool| {
            self.filled
                .iter()
                .copied()
                .find(|&column| same(self.name(column)))
        };
        let by_number = || {
            wanted
                .parse::<usize>()
                .ok()?
                .checked_sub(1)
                .filter(|column| self.filled.contains(column))
        };
        by_number()
            .or_else(|| by_name(&|name| name == wanted))
            .or_else(|| by_name(&|name| name.to_lowercase() == wanted.to_lowercase()))
            .ok_or_else(|| TableError::NoSuchColumn {
                wanted: quoted(wanted),
                present: self.describe_all(&self.filled),
            })
    }

    fn numbers(&self, column: usize) -> usize {
        self.rows
            .iter()
            .filter(|row| is_number(row.cell(column)))
            .count()
    }

    fn values(&self, column: usize) -> Vec<f64> {
        self.rows
            .iter()
            .map(|row| approximate(row.cell(column)).unwrap_or(0.0))
            .collect()
    }

    /// Of those that hold only 0s and 1s, the one so named; else the one with the longest words.
    fn word_column(&self) -> Option<usize> {
        let holds_words = |&column: &usize| {
            self.rows
                .iter()
                .all(|row| row.has_word_in(column) || row.cell(column).is_empty())
        };
        let digits = |column| {
            self.rows
                .iter()
                .map(|row| row.cell(column).len())
                .sum::<usize>()
        };
        let candidates = self.filled.iter().copied().filter(holds_words);
        candidates.max_by_key(|&column| (mentions(self.name(column), WORD), digits(column)))
    }

    fn is_named_weight(&self, column: usize) -> bool {
        mentions(self.name(column), COUNT) || mentions(self.name(column), SHARE)
    }

    fn is_distinct(&self, column: usize) -> bool {
        let mut seen = std::collections::HashSet::new();
        self.rows.iter().all(|row| seen.insert(row.cell(column)))
    }

    fn could_be_decimals(&self, symbol: usize) -> bool {
        self.numbers(symbol) == self.rows.len() && !self.values(symbol).is_sorted()
    }

    /// The column so named; else the first with text; else the first of all.
    fn symbol_column(&self, weight: Option<usize>) -> Option<usize> {
        let is_named_weight = |column| self.is_named_weight(column) && self.numbers(column) > 0;
        let others = || {
            self.filled
                .iter()
                .copied()
                .filter(|&column| Some(column) != weight && self.filled.len() > 1)
        };
        let has_text = |column: usize| {
            self.rows
                .iter()
                .any(|row| !row.cell(column).is_empty() && !is_number(row.cell(column)))
        };
        let is_text = |column: usize| {
            2 * self.numbers(column) < self.rows.len()
                || has_text(column) && others().any(|other| !has_text(other))
        };
        others()
            .filter(|&column| mentions(self.name(column), SYMBOL) && !is_named_weight(column))
            .min_by_key(|&column| self.numbers(column))
            .or_else(|| {
                others().find(|&column| {
                    is_text(column) && self.is_distinct(column) && !is_named_weight(column)
                })
            })
            .or_else(|| others().find(|&column| is_text(column) && !is_named_weight(column)))
            .or_else(|| others().find(|&column| !is_named_weight(column)))
    }

    /// Narrows the numeric columns down by each sign in turn, never to none.
    fn weight_column(&self, symbol: Option<usize>) -> Result<usize, TableError> {
        let mut candidates: Vec<_> = self
            .filled
            .iter()
            .copied()
            .filter(|&column| Some(column) != symbol)
            .collect();
        let is_weight_name = |column| self.is_named_weight(column);
        let signs: [&dyn Fn(usize) -> bool; 4] = [
            &|column| 2 * self.numbers(column) >= self.rows.len(),
            &|column| !mentions(self.name(column), OTHER),
            &|column| {
                is_weight_name(column)
                    || !self.is_rank(column) && !self.is_code_point(column, symbol)
            },
            &is_weight_name,
        ];
        for sign in signs {
            if candidates.len() > 1 && candidates.iter().any(|&column| sign(column)) {
                candidates.retain(|&column| sign(column));
            }
        }
        // Counts and their percentages are the same weights, and the counts are exact.
        let is_whole =
            |&column: &usize| self.values(column).iter().all(|value| value.fract() == 0.0);
        let largest = |column: &usize| self.values(*column).iter().sum::<f64>() as u128;
        let best = candidates
            .iter()
            .copied()
            .filter(is_whole)
            .rev()
            .max_by_key(largest)
            .or(candidates.first().copied())
            .ok_or(TableError::NoWeights)?;
        if candidates.iter().all(|&other| {
            other == best || self.rows.len() > 1 && self.are_proportional(best, other)
        }) {
            Ok(best)
        } else {
            Err(TableError::WhichColumn(self.describe_all(&candidates)))
        }
    }

    /// Whether the column holds consecutive numbers from 0 or 1, in any order.
    fn is_rank(&self, column: usize) -> bool {
        let mut values = self.values(column);
        values.sort_by(f64::total_cmp);
        values.len() > 2
            && values[0] <= 1.0
            && values.windows(2).all(|pair| pair[1] == pair[0] + 1.0)
    }

    fn is_code_point(&self, column: usize, symbol: Option<usize>) -> bool {
        let matches = |row: &&Row| {
            row.cell(column).parse().ok()
                == symbol
                    .and_then(|symbol| row.cell(symbol).chars().next())
                    .map(u32::from)
        };
        2 * self.rows.iter().filter(matches).count() > self.rows.len()
    }

    /// Within what rounding to whole percents can do.
    fn are_proportional(&self, a: usize, b: usize) -> bool {
        let [a, b] = [a, b].map(|column| self.values(column));
        let [sum_a, sum_b] = [&a, &b].map(|values| values.iter().sum::<f64>());
        let is_share_of_whole = [1.0, 100.0, 1000.0]
            .iter()
            .any(|whole| (sum_b / whole - 1.0).abs() < 0.03);
        let tolerance = if is_share_of_whole && sum_a > 1.03 && (sum_a / sum_b - 1.0).abs() > 0.03 {
            0.006
        } else {
            0.0006
        };
        a.iter()
            .zip(&b)
            .all(|(a, b)| (a / sum_a - b / sum_b).abs() < tolerance)
    }
}
