//! One exercise of a worksheet: a code to build, a word to encode and bits to decode.

use std::sync::Arc;

use strum::{Display, VariantArray};

use crate::huffman::{
    Build, Convention, NodeId, Order, Sample, Solution, Splitter, Symbol, SymbolId, Ties, Word,
};
use crate::layout::{Charset, Namer, count_of};
use crate::lesson::practice::exercise::Rng;
use crate::wording::totals::{percent, rounded};

/// A real word is easier to check than a string of letters.
const WORDS: [&str; 12] = [
    "cab", "dab", "bead", "face", "cafe", "decade", "faded", "badge", "cabbage", "beach",
    "headache", "chief",
];
const RANDOM_LENGTH: usize = 5;

/// What a sheet may ask about an exercise, in the order that it asks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Question {
    Code,
    Total,
    Average,
    Encode,
    Decode,
    Efficiency,
}

impl Question {
    /// Returns how its line on a sheet starts. Filled-in sheets are read by these words.
    pub fn label(self) -> &'static str {
        match self {
            Self::Code => "Code",
            Self::Total => "Total cost",
            Self::Average => "Average length",
            Self::Encode => "Encode",
            Self::Decode => "Decode",
            Self::Efficiency => "Efficiency",
        }
    }
}

pub struct Task {
    pub solution: Solution,
    pub to_encode: Vec<SymbolId>,
    pub to_decode: Vec<SymbolId>,
}

impl Task {
    /// At least two symbols must have a word.
    pub fn new(solution: Solution, rng: &mut Rng) -> Self {
        let splitter = Splitter::new(&solution.alphabet);
        let coded = |character| {
            splitter
                .id(&Symbol::from(character))
                .filter(|&id| solution.code.word(id).is_some())
        };
        let spelled = |word: &&str| word.chars().map(coded).collect::<Option<Vec<_>>>();
        let mut words: Vec<_> = WORDS.iter().filter_map(spelled).collect();
        if let Some(sample) = Sample::of(&solution.alphabet) {
            // The teacher's own text: its start, and what follows.
            words = sample
                .symbols
                .chunks(RANDOM_LENGTH)
                .take(2)
                .map(|part| part.iter().map(|&(id, _)| id).collect())
                .collect();
        }
        let end = solution.alphabet.end();
        let choices: Vec<_> = solution
            .coded
            .iter()
            .copied()
            .filter(|&id| Some(id) != end)
            .collect();
        let mut pick = || {
            let mut message: Vec<_> = match words.len() {
                0 => (0..RANDOM_LENGTH)
                    .map(|_| choices[rng.below(choices.len())])
                    .collect(),
                count => words.remove(rng.below(count)),
            };
            message.retain(|&id| Some(id) != end);
            message.extend(end);
            message
        };
        let [to_encode, to_decode] = [pick(), pick()];
        Self {
            solution,
            to_encode,
            to_decode,
        }
    }

    /// Returns the line of each question with its answer. The code has a table instead.
    pub fn lines(&self, questions: &[Question], charset: Charset) -> Vec<(String, String)> {
        let figures = &self.solution.figures;
        let [entropy, average] =
            [figures.entropy, figures.average].map(|figure| rounded(figure, 4));
        let line = |question: &Question| {
            let label = question.label();
            Some(match question {
                Question::Code => return None,
                Question::Total => (
                    label.into(),
                    count_of(self.solution.alphabet.show(figures.total), "bit"),
                ),
                Question::Average => (label.into(), count_of(&average, "bit") + " per symbol"),
                Question::Encode => (
                    format!(
                        "{label} {}",
                        labels(&self.solution, &self.to_encode, charset)
                    ),
                    encoded(&self.to_encode, &self.solution),
                ),
                Question::Decode => (
                    format!("{label} {}", encoded(&self.to_decode, &self.solution)),
                    labels(&self.solution, &self.to_decode, charset),
                ),
                Question::Efficiency => (
                    label.into(),
                    format!("{entropy} / {average} = {}", percent(figures.efficiency())),
                ),
            })
        };
        questions.iter().filter_map(line).collect()
    }

    /// Returns "f:5 + e:9 = 14".
    pub fn merges(&self, charset: Charset) -> Vec<String> {
        let namer = Namer::new(self.solution.forest(), charset);
        let of_build = |build: &Arc<Build>| {
            Vec::from_iter(
                (0..build.merges())
                    .map(|merge| namer.sum(build.taken_by(merge), build.merged(merge))),
            )
        };
        self.solution.build().map(of_build).unwrap_or_default()
    }

    pub fn has_ties(&self) -> bool {
        let weight = |build: &Build, node: &NodeId| build.tree[*node].weight;
        self.solution.build().is_some_and(|build| {
            build
                .taken
                .windows(2)
                .any(|pair| weight(build, &pair[0]) == weight(build, &pair[1]))
        })
    }
}

/// Returns what a student must be told, so that there is one right answer.
pub fn instructions(
    tasks: &[Task],
    questions: &[Question],
    Convention {
        ties,
        order,
        first_bit,
    }: Convention,
) -> String {
    let leaves = match order {
        Order::Input => "in the order of the table",
        Order::Symbol => "by code point",
        Order::Reverse => "from the end of the table",
    };
    let rule = match ties {
        _ if !tasks.iter().any(Task::has_ties) => "There are no ties.".into(),
        Ties::Oldest => format!(
            "Where weights are equal, take single symbols first, {leaves}, and then merged trees, the oldest first."
        ),
        Ties::MergedFirst => format!(
            "Where weights are equal, take merged trees first, the newest first, and then single symbols, {leaves}."
        ),
        Ties::Heap => format!(
            "Break ties as a binary heap does, into which the leaves go one by one, {leaves}."
        ),
    };
    let filling_in = if questions.contains(&Question::Code) {
        "fill in the codes"
    } else {
        "answer the questions"
    };
    let meaning = |question: &Question| match question {
        Question::Total => Some(" The total cost is the sum of weight × code length."),
        Question::Average => Some(
            " The average length is the sum of weight × code length, divided by the sum of the weights.",
        ),
        Question::Efficiency => {
            Some(" The efficiency is the entropy divided by the average length.")
        }
        Question::Code | Question::Encode | Question::Decode => None,
    };
    let meanings = String::from_iter(questions.iter().filter_map(meaning));
    format!(
        "In each exercise, draw the Huffman tree, giving the bit {first_bit} to the lighter branch of every merge, and {filling_in}.{meanings} {rule}"
    )
}

/// Puts blanks between the symbols, unless each is one character.
pub fn labels(solution: &Solution, symbols: &[SymbolId], charset: Charset) -> String {
    let labels: Vec<_> = symbols
        .iter()
        .map(|&id| charset.label(solution.alphabet.symbol(id)))
        .collect();
    labels.join(if labels.iter().all(|label| label.chars().count() == 1) {
        ""
    } else {
        " "
    })
}

pub fn encoded(symbols: &[SymbolId], solution: &Solution) -> String {
    solution.code.words_of(symbols).map(Word::as_str).collect()
}
