//! Putting a question into words, and marking the answer.

use super::questions::Prediction;
use crate::huffman::{Build, Cursor, NodeId, Solution, SymbolId, Weight, Word};
use crate::input;
use crate::layout::{Charset, Namer, list_of};
use crate::wording::totals::{cost, rounded};

/// A typed total is compared as a float, so it may be off by this share.
const ROUNDING: f64 = 1e-9;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Marking {
    pub is_right: bool,
    pub explanation: String,
    /// The trees that a wrong answer named.
    pub named: Vec<NodeId>,
}

/// A question, at the place in the build where it is asked.
pub struct Asked<'a> {
    pub question: &'a Prediction,
    pub solution: &'a Solution,
    pub cursor: &'a Cursor,
    pub charset: Charset,
}

impl Asked<'_> {
    fn namer(&self) -> Namer<'_> {
        Namer::new(self.cursor.forest(&self.solution.alphabet), self.charset)
    }

    pub fn prompt(&self) -> String {
        let namer = self.namer();
        match self.question {
            Prediction::Take { .. } => "Which two trees are merged next?".into(),
            Prediction::Land { merge } => format!(
                "Back to merge {}: {} enters the heap at slot {}. In which slot does it come to rest?",
                merge + 1,
                namer.tag(self.cursor.build().merged(*merge)),
                self.cursor.queue().len()
            ),
            Prediction::Word(symbol) => format!(
                "The tree is finished. What is the code of {}?",
                namer.symbol(*symbol)
            ),
            Prediction::Decode(symbols) => format!(
                "Which symbols do the bits {} stand for?",
                words(self.solution, symbols).concat()
            ),
            Prediction::Total => "What is the total: the sum of weight × length of code?".into(),
        }
    }

    pub fn mark(&self, answer: &str) -> Result<Marking, UnfitAnswer> {
        let build = self.cursor.build();
        match self.question {
            Prediction::Take { .. } => Ok(self.mark_pair(named_pair(answer, build, self.namer())?)),
            Prediction::Land { merge } => mark_land(
                answer.trim(),
                build.merged(*merge),
                self.cursor,
                self.namer(),
            ),
            Prediction::Word(symbol) => self.mark_word(&without_spaces(answer), *symbol),
            Prediction::Decode(symbols) => self.mark_decoding(answer, symbols),
            Prediction::Total => self.mark_total(&without_spaces(answer)),
        }
    }

    /// Any two trees with the lightest weights are right, whichever our tie rule takes.
    pub fn mark_pair(&self, named: [NodeId; 2]) -> Marking {
        let (build, namer) = (self.cursor.build(), self.namer());
        let weight = |trees: &[NodeId]| weight_of(trees, build);
        let taken = build.taken_by(self.cursor.merges_joined());
        let tags = |nodes: &[NodeId]| list_of(nodes.iter().map(|&node| namer.tag(node)), 2);
        let is_right = weight(&named) == weight(taken);
        let explanation = match is_right {
            true if named.iter().all(|node| taken.contains(node)) => {
                format!("{} are the two lightest.", tags(taken))
            }
            true => format!(
                "It is a tie, so your pair is as good. Our tie rule goes on with {}.",
                tags(taken)
            ),
            false => format!(
                "{} weigh {} together, but {} weigh only {}.",
                tags(&named),
                namer.amount(weight(&named)),
                tags(taken),
                namer.amount(weight(taken))
            ),
        };
        Marking {
            is_right,
            explanation,
            named: if is_right { Vec::new() } else { named.into() },
        }
    }

    fn mark_word(&self, answer: &str, symbol: SymbolId) -> Result<Marking, UnfitAnswer> {
        if Word::from_bits(answer).is_none_or(|word| word.is_empty()) {
            return Err(UnfitAnswer::NotBits);
        }
        let word = words(self.solution, &[symbol]).concat();
        let name = self.namer().symbol(symbol);
        Ok(Marking::new(
            answer == word,
            format!("The path from the root down to {name} reads {word}."),
        ))
    }

    fn mark_decoding(&self, answer: &str, symbols: &[SymbolId]) -> Result<Marking, UnfitAnswer> {
        if answer.is_empty() {
            return Err(UnfitAnswer::NoSymbols);
        }
        let alphabet = &self.solution.alphabet;
        let labels: Vec<_> = symbols.iter().map(|&id| self.namer().symbol(id)).collect();
        let text: String = symbols
            .iter()
            .map(|&id| alphabet.symbol(id).name())
            .collect();
        let is_right = answer == text
            || without_spaces(answer) == labels.concat()
            || answer.replace([',', ' '], "") == text;
        let walks = words(self.solution, symbols)
            .into_iter()
            .zip(&labels)
            .map(|(word, label)| format!("{word} is {label}"));
        let walks = list_of(walks, symbols.len());
        Ok(Marking::new(
            is_right,
            format!("Walk down from the root, and start again at each leaf: {walks}."),
        ))
    }

    fn mark_total(&self, answer: &str) -> Result<Marking, UnfitAnswer> {
        let figures = &self.solution.figures;
        let value = |text: &str| input::approximate(text.trim_end_matches(char::is_alphabetic));
        let given = value(answer).ok_or(UnfitAnswer::NotANumber)?;
        let exact = value(&self.solution.alphabet.show(figures.total));
        let is_right = exact.is_some_and(|exact| (given / exact - 1.0).abs() < ROUNDING);
        let explanation = format!(
            "The total is {}, or {} per symbol. It is also the sum of the merged weights.",
            cost(self.solution, figures.total),
            rounded(figures.average, 3)
        );
        Ok(Marking::new(is_right, explanation))
    }
}

