//! A text to be read, and whether to take it as a list or as a table.

use std::borrow::Cow;
use std::io::Read;
use std::ops::Range;
use std::ops::RangeInclusive;

use super::code::{GivenCode, Words};
use super::entries::{Entries, Naming, Reading};
use super::hints::Hints;
use super::vocabulary::is_heading;
use super::weights::Weights;
use super::{TableError, cells, encoding, export, list, table, workbook};
use crate::huffman::flat;
use crate::huffman::{Convention, Solution};
use crate::input::{Error, Problem, Source};

const MOST_BYTES: u64 = 256_000_000;
/// The words of a larger export are not compared with Huffman's, since that would read it twice.
const MOST_COMPARED: usize = 10_000;

pub struct Document<'a> {
    text: Cow<'a, str>,
    hints: &'a Hints,
    /// Typed lines are a list before they are a table, and saved ones the other way round.
    is_typed: bool,
    notices: Vec<String>,
}

impl<'a> Document<'a> {
    pub fn typed(text: &'a str, hints: &'a Hints) -> Self {
        Self {
            text: text.into(),
            hints,
            is_typed: true,
            notices: Vec::new(),
        }
    }

    /// `length` is the size, if it is known in advance.
    pub fn saved(stream: impl Read, length: Option<u64>, hints: &'a Hints) -> Result<Self, Error> {
        let mut bytes = Vec::new();
        if length > Some(MOST_BYTES)
            || stream.take(MOST_BYTES + 1).read_to_end(&mut bytes)? as u64 > MOST_BYTES
        {
            return Err(TableError::TooLarge.into());
        }
        let mut notices = Vec::new();
        let text = match hints.sheet.as_deref() {
            sheet if workbook::is_zip(&bytes) => {
                workbook::to_csv(&bytes, sheet, MOST_BYTES, &mut notices)?
            }
            Some(_) => return Err(TableError::NoSheets.into()),
            None => encoding::decode(&bytes, hints.encoding, &mut notices)?.into_owned(),
        };
        Ok(Self {
            text: text.into(),
            hints,
            is_typed: false,
            notices,
        })
    }

    pub fn weights(&self) -> Result<Source, Error> {
        let Reading {
            entries,
            naming,
            mut notices,
        } = self.read::<Weights>()?;
        let mut source = Source::new(entries.into_alphabet(&mut notices)?, notices);
        if naming == Naming::ByUs && self.has_other_words(&source) {
            source
                .notices
                .push("only the weights are read; --code-file reads the saved words".into());
        }
        Ok(source)
    }

    /// A file may also hold a flattened tree.
    pub fn code(&self) -> Result<GivenCode, Error> {
        let spelling = flat::Spelling::new(self.hints.unit.into(), false);
        let flattened = || {
            (!self.is_typed)
                .then(|| GivenCode::flattened_somehow(self.text.as_bytes(), spelling))?
        };
        self.words()
            .or_else(|error| flattened().map(|(code, _)| code).ok_or(error))
    }

