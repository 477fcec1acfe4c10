//! Rows of cells, each row with the line that it came from.

use std::borrow::Cow;

use crate::huffman::Word;
use crate::input::number::is_number;

pub type Cell<'a> = Cow<'a, str>;

/// The cells lie in one vector, because there may be millions of rows.
#[derive(Default)]
pub struct Grid<'a> {
    cells: Vec<Cell<'a>>,
    /// Each row's line, and where its cells end.
    ends: Vec<(usize, usize)>,
}

#[derive(Clone, Copy)]
pub struct Row<'g> {
    pub line: usize,
    pub cells: &'g [Cell<'g>],
}

impl<'a> Grid<'a> {
    pub fn push(&mut self, line: usize, cells: impl IntoIterator<Item = Cell<'a>>) {
        self.cells.extend(cells);
        self.ends.push((line, self.cells.len()));
    }

    /// For a line of text: drops empty cells at the end, and a row that is blank or only a rule.
    pub fn push_line(&mut self, line: usize, cells: impl IntoIterator<Item = Cell<'a>>) {
        let start = self.cells.len();
        self.cells.extend(cells);
        let marks = || {
            self.cells[start..]
                .iter()
                .flat_map(|cell| cell.chars())
                .filter(|mark| !mark.is_whitespace())
        };
        // A lone mark may be a symbol that has lost its weight.
        if marks().all(|mark| "-=:+_|".contains(mark) || ('─'..='╿').contains(&mark))
            && marks().count() != 1
        {
            return self.cells.truncate(start);
        }
        while self.cells.pop_if(|cell| cell.is_empty()).is_some() {}
        self.ends.push((line, self.cells.len()));
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn rows(&self) -> impl DoubleEndedIterator<Item = Row<'_>> + ExactSizeIterator + Clone {
        self.ends.iter().enumerate().map(|(index, &(line, end))| {
            let start = index.checked_sub(1).map_or(0, |before| self.ends[before].1);
            Row {
                line,
                cells: &self.cells[start..end],
            }
        })
    }
}

impl<'g> Row<'g> {
    /// Empty past the end of the row.
    pub fn cell(self, column: usize) -> &'g str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn width(self) -> usize {
        self.cells.len()
    }

    pub fn numbers(self) -> usize {
        self.cells.iter().filter(|cell| is_number(cell)).count()
    }

    pub fn has_word_in(self, column: usize) -> bool {
        is_word(self.cell(column))
    }

    pub fn text(self) -> String {
        self.cells.join(" ").trim_start().into()
    }

    /// `# a remark`, as against the symbol `#` with its weight.
    pub fn is_comment(self) -> bool {
        match self.cell(0) {
            "#" | "//" => !is_number(self.cell(1)) && self.cell(1).starts_with(char::is_alphabetic),
            first => first.starts_with("# ") || first.starts_with("// "),
        }
    }
}

/// The commonest value; of equally common ones, the largest.
pub fn commonest(values: impl Iterator<Item = usize>) -> Option<usize> {
    let mut counts = std::collections::BTreeMap::new();
    values.for_each(|value| *counts.entry(value).or_insert(0usize) += 1);
    counts
        .into_iter()
        .max_by_key(|&(_, count)| count)
        .map(|(value, _)| value)
}

pub fn is_word(text: &str) -> bool {
    Word::from_bits(text).is_some_and(|word| !word.is_empty())
}

pub fn is_one_character(text: &str) -> bool {
    text.chars().nth(1).is_none()
}

#[derive(Clone, Copy, Debug)]
pub struct Columns {
    /// `None` for bare weights.
    pub symbol: Option<usize>,
    pub weight: usize,
}
