//! The two ways to code a source: with one code, or with a code that changes after each symbol.

use std::sync::Arc;

use super::adaptive::AdaptiveCode;
use super::{Alphabet, Recipe, Refusal, Solution, Weight};

#[derive(Clone, Debug)]
pub enum Coding {
    Static(Arc<Solution>),
    Adaptive(Arc<AdaptiveCode>),
}

impl Coding {
    pub fn new(alphabet: Arc<Alphabet>, recipe: Recipe) -> Result<Self, Refusal> {
        match recipe.method.adaptive_rule() {
            Some(rule) => Ok(Self::Adaptive(
                AdaptiveCode::run(alphabet, recipe, rule)?.into(),
            )),
            None => Solution::new(alphabet, recipe).map(Self::from),
        }
    }

    /// Returns the one code, or the code that an adaptive one has after the last symbol.
    pub fn solution(&self) -> &Arc<Solution> {
        match self {
            Self::Static(solution) => solution,
            Self::Adaptive(adaptive) => &adaptive.last,
        }
    }

    /// Returns the number of digits that the source takes.
    pub fn size(&self) -> Weight {
        match self {
            Self::Static(solution) => solution.figures.total,
            Self::Adaptive(adaptive) => adaptive.bits(),
        }
    }
}

impl From<Solution> for Coding {
    fn from(solution: Solution) -> Self {
        Self::Static(Arc::new(solution))
    }
}