/// An answer that is not even of the right kind is not marked, but asked for again.
#[derive(Debug, thiserror::Error)]
pub enum UnfitAnswer {
    #[error("Type the code as 0s and 1s.")]
    NotBits,
    #[error("Type the symbols in order.")]
    NoSymbols,
    #[error("Type a number.")]
    NotANumber,
    #[error("Type two names or two weights, with a space between.")]
    NotTwoTrees,
    #[error("Those are not two of the waiting trees, {waiting}.")]
    NotWaiting { waiting: String },
    #[error("Type the number of a slot.")]
    NotASlot,
    #[error("The slots go from 0 to {last}.")]
    NoSuchSlot { last: usize },
}

impl Marking {
    fn new(is_right: bool, explanation: String) -> Self {
        Self {
            is_right,
            explanation,
            named: Vec::new(),
        }
    }
}

fn weight_of(trees: &[NodeId], build: &Build) -> Weight {
    trees.iter().map(|&node| build.tree[node].weight).sum()
}

fn without_spaces(text: &str) -> String {
    text.split_whitespace().collect()
}

fn words<'a>(solution: &'a Solution, symbols: &'a [SymbolId]) -> Vec<&'a str> {
    solution.code.words_of(symbols).map(Word::as_str).collect()
}

/// Returns the two trees that an answer names. Where it could mean several pairs, it means the lightest.
fn named_pair(answer: &str, build: &Build, namer: Namer) -> Result<[NodeId; 2], UnfitAnswer> {
    let sorted = |text: &str| {
        let mut letters: Vec<_> = text.chars().collect();
        letters.sort_unstable();
        letters
    };
    let roots = namer.forest.roots();
    let meanings = |part: &str| -> Vec<NodeId> {
        // A merged tree may also be called by its symbols, in any order.
        let is_named = |node| {
            let symbols = build.tree.symbols_under(node).take(part.len() + 1);
            let letters: String = symbols.map(|symbol| namer.symbol(symbol)).collect();
            namer.name(node) == part || sorted(&letters) == sorted(part)
        };
        roots
            .iter()
            .copied()
            .filter(|&node| is_named(node) || namer.weight(node) == part || namer.tag(node) == part)
            .take(3)
            .collect()
    };
    let mut parts: Vec<_> = answer
        .split_whitespace()
        .filter(|&part| part != "and")
        .map(String::from)
        .collect();
    if parts.len() != 2 || parts.iter().any(|part| meanings(part).is_empty()) {
        parts = answer
            .split([' ', ',', '+'])
            .filter(|part| !part.is_empty())
            .map(String::from)
            .collect();
    }
    if let [both] = &parts[..] {
        parts = both.chars().map(String::from).collect();
    }
    let [first, second] = &parts[..] else {
        return Err(UnfitAnswer::NotTwoTrees);
    };
    let seconds = meanings(second);
    let pairs = meanings(first).into_iter().flat_map(|x| {
        seconds
            .iter()
            .filter(move |&&y| y != x)
            .map(move |&y| [x, y])
    });
    let waiting = || list_of(roots.iter().map(|&node| namer.tag(node)), 8);
    pairs
        .min_by_key(|pair| weight_of(pair, build))
        .ok_or_else(|| UnfitAnswer::NotWaiting { waiting: waiting() })
}

