//! What the screens are about: a source, and the code that is made for it.

use std::sync::Arc;

use super::Outcome;
use crate::huffman::{Convention, Recipe, Solution, Unit};
use crate::input::{Draft, Source, examples};

#[derive(Clone, Debug)]
pub struct Subject {
    pub source: Source,
    pub solution: Arc<Solution>,
    /// For any text that is typed.
    pub unit: Unit,
}

impl Default for Subject {
    fn default() -> Self {
        let source = examples::default_source();
        let solution = Arc::new(Solution::huffman(
            source.alphabet.clone(),
            Convention::default(),
        ));
        Self {
            source,
            solution,
            unit: Unit::default(),
        }
    }
}

impl Subject {
    fn solved(source: Source, recipe: Recipe, unit: Unit) -> Outcome<Self> {
        let solution = Solution::new(source.alphabet.clone(), recipe)
            .map_err(crate::lesson::options::explain)?;
        Ok(Self {
            source,
            solution: Arc::new(solution),
            unit,
        })
    }

    pub fn with_draft(&self, draft: Draft) -> Outcome<Self> {
        let source = Source::from_draft(draft, self.unit).map_err(|error| error.to_string())?;
        Self::solved(source, self.solution.recipe, self.unit)
    }

    pub fn with_settings(&self, recipe: Recipe, unit: Unit) -> Outcome<Self> {
        let source = match self.source.draft.clone().filter(|_| unit != self.unit) {
            Some(draft) => Source::from_draft(draft, unit).map_err(|error| error.to_string())?,
            None => self.source.clone(),
        };
        Self::solved(source, recipe, unit)
    }

    /// Plain binary Huffman coding of the source, whatever method is set.
    pub fn huffman(&self) -> Arc<Solution> {
        let convention = self.solution.recipe.convention;
        if self.solution.recipe == Recipe::plain(convention) && !self.solution.is_given() {
            return self.solution.clone();
        }
        Arc::new(Solution::huffman(self.source.alphabet.clone(), convention))
    }
}
