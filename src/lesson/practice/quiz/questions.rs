//! What the quiz asks to be predicted, and when.

use crate::huffman::{Build, Solution, SymbolId};
use crate::lesson::practice::exercise::Rng;

/// A large source is asked about its first merges only.
const MOST_MERGES: usize = 6;
/// Few exams ask about the heap itself, so its questions are few and come last.
const MOST_SLOT_QUESTIONS: usize = 2;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Prediction {
    Take { merge: usize },
    Land { merge: usize },
    Word(SymbolId),
    Decode(Vec<SymbolId>),
    Total,
}

impl Prediction {
    /// Returns how many operations are done while it is asked.
    pub fn asked_after(&self, build: &Build) -> usize {
        match *self {
            Self::Take { merge } => build.operations_after(merge),
            Self::Land { merge } => build.operations_after(merge + 1) - 1,
            Self::Word(_) | Self::Decode(_) | Self::Total => build.operation_count(),
        }
    }

    /// Returns how many more show its answer.
    pub fn answering_operations(&self) -> usize {
        match self {
            Self::Take { .. } => 2,
            Self::Land { .. } => 1,
            Self::Word(_) | Self::Decode(_) | Self::Total => 0,
        }
    }
}

/// The solution must be plain binary Huffman coding with the heap.
pub fn questions(solution: &Solution, rng: &mut Rng) -> Vec<Prediction> {
    if solution.coded.is_empty() {
        return Vec::new();
    }
    // The last merge leaves no choice.
    let merges = 0..solution.merge_count().saturating_sub(1).min(MOST_MERGES);
    let mut pick = || solution.coded[rng.below(solution.coded.len())];
    let about_the_code = [
        Prediction::Word(pick()),
        Prediction::Decode(vec![pick(), pick(), pick()]),
        Prediction::Total,
    ];
    let slots = merges
        .clone()
        .take(MOST_SLOT_QUESTIONS)
        .map(|merge| Prediction::Land { merge });
    merges
        .map(|merge| Prediction::Take { merge })
        .chain(about_the_code)
        .chain(slots)
        .collect()
}
