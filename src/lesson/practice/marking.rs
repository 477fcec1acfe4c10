//! Marking each part of a filled-in sheet.

use std::cmp::Reverse;

use strum::VariantArray;

use super::task::{Question, bits_of, labels};
use crate::huffman::{Solution, Symbol, SymbolId, Word};
use crate::input::{Decimal, parse_number, quoted};
use crate::layout::{Charset, shorten};
use crate::wording::totals::{percent, rounded};

/// This much is allowed for the error of floating point.
const SLACK: f64 = 1e-9;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Mark {
    Right,
    /// This is what would have been right.
    Wrong(String),
    Blank,
    /// This is what was written.
    Unreadable(String),
}

pub struct Part {
    pub question: Question,
    pub mark: Mark,
}

impl Mark {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::Wrong(_) => "wrong",
            Self::Blank => "blank",
            Self::Unreadable(_) => "unreadable",
        }
    }

    /// Returns `None` for a blank. What cannot be read is never passed.
    pub fn is_right(&self) -> Option<bool> {
        (*self != Self::Blank).then_some(*self == Self::Right)
    }

    fn of(is_right: Option<bool>, answer: &str, expected: String) -> Self {
        match is_right {
            _ if answer.is_empty() => Self::Blank,
            Some(true) => Self::Right,
            Some(false) => Self::Wrong(shorten(&expected, 60)),
            None => Self::Unreadable(quoted(answer)),
        }
    }
}

impl Part {
    /// Marks a line such as `Encode cab: 0110`, if it is a question. A figure is judged by `ours`,
    /// and a message by `theirs`, so that a slip in the code costs only once.
    pub fn of_line(line: &str, ours: &Solution, theirs: &Solution) -> Option<Self> {
        let starts = |&question: &Question| {
            Some((question, line.trim_start().strip_prefix(question.label())?))
        };
        let (question, rest) = Question::VARIANTS[1..].iter().find_map(starts)?;
        // A colon may be a symbol, in the word to encode or in the word that was decoded.
        let parts = if question == Question::Encode {
            rest.rsplit_once(':')
        } else {
            rest.split_once(':')
        };
        let (asked, answer) = parts.unwrap_or(("", rest));
        let (figures, answer) = (&ours.figures, answer.trim());
        let total = ours.alphabet.show(figures.total);
        let mark = match question {
            Question::Total => {
                let exact = parse_number(&total, Decimal::Point).ok()?.approximate();
                Mark::of(agrees(answer, exact), answer, total)
            }
            Question::Average => Mark::of(
                agrees(answer, figures.average),
                answer,
                rounded(figures.average, 4),
            ),
            Question::Efficiency => Mark::of(
                is_efficiency(answer, figures.efficiency()),
                answer,
                percent(figures.efficiency()),
            ),
            Question::Encode => encoding(asked.trim(), answer, theirs),
            Question::Decode => decoding(asked.trim(), answer, theirs),
            Question::Code => return None,
        };
        Some(Self { question, mark })
    }

    /// Returns a sentence, unless the part is right.
    pub fn remark(&self) -> Option<String> {
        let label = self.question.label();
        Some(match &self.mark {
            Mark::Right => return None,
            Mark::Wrong(expected) => format!("{label} should be {expected}."),
            Mark::Blank => format!("{label} is left blank."),
            Mark::Unreadable(answer) => format!("{label} cannot be read: {answer}."),
        })
    }
}

/// Returns the number that an answer such as `48/25 = 1.92 bits` comes to, as it is written.
fn figure_in(answer: &str) -> Option<&str> {
    let result = answer.rsplit(['=', '≈', '~']).next()?.trim_start();
    let end = result.find(|next: char| !next.is_ascii_digit() && !"., /".contains(next));
    let (figure, unit) = result.split_at(end.unwrap_or(result.len()));
    (!unit.contains(char::is_numeric)).then_some(figure.trim_end_matches([' ', '.', ',']))
}

/// Says whether the answer is the exact value, rounded to as many places as it has.
fn agrees(answer: &str, exact: f64) -> Option<bool> {
    let figure = figure_in(answer)?;
    let under = |(decimal, mark)| {
        let given = parse_number(figure, decimal).ok()?.approximate();
        let places = figure
            .split_once(mark)
            .map_or(0, |(_, decimals)| decimals.len());
        let rounding = if figure.contains('/') {
            0.0
        } else {
            0.5 / 10f64.powi(places as i32)
        };
        Some((given - exact).abs() <= rounding + SLACK * exact.max(1.0))
    };
    [(Decimal::Point, '.'), (Decimal::Comma, ',')]
        .into_iter()
        .filter_map(under)
        .max()
}

