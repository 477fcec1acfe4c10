//! A student's answer to a known question. Knowing the symbols lets more be passed over: a name and
//! a number at the top, or the other exercises of a sheet.

use super::code::GivenCode;
use super::reading::Document;
use crate::huffman::flat::Spelling;
use crate::huffman::{Alphabet, Code, Splitter};
use crate::input::error::Error;

/// Of a name, a student's number and the like.
const MOST_HEADING_LINES: usize = 6;

impl Document<'_> {
    /// The code, and every guess that was made. `exercise` is its number on one of our sheets.
    pub fn answer(
        &self,
        question: &Alphabet,
        exercise: usize,
    ) -> Result<(Code, Vec<String>), Error> {
        let matched = |mut given: GivenCode| {
            given.name_after(question);
            given.for_source(question).map(|code| (code, given.notices))
        };
        if let Some(table) = self.table_of_exercise(exercise) {
            return table.words().and_then(matched);
        }
        let refusal = match self.words().and_then(matched) {
            Ok(answer) => return Ok(answer),
            Err(refusal) => refusal,
        };
        let flattened =
            GivenCode::flattened_somehow(self.text().as_bytes(), Spelling::of(question));
        if let Some(answer) = flattened.and_then(|(given, _)| matched(given).ok()) {
            return Ok(answer);
        }
        // A word of letters, which no symbol of the question is, marks a line as none of the code.
        let splitter = Splitter::new(question);
        let is_heading = |line: &&str| {
            let label = line
                .split([':', '=', ',', ' ', '\t'])
                .next()
                .unwrap_or_default();
            line.trim().is_empty()
                || label.chars().count() > 1 && splitter.id(&label.into()).is_none()
        };
        let headings = self
            .text()
            .lines()
            .take(MOST_HEADING_LINES)
            .take_while(is_heading)
            .count();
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
        (1..=headings).find_map(without_heading).ok_or(refusal)
    }

    /// In a filled-in copy of our worksheet.
    fn table_of_exercise(&self, exercise: usize) -> Option<Self> {
        let heading = format!("## Exercise {exercise}");
        let start = 1 + self
            .text()
            .lines()
            .position(|line| line.trim_end() == heading)?;
        let length = self
            .text()
            .lines()
            .skip(start)
            .take_while(|line| !line.starts_with(['#', '-']))
            .count();
        Some(self.part(start..start + length))
    }
}
