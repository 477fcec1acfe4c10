//! A student's answer to a known question, which may stand among other things on a sheet.

use super::document::Document;
use super::sheet::SheetExercise;
use crate::huffman::flat::Spelling;
use crate::huffman::{Alphabet, Code, Splitter};
use crate::input::{Error, GivenCode};

/// A name, a student's number and the like may take so many lines.
const MOST_HEADING_LINES: usize = 6;

impl Document<'_> {
    /// Returns the code, and every guess that was made.
    pub fn answer(
        &self,
        question: &Alphabet,
        sheet: Option<&SheetExercise>,
    ) -> Result<(Code, Vec<String>), Error> {
        let matched = |given: GivenCode| {
            let mut given = given.folded(self.hints.folding)?;
            given.name_after(question);
            given.for_source(question).map(|code| (code, given.notices))
        };
        if let Some(sheet) = sheet {
            // A student may have laid the table out anew.
            let as_any_table = || self.part(sheet.table_lines.clone()).words();
            return sheet
                .code(question)
                .unwrap_or_else(as_any_table)
                .and_then(matched);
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
}