/// It may be a percentage, with or without its sign, or a share of 1.
fn is_efficiency(answer: &str, efficiency: f64) -> Option<bool> {
    let is_share = !answer.ends_with('%') && figure_in(answer)?.starts_with(['0', '.', ',']);
    let is_one = efficiency > 1.0 - SLACK && agrees(answer, 1.0)? && !answer.ends_with('%');
    Some(
        is_one
            || agrees(
                answer,
                if is_share {
                    efficiency
                } else {
                    100.0 * efficiency
                },
            )?,
    )
}

/// Returns the symbols whose labels or names spell the text. Spaces and commas only part them, where
/// `are_gaps` says so or they are no symbols.
fn symbols_in(mut text: &str, solution: &Solution, are_gaps: bool) -> Option<Vec<SymbolId>> {
    let spellings = |&id: &SymbolId| {
        let symbol = solution.alphabet.symbol(id);
        let label = Charset::Document.label(symbol);
        [
            Charset::Ascii.spell(&label).into(),
            label,
            symbol.name().into(),
        ]
        .map(|spelling: String| (spelling, id))
    };
    let mut spellings = Vec::from_iter(solution.coded.iter().flat_map(spellings));
    spellings.retain(|(spelling, _)| !(are_gaps && spelling.trim().is_empty()));
    spellings.sort_by_key(|(spelling, _)| Reverse(spelling.len()));
    let mut symbols = Vec::new();
    while !text.is_empty() {
        text = match spellings
            .iter()
            .find(|(spelling, _)| text.starts_with(spelling))
        {
            Some((spelling, id)) => {
                symbols.push(*id);
                &text[spelling.len()..]
            }
            None => text.strip_prefix([' ', ',', '"'])?,
        };
    }
    Some(symbols)
}

fn encoding(word: &str, answer: &str, theirs: &Solution) -> Mark {
    let Some(symbols) = symbols_in(word, theirs, true) else {
        return Mark::Unreadable(quoted(word));
    };
    let (expected, given) = (
        bits_of(&symbols, theirs),
        answer.replace([' ', ',', '|', '-', '.'], ""),
    );
    Mark::of(
        Word::from_bits(&given).map(|_| given == expected),
        answer,
        expected,
    )
}

/// Another code may leave some of the bits over, and then its whole words are the answer.
fn decoding(bits: &str, answer: &str, theirs: &Solution) -> Mark {
    let (mut symbols, mut rest) = (Vec::new(), bits);
    while let Some((symbol, word)) = theirs
        .code
        .words()
        .find(|(_, word)| rest.starts_with(word.as_str()))
    {
        symbols.push(symbol);
        rest = &rest[word.len()..];
    }
    let without_end = |symbols: &[SymbolId]| {
        Vec::from_iter(
            symbols
                .iter()
                .copied()
                .take_while(|&id| *theirs.alphabet.symbol(id) != Symbol::End),
        )
    };
    let readings = [true, false]
        .into_iter()
        .filter_map(|are_gaps| symbols_in(answer, theirs, are_gaps));
    let is_right = readings
        .map(|given| without_end(&given) == without_end(&symbols))
        .max();
    Mark::of(is_right, answer, labels(theirs, &symbols))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::huffman::{Alphabet, Convention};

    /// The code is a=111 b=0 c=10 d=110, with a total of 48, an average of 1.92 and an efficiency of
    /// 97.63%.
    fn mark(line: &str) -> &'static str {
        let ours = Solution::huffman(
            Alphabet::lettered(&[5, 10, 7, 3]).into(),
            Convention::default(),
        );
        Part::of_line(line, &ours, &ours).unwrap().mark.name()
    }

    #[test]
    fn each_answer_gets_its_mark() {
        let cases = [
            (
                "right",
                "Total cost: 48 bits|Total cost: 15+10+14+9 = 48|Average length: 1.9|Average length: 1,92 bits/symbol|Average length: 48/25|Efficiency: 98 %|Efficiency: 0.976|Efficiency: 97.63|Encode bad: 0 111 110|Decode 100111: c, b, a",
            ),
            (
                "wrong",
                "Total cost: 47|Total cost: 48.4|Average length: 1.93|Average length: 1.90|Average length: 47/25|Efficiency: 97%|Efficiency: 1|Efficiency: 0.976%|Encode bad: 011111|Decode 100111: cb",
            ),
            (
                "unreadable",
                "Total cost: many|Total cost: 48 or 49|Efficiency: high|Encode bad: O111110|Decode 100111: cbz",
            ),
            (
                "blank",
                "Total cost:|Efficiency: |Encode bad:|Decode 100111:",
            ),
        ];
        for (expected, lines) in cases {
            for line in lines.split('|') {
                assert_eq!(mark(line), expected, "{line}");
            }
        }
    }
}
