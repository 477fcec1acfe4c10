//! A student's answer to a known question, which may stand among other things on a sheet.

use std::ops::Range;

use super::document::Document;
use super::printed::unguarded;
use crate::huffman::flat::Spelling;
use crate::huffman::{Alphabet, Code, Splitter};
use crate::input::{Error, GivenCode};

/// A name, a student's number and the like may take so many lines.
const MOST_HEADING_LINES: usize = 6;
/// An editor may change the mark of a list's items.
const LIST_MARKS: [char; 3] = ['-', '*', '+'];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CodeRow {
    /// The table has only its weights, so the code was not asked for.
    Absent,
    Blank,
    Written,
}

/// One exercise of a filled-in copy of our worksheet.
pub struct SheetExercise {
    pub code_row: CodeRow,
    /// These are the items of the list under the table, with their Markdown undone.
    pub lines: Vec<String>,
}

impl Document<'_> {
    /// Returns the code, and every guess that was made. `exercise` is its number on our worksheet.
    pub fn answer(
        &self,
        question: &Alphabet,
        exercise: usize,
    ) -> Result<(Code, Vec<String>), Error> {
        let matched = |given: GivenCode| {
            let mut given = given.folded(self.hints.folding)?;
            given.name_after(question);
            given.for_source(question).map(|code| (code, given.notices))
        };
        if let Some(lines) = self.table_of_exercise(exercise) {
            return self.part(lines).words().and_then(matched);
        }
        let flattened = || {
            let (given, _) = GivenCode::flattened_somehow(&self.bytes(), Spelling::of(question))?;
            matched(given).ok()
        };
        let without_heading = |skipped| {
            let (code, mut notices) = self
                .part(skipped..usize::MAX)
                .words()
                .and_then(matched)
                .ok()?;
            notices.push(format!(
                "all before line {} is skipped as a heading",
                skipped + 1
            ));
            Some((code, notices))
        };
        self.words().and_then(matched).or_else(|refusal| {
            let mut headings = 1..=self.heading_lines(question);
            flattened()
                .or_else(|| headings.find_map(without_heading))
                .ok_or(refusal)
        })
    }

    /// A word that is no symbol of the question marks a line as no part of the code.
    fn heading_lines(&self, question: &Alphabet) -> usize {
        let splitter = Splitter::new(question);
        let is_heading = |line: &&str| {
            let label = line
                .split([':', '=', ',', ' ', '\t'])
                .next()
                .unwrap_or_default();
            line.trim().is_empty()
                || label.chars().count() > 1 && splitter.id(&label.into()).is_none()
        };
        self.text()
            .lines()
            .take(MOST_HEADING_LINES)
            .take_while(is_heading)
            .count()
    }

    /// Returns `None` unless the document is a copy of our worksheet with this exercise.
    pub fn sheet_exercise(&self, exercise: usize) -> Option<SheetExercise> {
        let (_, lines) = self.lines_of_exercise(exercise)?;
        let rows = |name| {
            lines
                .clone()
                .filter_map(move |line| line.trim_start_matches(['|', ' ']).strip_prefix(name))
        };
        let code_row = match rows("code")
            .map(|row| row.contains(|cell| !"| ".contains(cell)))
            .max()
        {
            None if rows("weight").next().is_some() => CodeRow::Absent,
            Some(false) => CodeRow::Blank,
            Some(true) | None => CodeRow::Written,
        };
        let items = lines.filter_map(|line| line.trim_start().strip_prefix(LIST_MARKS));
        Some(SheetExercise {
            code_row,
            lines: items.map(|item| unguarded(&without_blank(item))).collect(),
        })
    }

    /// Returns its lines, from 0.
    fn table_of_exercise(&self, exercise: usize) -> Option<Range<usize>> {
        let (start, lines) = self.lines_of_exercise(exercise)?;
        Some(
            start
                ..start
                    + lines
                        .take_while(|line| !line.trim_start().starts_with(LIST_MARKS))
                        .count(),
        )
    }

    /// Returns the lines under its heading, and the place of the first.
    fn lines_of_exercise(
        &self,
        exercise: usize,
    ) -> Option<(usize, impl Iterator<Item = &str> + Clone)> {
        let heading = format!("## Exercise {exercise}");
        let start = 1 + self
            .text()
            .lines()
            .position(|line| line.trim() == heading)?;
        Some((
            start,
            self.text()
                .lines()
                .skip(start)
                .take_while(|line| !line.starts_with('#')),
        ))
    }
}

/// Takes out what is left of the line to write on, and any bold type. A symbol that is one of those
/// marks has a backslash before it.
fn without_blank(item: &str) -> String {
    let is_kept = |&(at, mark): &(usize, char)| {
        let is_doubled =
            item[..at].ends_with(mark) || item[at + mark.len_utf8()..].starts_with(mark);
        !(mark == '`' || "_*".contains(mark) && is_doubled) || item[..at].ends_with('\\')
    };
    item.char_indices()
        .filter(is_kept)
        .map(|(_, mark)| mark)
        .collect()
}
