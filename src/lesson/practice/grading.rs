//! A class's answers, each judged, and the mistakes that they share.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use itertools::{Itertools, chain};

use super::marking::{Mark, Part, sort_lines};
use super::task::Question;
use crate::huffman::Solution;
use crate::input::reader::{CodeRow, SheetExercise};
use crate::layout::{Charset, Namer, quoted};
use crate::lesson::check::{Cause, Judgement, Verdict};

pub struct Grade {
    pub file: String,
    /// This is `None` for a sheet that does not ask for the code.
    pub judgement: Option<Result<Judgement, Unread>>,
    /// A filled-in sheet has a part for each question, and any other answer has none.
    pub parts: Vec<Part>,
    /// These lines of a sheet look like questions, and are none that we ask.
    pub unknown_lines: Vec<String>,
    pub standard: Standard,
}

/// Which codes count as right.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standard {
    Optimal,
    Identical,
}

impl Standard {
    pub fn accepts(self, verdict: &Verdict) -> bool {
        match self {
            Self::Optimal => verdict.is_right(),
            Self::Identical => *verdict == Verdict::Identical,
        }
    }

    /// Returns a sentence if the code would be right by the other standard.
    pub fn objection(self, verdict: &Verdict) -> Option<&'static str> {
        (verdict.is_right() && !self.accepts(verdict))
            .then_some("But under --exact only our own code is right.")
    }
}

pub struct Unread {
    pub reason: String,
    /// This says whether it is a code, but not for just the symbols of the question.
    pub has_other_symbols: bool,
}

impl Grade {
    pub fn of_code(
        file: String,
        judgement: Option<Result<Judgement, Unread>>,
        standard: Standard,
    ) -> Self {
        Self {
            file,
            judgement,
            parts: Vec::new(),
            unknown_lines: Vec::new(),
            standard,
        }
    }

    /// Returns the judgement on the code, if one was asked for and could be read.
    pub fn judged(&self) -> Option<&Judgement> {
        self.judgement.as_ref()?.as_ref().ok()
    }

    /// Marks the code, and then each line under its table.
    pub fn mark(&mut self, sheet: &SheetExercise, ours: &Solution) {
        let on_code = match (sheet.code_row(), self.judged()) {
            (CodeRow::Absent, _) => None,
            (CodeRow::Blank, _) => Some(Mark::Blank),
            (CodeRow::Written, None) => Some(Mark::Unreadable(String::new())),
            (CodeRow::Written, Some(_)) if self.is_code_right() => Some(Mark::Right),
            (CodeRow::Written, Some(_)) => Some(Mark::Wrong(String::new())),
        };
        let theirs = self.judged().map_or(ours, |judged| &judged.answer);
        let (questions, unknown_lines) = sort_lines(&sheet.lines);
        let others = questions
            .iter()
            .filter_map(|line| Part::of_line(line, ours, theirs));
        let code = on_code.map(|mark| Part {
            question: Question::Code,
            asked: String::new(),
            mark,
        });
        (self.parts, self.unknown_lines) = (chain(code, others).collect(), unknown_lines);
    }

    pub fn is_code_right(&self) -> bool {
        self.judged()
            .is_some_and(|judged| self.standard.accepts(&judged.verdict))
    }

    /// A blank part is not wrong, but a sheet must have some part right.
    pub fn is_right(&self) -> bool {
        let mut marks = self
            .parts
            .iter()
            .filter_map(|part| part.mark.is_right())
            .peekable();
        let has_answer = self.is_code_right() || self.judgement.is_none() && marks.peek().is_some();
        has_answer && self.unknown_lines.is_empty() && marks.all(|is_right| is_right)
    }

