//! The pseudo-code of whatever is being stepped, and the line that is being carried out.

use crate::huffman::methods::Rule;
use crate::huffman::{Construction, Cursor, Operation, QueueKind, Recipe, Step, Ties};

pub struct Listing {
    pub lines: Vec<String>,
    pub current: Option<usize>,
}

impl Listing {
    pub fn new(lines: &[&str], current: Option<usize>) -> Self {
        Self {
            lines: lines.iter().map(|&line| line.to_owned()).collect(),
            current,
        }
    }

    pub fn current_line(&self) -> Option<&str> {
        self.current.map(|line| self.lines[line].trim_start())
    }

    pub fn at(cursor: &Cursor) -> Self {
        let solution = cursor.solution();
        let step = cursor.step();
        let line = |wanted: bool, line| wanted.then_some(line);
        match (step, &solution.construction) {
            (Step::Package(row), _) => Self::new(PACKAGE_MERGE, Some(if row == 0 { 0 } else { 3 })),
            (Step::KeepLengths, _) if solution.limiting.is_some() => {
                Self::new(PACKAGE_MERGE, Some(4))
            }
            (Step::KeepLengths, _) => Self::new(CANONICAL, Some(0)),
            (Step::Canonical(nth), _) => Self::new(CANONICAL, Some(if nth == 0 { 1 } else { 3 })),
            (Step::Done, _) if solution.canonical.is_some() => Self::new(CANONICAL, None),
            (_, Construction::Merging(_)) => merging(solution.recipe, step),
            (Step::Split(_), _) => Self::new(SHANNON_FANO, Some(2)),
            (Step::Read(_), Construction::Splitting(_)) => Self::new(SHANNON_FANO, Some(4)),
            (_, Construction::Splitting(_)) => {
                Self::new(SHANNON_FANO, line(step == Step::Start, 0))
            }
            (_, Construction::Dealing(dealing)) => Self::new(
                match dealing.rule {
                    Rule::Shannon => SHANNON,
                    Rule::Fixed => FIXED,
                    Rule::Canonical => CANONICAL,
                },
                line(matches!(step, Step::Deal(_)), 3),
            ),
            (_, Construction::Given(_)) => Self::new(GIVEN, line(matches!(step, Step::Read(_)), 2)),
        }
    }
}

const SHANNON_FANO: &[&str] = &[
    "sort the symbols, heaviest first",
    "while a group has several symbols",
    "  cut it where the halves are closest",
    "  mark the halves 0 and 1",
    "read each code from the root down",
];
const SHANNON: &[&str] = &[
    "sort the symbols, heaviest first",
    "for each symbol, of probability p",
    "  F ← the probability before it",
    "  word ← ⌈−log₂ p⌉ bits of F",
];
const FIXED: &[&str] = &[
    "length ← ⌈log₂ n⌉",
    "number the symbols from 0",
    "for each symbol",
    "  word ← its number, in binary",
];
const GIVEN: &[&str] = &[
    "each word is a path from the root",
    "for each symbol",
    "  follow its word down to its leaf",
];
const CANONICAL: &[&str] = &[
    "sort by length, then by symbol",
    "word ← all zeros",
    "for each further symbol",
    "  word ← word + 1, shifted to its length",
];
const PACKAGE_MERGE: &[&str] = &[
    "row ← a coin for each symbol",
    "for each shorter length",
    "  package the row in pairs",
    "  row ← packages and new coins, sorted",
    "buy the cheapest 2n − 2; count coins",
];

fn merging(recipe: Recipe, step: Step) -> Listing {
    let (prepare, take, insert) = match recipe.queue {
        QueueKind::Heap if recipe.convention.ties == Ties::Heap => (
            "INSERT each symbol into Q",
            "EXTRACT-MIN(Q)",
            "INSERT(Q, z)",
        ),
        QueueKind::Heap => (
            "Q ← BUILD-MIN-HEAP(symbols)",
            "EXTRACT-MIN(Q)",
            "INSERT(Q, z)",
        ),
        QueueKind::List => (
            "Q ← the symbols, unsorted",
            "SCAN-FOR-MIN(Q)",
            "APPEND(Q, z)",
        ),
        QueueKind::TwoQueues => (
            "Q ← sorted leaves, no merged",
            "LIGHTER-FRONT(Q)",
            "APPEND(Q.merged, z)",
        ),
    };
    let (takes, joined) = match recipe.arity.get() {
        2 => (
            vec![format!("  x ← {take}"), format!("  y ← {take}")],
            "x, y",
        ),
        arity => (vec![format!("  {arity} times: x ← {take}")], "every x"),
    };
    let after_takes = 2 + takes.len();
    let current = match step {
        Step::Merging(Operation::Prepare(_)) => Some(0),
        Step::Merging(Operation::Take { nth, .. }) => Some((2 + nth).min(after_takes - 1)),
        Step::Merging(Operation::Join { .. }) => Some(after_takes),
        Step::Merging(Operation::Insert { .. }) => Some(after_takes + 1),
        Step::Read(_) => Some(after_takes + 2),
        _ => None,
    };
    let before = [
        prepare.to_owned(),
        "while Q holds more than one tree".to_owned(),
    ];
    let after = [
        format!("  z ← JOIN({joined})"),
        format!("  {insert}"),
        "read each code from the root down".to_owned(),
    ];
    Listing {
        lines: before.into_iter().chain(takes).chain(after).collect(),
        current,
    }
}
