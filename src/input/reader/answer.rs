//! A student's answer to a known question, which may stand among other things on a sheet.

use itertools::iproduct;

use super::document::Document;
use super::sheet::SheetExercise;
use crate::huffman::flat::Spelling;
use crate::huffman::{Alphabet, Code, Splitter};
use crate::input::{Error, GivenCode};

/// A student's name above the code, or other answers under it, may take so many lines.
const MOST_OTHER_LINES: usize = 8;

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
        let without_ends = |(above, below): (usize, usize)| {
            let kept = above..self.text().lines().count() - below;
            let (code, mut notices) = self.part(kept.clone()).words().and_then(matched).ok()?;
            notices.push(format!(
                "the code is read from lines {} to {}, and the other lines are not graded",
                kept.start + 1,
                kept.end
            ));
            Some((code, notices))
        };
        self.words().and_then(matched).or_else(|refusal| {
            let splitter = Splitter::new(question);
            let above = count_other_lines(self.text().lines(), &splitter);
            let below = count_other_lines(self.text().lines().rev(), &splitter);
            let mut ends = iproduct!(0..=above, 0..=below).skip(1);
            flattened()
                .or_else(|| ends.find_map(without_ends))
                .ok_or(refusal)
        })
    }
}

/// Counts the lines that start with a word that is no symbol of the question, up to the first that
/// may be part of the code.
fn count_other_lines<'t>(lines: impl Iterator<Item = &'t str>, question: &Splitter) -> usize {
    let is_other = |line: &&str| {
        let label = line
            .split([':', '=', ',', ' ', '\t'])
            .next()
            .unwrap_or_default();
        line.trim().is_empty() || label.chars().count() > 1 && question.id(&label.into()).is_none()
    };
    lines.take(MOST_OTHER_LINES).take_while(is_other).count()
}