    pub fn verdict(&self) -> &'static str {
        match &self.judgement {
            Some(Ok(judgement)) => judgement.verdict.name(),
            Some(Err(_)) => "unreadable",
            None => "not-asked",
        }
    }

    /// The result is empty for an answer without a code.
    pub fn total(&self) -> String {
        let total =
            |Judgement { answer, .. }: &Judgement| answer.alphabet.show(answer.figures.total);
        self.judged().map(total).unwrap_or_default()
    }

    /// On a sheet, a right code needs no word beside the other parts.
    pub fn reason(&self, charset: Charset) -> String {
        let on_parts = self
            .parts
            .iter()
            .filter(|part| part.question != Question::Code)
            .filter_map(Part::remark);
        let unknown =
            |line: &String| format!("{} is no question that can be marked.", quoted(&**line));
        let on_parts = on_parts
            .chain(self.unknown_lines.iter().map(unknown))
            .collect_vec();
        let is_code_blank = self
            .parts
            .iter()
            .any(|part| part.question == Question::Code && part.mark == Mark::Blank);
        let on_code = match &self.judgement {
            _ if is_code_blank => vec!["The code is left blank.".into()],
            Some(Ok(_)) if self.is_code_right() && !on_parts.is_empty() => vec![],
            Some(Ok(judged)) => chain(
                [judged.reason(charset)],
                self.standard.objection(&judged.verdict).map(String::from),
            )
            .collect(),
            Some(Err(unread)) => vec![
                charset.safe(&unread.reason).into_owned()
                    + if on_parts.is_empty() { "" } else { "." },
            ],
            None => vec![],
        };
        chain(on_code, on_parts).join(" ")
    }

    /// Names the mistakes in words that are the same for all who made them.
    fn mistakes(&self, charset: Charset) -> impl Iterator<Item = String> {
        let in_part = |Part { question, mark, .. }: &Part| match mark {
            _ if *question == Question::Code => None,
            Mark::Right => None,
            _ => Some(format!(
                "the answer to \"{}\" is {}",
                question.label(),
                mark.name()
            )),
        };
        chain(
            self.mistake_in_code(charset),
            self.parts.iter().filter_map(in_part),
        )
    }

    fn mistake_in_code(&self, charset: Charset) -> Option<String> {
        let Judgement {
            answer, verdict, ..
        } = match self.judgement.as_ref()? {
            Ok(judgement) => judgement,
            Err(Unread {
                has_other_symbols: true,
                ..
            }) => return Some("a symbol is missing, or is not in the question".into()),
            Err(_) => return Some("no code could be read, so it needs marking by hand".into()),
        };
        let namer = Namer::new(answer.forest(), charset);
        Some(match verdict {
            Verdict::Optimal(_) if !self.is_code_right() => {
                "the code is optimal, but follows another convention".into()
            }
            Verdict::Identical | Verdict::Optimal(_) => return None,
            Verdict::NotPrefixFree { .. } => "one code is the start of another".into(),
            Verdict::TooLong(_) => "a code word is longer than the limit".into(),
            Verdict::Suboptimal(Cause::OneChild(_)) => "a node has only one child".into(),
            Verdict::Suboptimal(Cause::HeavyBelowLight(_)) => {
                "a heavier symbol has a longer code than a lighter one".into()
            }
            Verdict::Suboptimal(Cause::Merge(merge)) => format!(
                "merge {} does not take the two lightest trees",
                merge.number
            ),
            Verdict::Suboptimal(Cause::Length(leaf, _)) => format!(
                "the code of {} is longer than it need be",
                namer.name(*leaf)
            ),
        })
    }
}

/// Returns the mistakes with how many made each, the commonest first.
pub fn mistakes(grades: &[Grade], charset: Charset) -> Vec<(String, usize)> {
    let mut counts = BTreeMap::new();
    for mistake in grades.iter().flat_map(|grade| grade.mistakes(charset)) {
        *counts.entry(mistake).or_default() += 1;
    }
    let mut mistakes: Vec<(String, usize)> = counts.into_iter().collect();
    mistakes.sort_by_key(|&(_, count)| Reverse(count));
    mistakes
}

/// Returns the sheets whose questions are not those that most of the sheets have.
pub fn with_other_questions(grades: &[Grade]) -> impl Iterator<Item = &Grade> {
    let questions = |grade: &Grade| {
        Vec::from_iter(
            grade
                .parts
                .iter()
                .map(|part| (part.question, part.asked.clone())),
        )
    };
    let sheets = grades.iter().filter(|grade| !grade.parts.is_empty());
    let runs = sheets.clone().map(questions).sorted().dedup_with_count();
    let usual = runs.max().map(|(_, questions)| questions);
    sheets.filter(move |grade| Some(questions(grade)) != usual)
}