/// Any slot on the way up is right that has nothing heavier above it and nothing lighter passed.
fn mark_land(
    answer: &str,
    node: NodeId,
    asked: &Cursor,
    namer: Namer,
) -> Result<Marking, UnfitAnswer> {
    let heap = asked.queue();
    let Ok(answer) = answer.parse::<usize>() else {
        return Err(UnfitAnswer::NotASlot);
    };
    if answer > heap.len() {
        return Err(UnfitAnswer::NoSuchSlot { last: heap.len() });
    }
    let weight = namer.forest.tree[node].weight;
    let mut slot = heap.len();
    let mut right_slots = Vec::new();
    let mut passed = Vec::new();
    let stop = loop {
        let Some(parent) = slot.checked_sub(1).map(|before| heap.entry(before / 2)) else {
            break "it reaches the top".into();
        };
        if { parent.weight } < weight {
            break format!(
                "its parent {}, in slot {}, is lighter",
                namer.tag(parent.node),
                (slot - 1) / 2
            );
        }
        right_slots.extend(({ parent.weight } == weight).then_some(slot));
        passed.push(namer.tag(parent.node));
        slot = (slot - 1) / 2;
    };
    right_slots.push(slot);
    let explanation = match (&right_slots[..], &passed[..]) {
        ([_], []) => format!("It stays in slot {slot}, because {stop}."),
        ([_], _) => format!(
            "It rises past {} to slot {slot}, where {stop}.",
            list_of(passed, 3)
        ),
        _ => format!(
            "It ties with a parent, so slots {} are all right.",
            list_of(right_slots.iter().map(usize::to_string), 4)
        ),
    };
    Ok(Marking::new(right_slots.contains(&answer), explanation))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::huffman::Recipe;
    use crate::huffman::tests::solve;

    fn marks<const N: usize>(
        weights: &[u64],
        question: Prediction,
        answers: [&str; N],
    ) -> [Option<bool>; N] {
        let solution = solve(weights, Recipe::default());
        let mut cursor = Cursor::at_start(solution.build().unwrap().clone());
        cursor.seek(question.asked_after(cursor.build()));
        let asked = Asked {
            question: &question,
            solution: &solution,
            cursor: &cursor,
            charset: Charset::Terminal,
        };
        answers.map(|answer| asked.mark(answer).ok().map(|marking| marking.is_right))
    }

    #[test]
    fn at_a_tie_every_right_answer_counts() {
        let right = ["c d", "ab, c", "d ba", "5 5", "cd", "c:5 and d:5"];
        assert_eq!(
            marks(&[2, 3, 5, 5, 20], Prediction::Take { merge: 1 }, right),
            [Some(true); 6]
        );
        assert_eq!(
            marks(
                &[2, 3, 5, 5, 20],
                Prediction::Take { merge: 1 },
                ["c e", "c c", "z y", ""]
            ),
            [Some(false), None, None, None]
        );
        assert_eq!(
            marks(
                &[2, 3, 5, 9],
                Prediction::Land { merge: 0 },
                ["0", "1", "2", "x"]
            ),
            [Some(true), Some(false), Some(true), None]
        );
    }

    #[test]
    fn the_finished_code_is_asked_about() {
        let six = [45, 13, 12, 16, 9, 5];
        let id = SymbolId::new;
        assert_eq!(
            marks(&six, Prediction::Word(id(4)), ["1101", "1100", "e"]),
            [Some(true), Some(false), None]
        );
        assert_eq!(
            marks(
                &six,
                Prediction::Decode(vec![id(0), id(1)]),
                ["ab", "a b", "ba"]
            ),
            [Some(true), Some(true), Some(false)]
        );
        assert_eq!(
            marks(&six, Prediction::Total, ["224", "224 bits", "300", "?"]),
            [Some(true), Some(true), Some(false), None]
        );
    }
}