    pub(super) fn words(&self) -> Result<GivenCode, Error> {
        let reading = self.read::<Words>().map_err(|error| match error.problem {
            Problem::Table(TableError::NoWeights | TableError::NotUnderstood) => Error {
                problem: TableError::NoWords.into(),
                ..error
            },
            _ => error,
        })?;
        if reading.entries.is_empty() && !self.is_typed && reading.naming != Naming::ByUs {
            return Err(TableError::NoWords.into());
        }
        let is_export = reading.naming == Naming::ByUs;
        let mut code = GivenCode::new(reading, &self.text, self.hints.arity)?;
        if is_export {
            let alphabet = self
                .read::<Weights>()?
                .entries
                .into_alphabet(&mut Vec::new())?;
            code.source = Some(Source::new(alphabet, Vec::new()));
        }
        Ok(code)
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    /// The same document with only these of its lines, counted from 0.
    pub(super) fn part(&self, lines: Range<usize>) -> Self {
        let kept = self
            .text
            .lines()
            .enumerate()
            .map(|(nth, line)| if lines.contains(&nth) { line } else { "" });
        Self {
            text: Vec::from_iter(kept).join("\n").into(),
            notices: self.notices.clone(),
            ..*self
        }
    }

    /// The canonical code with these lengths.
    pub fn lengths(&self) -> Result<GivenCode, Error> {
        let Reading {
            entries,
            naming,
            notices,
        } = self.read::<Weights>()?;
        let entries = entries.into_alphabet(&mut Vec::new())?;
        GivenCode::of_lengths(
            Reading {
                entries,
                naming,
                notices,
            },
            &self.text,
        )
    }

    /// Whether an export's words are not those that its weights give by default.
    fn has_other_words(&self, Source { alphabet, .. }: &Source) -> bool {
        let differs =
            |saved| saved != Solution::huffman(alphabet.clone(), Convention::default()).code;
        alphabet.len() <= MOST_COMPARED
            && self
                .code()
                .and_then(|code| code.for_source(alphabet))
                .is_ok_and(differs)
    }

    fn read<E: Entries>(&self) -> Result<Reading<E>, Error> {
        let mut reading = match &self.hints.rows {
            Some(rows) => self.as_table(&only_lines(&self.text, rows)?),
            None => self.as_list_or_table(),
        }?;
        reading.notices.splice(..0, self.notices.iter().cloned());
        Ok(reading)
    }

    fn as_list_or_table<E: Entries>(&self) -> Result<Reading<E>, Error> {
        let text = &*self.text;
        let is_one_line = !text.trim().contains('\n');
        let may_be_list = if self.is_typed {
            !list::is_pasted_table(text)
        } else {
            // A spreadsheet's row may have spaces inside its numbers.
            is_one_line && (text.contains(['=', ':']) || !text.contains([';', '\t']))
        };
        if !may_be_list || self.hints.column.is_some() {
            return self.as_table(text);
        }
        let refusal = match list::read(text, self.hints) {
            Ok(reading) => return Ok(reading),
            Err(refusal) => refusal,
        };
        if !self.is_typed || !is_one_line {
            return self.as_table(text);
        }
        // A slip in a typed line must not pass for a title or another column.
        let is_named_list = text.contains(['=', ':']) && !text.contains(['(', '[', '{']);
        if is_named_list || !text.contains(char::is_numeric) {
            return Err(refusal);
        }
        self.as_table::<E>(text)
            .ok()
            .filter(|reading| reading.notices.is_empty())
            .ok_or(refusal)
    }

    fn as_table<E: Entries>(&self, text: &str) -> Result<Reading<E>, Error> {
        let mut notices = Vec::new();
        let (grid, dialect) = cells::cut(text, E::WANTED, self.hints, &mut notices)?;
        if export::is_export(&grid, self.hints) {
            export::read(&grid, notices)
        } else {
            table::read(grid, dialect, self.hints, notices)
        }
    }
}

/// With a header just above them, if there is one. The lines before are emptied, so that these keep
/// their numbers.
fn only_lines(text: &str, rows: &RangeInclusive<usize>) -> Result<String, TableError> {
    let lines = text.lines().count();
    if *rows.end() > lines {
        return Err(TableError::NoSuchRows {
            last: *rows.end(),
            lines,
        });
    }
    let is_header = |number: usize, line: &str| {
        number + 1 == *rows.start()
            && is_heading(line)
            && line.contains([',', ';', '\t', '|'])
            && !line.contains(char::is_numeric)
    };
    let kept = |(number, line)| {
        if rows.contains(&number) || is_header(number, line) {
            line
        } else {
            ""
        }
    };
    Ok((1..=*rows.end())
        .zip(text.lines())
        .map(kept)
        .collect::<Vec<_>>()
        .join("\n"))
}
