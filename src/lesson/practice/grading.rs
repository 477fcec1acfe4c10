//! A class's answers, each judged, and the mistakes that they share.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::layout::{Charset, Namer};
use crate::lesson::check::{Cause, Judgement, Verdict};

pub struct Grade {
    pub file: String,
    pub judgement: Result<Judgement, Unread>,
}

pub struct Unread {
    pub reason: String,
    /// This says whether it is a code, but not for just the symbols of the question.
    pub has_other_symbols: bool,
}

impl Grade {
    pub fn is_right(&self) -> bool {
        self.judgement
            .as_ref()
            .is_ok_and(|judgement| judgement.verdict.is_right())
    }

    pub fn verdict(&self) -> &'static str {
        self.judgement
            .as_ref()
            .map_or("unreadable", |judgement| judgement.verdict.name())
    }

    /// The result is empty for an answer that could not be read.
    pub fn total(&self) -> String {
        let total = |judgement: &Judgement| {
            judgement
                .answer
                .alphabet
                .show(judgement.answer.figures.total)
        };
        self.judgement.as_ref().map(total).unwrap_or_default()
    }

    pub fn reason(&self, charset: Charset) -> String {
        match &self.judgement {
            Ok(judgement) => judgement.reason(charset),
            Err(unread) => charset.safe(&unread.reason).into(),
        }
    }

    /// Names the mistake in words that are the same for all who made it.
    fn mistake(&self, charset: Charset) -> Option<String> {
        let Judgement {
            answer, verdict, ..
        } = match &self.judgement {
            Ok(judgement) => judgement,
            Err(Unread {
                has_other_symbols: true,
                ..
            }) => return Some("a symbol is missing, or is not in the question".into()),
            Err(_) => return Some("no code could be read, so it needs marking by hand".into()),
        };
        let namer = Namer::new(answer.forest(), charset);
        Some(match verdict {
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
    for mistake in grades.iter().filter_map(|grade| grade.mistake(charset)) {
        *counts.entry(mistake).or_default() += 1;
    }
    let mut mistakes: Vec<(String, usize)> = counts.into_iter().collect();
    mistakes.sort_by_key(|&(_, count)| Reverse(count));
    mistakes
}
