//! Judging somebody's code: is it right, and if it differs from ours, why?

mod ambiguity;
mod diagnosis;
mod explain;
mod free;
mod shape;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use crate::huffman::{Arity, Code, Coding, Convention, Recipe, Solution, SymbolId, Weight, Word};
use crate::layout::quoted;

pub use self::ambiguity::Ambiguity;
pub use self::diagnosis::{Cause, Difference};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Identical,
    Optimal(Difference),
    Suboptimal(Cause),
    /// This symbol's word passes `--max-length`.
    TooLong(SymbolId),
    NotPrefixFree {
        prefix: SymbolId,
        longer: SymbolId,
        ambiguity: Option<Ambiguity>,
    },
}

impl Verdict {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Identical => "identical",
            Self::Optimal(_) => "optimal",
            Self::Suboptimal(_) => "suboptimal",
            Self::TooLong(_) => "too-long",
            Self::NotPrefixFree { .. } => "not-prefix-free",
        }
    }

    pub fn is_right(&self) -> bool {
        matches!(self, Self::Identical | Self::Optimal(_))
    }
}

pub struct Judgement {
    pub answer: Arc<Solution>,
    /// Our code was made by this recipe.
    pub recipe: Recipe,
    pub best: Weight,
    pub verdict: Verdict,
}

impl Judgement {
    /// The answer must have a word for every symbol that occurs, unless two of its words clash.
    pub fn new(answer: Arc<Solution>, ours: &Solution) -> Self {
        let (code, best): (&Code, _) = (&answer.code, ours.figures.total);
        let recipe = ours.recipe;
        let is_too_long = |&(_, word): &(SymbolId, &Word)| {
            recipe
                .max_length
                .is_some_and(|limit| word.len() > limit.get() as usize)
        };
        // Merges explain a difference only where they are all that made ours.
        let is_plain = ours.is_huffman() && recipe.arity == Arity::BINARY;
        let verdict = if let Some((prefix, longer)) = code.clash() {
            Verdict::NotPrefixFree {
                prefix,
                longer,
                ambiguity: Ambiguity::shortest(code),
            }
        } else if let Some((symbol, _)) = code.words().find(is_too_long) {
            Verdict::TooLong(symbol)
        } else if answer.figures.total > best {
            Verdict::Suboptimal(Cause::find(&answer, ours, is_plain))
        } else if *code == ours.code {
            Verdict::Identical
        } else {
            Verdict::Optimal(match conventions_giving(&answer, recipe) {
                none if none.is_empty() && !is_plain => Difference::Words,
                none if none.is_empty() => Difference::find(answer.tree(), ours.tree()),
                conventions => Difference::Convention(conventions),
            })
        };
        Self {
            answer,
            recipe,
            best,
            verdict,
        }
    }

    /// Returns all that give this very code.
    pub fn conventions(&self) -> Vec<Convention> {
        match &self.verdict {
            Verdict::Identical => conventions_giving(&self.answer, self.recipe),
            Verdict::Optimal(Difference::Convention(conventions)) => conventions.clone(),
            _ => Vec::new(),
        }
    }
}

/// Builds a tree under every convention, so it is asked only where the result is shown.
fn conventions_giving(answer: &Solution, recipe: Recipe) -> Vec<Convention> {
    let gives_answer = |&convention: &Convention| {
        Coding::new(
            answer.alphabet.clone(),
            Recipe {
                convention,
                ..recipe
            },
        )
        .is_ok_and(|ours| ours.solution().code == answer.code)
    };
    Convention::all().filter(gives_answer).collect()
}

/// Returns why a given code cannot be decoded by its tree, if it cannot.
pub fn clash(solution: &Solution) -> Option<String> {
    let (prefix, longer) = solution.clash()?;
    let relation = relation(&solution.code, prefix, longer);
    let [prefix, longer] = [prefix, longer].map(|id| quoted(solution.alphabet.symbol(id).clone()));
    Some(format!(
        "the code is not prefix-free: the code word of {prefix} is {relation} the code word of {longer}"
    ))
}

/// Returns how the two words of a clash stand to each other.
pub fn relation(code: &Code, prefix: SymbolId, longer: SymbolId) -> &'static str {
    if code.word(prefix) == code.word(longer) {
        "the same as"
    } else {
        "the start of"
    }
}
