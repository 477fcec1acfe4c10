//! Marking each part of a filled-in sheet.

use std::cmp::Reverse;

use strum::VariantArray;

use super::task::{Question, encoded, labels};
use crate::huffman::{Solution, Symbol, SymbolId, Word};
use crate::input::reader::spellings_of;
use crate::input::{Decimal, parse_number};
use crate::layout::{Charset, quoted, shorten};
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
    /// This is the word to encode or the bits to decode, as the sheet has them.
    pub asked: String,
    pub mark: Mark,
}

/// Returns the lines that are questions, each with an answer that was written under it, and those
/// that look like a question and are none.
pub fn sort_lines(lines: &[String]) -> (Vec<String>, Vec<String>) {
    let (mut questions, mut unknown) = (Vec::<String>::new(), Vec::new());
    for line in lines
        .iter()
        .map(|line| line.trim())
        .filter(|line| !line.is_empty())
    {
        match questions.last_mut() {
            _ if split_question(line).is_some() => questions.push(line.into()),
            Some(unanswered) if unanswered.ends_with(':') => {
                *unanswered += line.strip_prefix("Answer:").unwrap_or(line);
            }
            _ if line.contains(':') => unknown.push(line.into()),
            _ => {}
        }
    }
    (questions, unknown)
}

fn split_question(line: &str) -> Option<(Question, &str)> {
    let starts = |&question: &Question| Some((question, line.strip_prefix(question.label())?));
    Question::VARIANTS
        .iter()
        .filter(|&&question| question != Question::Code)
        .find_map(starts)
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
        let (question, rest) = split_question(line)?;
        // A colon may be a symbol, in the word to encode or in the word that was decoded.
        let parts = if question == Question::Encode {
            rest.rsplit_once(':')
        } else {
            rest.split_once(':')
        };
        let (asked, answer) = parts.unwrap_or(("", rest));
        // A remark in brackets may follow, but a bracket may also be a decoded symbol.
        let without_remark = answer
            .split_once(" (")
            .filter(|_| question != Question::Decode);
        let (figures, answer) = (
            &ours.figures,
            without_remark.map_or(answer, |(answer, _)| answer).trim(),
        );
        let total = ours.alphabet.show(figures.total);
        let mark = match question {
            Question::Total => {
                let exact = parse_number(&total, Decimal::Point).ok()?.approximate();
                Mark::of(agrees(figure_in(answer, "bit"), exact), answer, total)
            }
            Question::Average => Mark::of(
                agrees(figure_in(answer, "bit"), figures.average),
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
        Some(Self {
            question,
            asked: asked.trim().into(),
            mark,
        })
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

/// Returns the last number of an answer such as `48/25 = 1.92 bits` that has this unit or none.
fn figure_in<'a>(answer: &'a str, unit: &str) -> Option<&'a str> {
    let figure = |part: &'a str| {
        let part = part.trim_start().trim_start_matches("about ");
        let end = part.find(|next: char| !next.is_ascii_digit() && !"., /".contains(next));
        let (figure, after) = part.split_at(end.unwrap_or(part.len()));
        let has_unit = after.is_empty()
            || after.to_lowercase().starts_with(unit) && !after.contains(char::is_numeric);
        has_unit.then(|| figure.trim_end_matches([' ', '.', ',']))
    };
    let mut parts = answer.rsplit(['=', '≈', '~']);
    figure(parts.find(|part| !part.contains("byte"))?)
}

/// Says whether the figure is the exact value, rounded to as many places as it has.
fn agrees(figure: Option<&str>, exact: f64) -> Option<bool> {
    let figure = figure?;
    let under = |(decimal, mark): (Decimal, char)| {
        let given = parse_number(figure, decimal).ok()?.approximate();
        let numerator = figure.split('/').next()?;
        let rounding = match numerator.split_once(mark) {
            Some((_, decimals)) => 0.5 / 10f64.powi(decimals.trim().len() as i32),
            None if numerator == figure => 0.5,
            None => 0.0,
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
    let figure = figure_in(answer, "%");
    // Nearly every efficiency rounds to 1.
    let may_be_share = !answer.contains('%') && (figure != Some("1") || efficiency > 1.0 - SLACK);
    Some(agrees(figure, 100.0 * efficiency)? || may_be_share && agrees(figure, efficiency)?)
}

/// A text of symbols may be read by only those of their spellings that pass one of these tests: as
/// single characters, with spaces between the symbols, or with spaces as symbols too.
const READINGS: [fn(&str) -> bool; 3] = [
    |spelling| spelling.chars().count() == 1,
    |spelling| !spelling.trim().is_empty(),
    |_| true,
];

/// Returns the symbols that spell the text. Punctuation that is no symbol only parts them.
fn symbols_in(
    mut text: &str,
    solution: &Solution,
    reading: fn(&str) -> bool,
) -> Option<Vec<SymbolId>> {
    let spellings =
        |&id: &SymbolId| spellings_of(solution.alphabet.symbol(id)).map(|spelling| (spelling, id));
    let mut spellings = Vec::from_iter(solution.coded.iter().flat_map(spellings));
    // These come last, so they count only where no symbol is spelled so.
    let loose =
        |(spelling, id): &(String, SymbolId)| (spelling.to_lowercase().replace(' ', "_"), *id);
    spellings.extend(Vec::from_iter(spellings.iter().map(loose)));
    spellings.retain(|(spelling, _)| reading(spelling));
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
            None => text.strip_prefix([' ', ',', '"', '-', '.'])?,
        };
    }
    Some(symbols)
}

fn encoding(word: &str, answer: &str, theirs: &Solution) -> Mark {
    // We write spaces between the symbols unless each is one character.
    let mut readings = READINGS.into_iter().skip(word.contains(' ').into());
    let Some(symbols) = readings.find_map(|reading| symbols_in(word, theirs, reading)) else {
        return Mark::Unreadable(quoted(word));
    };
    let (expected, given) = (
        encoded(&symbols, theirs),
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
    let readings = READINGS
        .into_iter()
        .filter_map(|reading| symbols_in(answer, theirs, reading));
    let is_right = readings
        .map(|given| without_end(&given) == without_end(&symbols))
        .max();
    Mark::of(
        is_right,
        answer,
        labels(theirs, &symbols, Charset::Document),
    )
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
                "Total cost: 48 bits|Total cost: 15+10+14+9 = 48|Average length: 1.9|Average length: 1,92 bits/symbol|Average length: 48/25|Efficiency: 98 %|Efficiency: 0.976|Efficiency: 97.63|Encode bad: 0 111 110|Decode 100111: c, b, a|Decode 100111: c-b-a.|Total cost: 48 bits = 6 bytes|Total cost: 48 (6 bytes)|Average length: about 1.9|Efficiency: 1.8744/1.92",
            ),
            (
                "wrong",
                "Total cost: 47|Total cost: 48.4|Average length: 1.93|Average length: 1.90|Average length: 47/25|Efficiency: 97%|Efficiency: 1|Efficiency: 0.976%|Encode bad: 011111|Decode 100111: cb",
            ),
            (
                "unreadable",
                "Total cost: many|Total cost: 48 bytes|Total cost: 48k|Average length: 1.92%|Total cost: 48 or 49|Efficiency: high|Encode bad: O111110|Decode 100111: cbz",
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
