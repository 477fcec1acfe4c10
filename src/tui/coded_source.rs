//! What the screens are about: a source, and the code that is made for it.

use std::sync::Arc;

use super::outcome::{ActionError, Outcome};
use crate::huffman::{Arity, Coding, Convention, Method, Recipe, Sample, Solution};
use crate::input::{Draft, Framing, GivenCode, Source, examples};
use crate::lesson::check::clash;
use crate::walkthrough::Travel;
use crate::wording::totals::{Yardstick, stored_size, yardsticks};

#[derive(Clone, Debug)]
pub struct CodedSource {
    pub source: Source,
    pub coding: Coding,
    /// The framing applies to this source, and to any that takes its place.
    pub framing: Framing,
    /// Where Build opens on it.
    pub opens_at: Travel,
    /// The start of the text, cut into symbols. Weights have none.
    pub sample: Option<Arc<Sample>>,
    pub stored_size: Option<Yardstick>,
    pub yardsticks: Vec<Yardstick>,
    /// A given code may not be prefix-free.
    pub has_clash: bool,
}

impl Default for CodedSource {
    fn default() -> Self {
        let source = examples::default_source();
        let solution = Solution::huffman(source.alphabet.clone(), Convention::default());
        Self::new(source, solution.into(), Framing::default())
    }
}

impl CodedSource {
    pub fn new(source: Source, coding: Coding, framing: Framing) -> Self {
        let solution = coding.solution();
        // A given code has no construction to watch.
        let opens_at = if solution.is_given() && solution.canonical.is_none() {
            Travel::End
        } else {
            Travel::Opening
        };
        Self {
            sample: Sample::of(&solution.alphabet).map(Arc::new),
            stored_size: stored_size(solution),
            yardsticks: yardsticks(&coding),
            has_clash: clash(solution).is_some(),
            source,
            coding,
            framing,
            opens_at,
        }
    }

    pub fn solution(&self) -> &Arc<Solution> {
        self.coding.solution()
    }

    /// Makes Build open at the end, for a source that is being changed and whose result is to be
    /// seen at once.
    pub fn finished(self) -> Self {
        Self {
            opens_at: Travel::End,
            ..self
        }
    }

    /// Refuses a screen that is for binary codes only.
    pub fn require_binary(&self, screen: &'static str) -> Outcome {
        if self.solution().recipe.arity != Arity::BINARY {
            return Err(ActionError::NotBinary(screen));
        }
        Ok(())
    }

    fn solved(&self, source: Source, recipe: Recipe, framing: Framing) -> Outcome<Self> {
        let source = source.agreed_on(self.source.alphabet.repertoire.clone());
        let coding = Coding::new(source.alphabet.clone(), recipe).map_err(ActionError::Recipe)?;
        Ok(Self::new(source, coding, framing))
    }

    pub fn with_draft(&self, draft: Draft) -> Outcome<Self> {
        let source = Source::from_draft(draft, self.framing)?;
        self.with_source(source)
    }

    /// The code's own symbols become the source, so no framing applies.
    pub fn with_code(&self, given: &GivenCode) -> Outcome<Self> {
        let source = given.own_source();
        let code = given.for_source(&source.alphabet)?;
        let solution = Solution::given(
            source.alphabet.clone(),
            &code,
            self.solution().recipe.convention,
        );
        Ok(Self::new(source, solution.into(), Framing::default()))
    }

    /// Weights end an adaptive method, which needs a text.
    pub fn with_source(&self, source: Source) -> Outcome<Self> {
        let mut recipe = self.solution().recipe;
        if recipe.method.adaptive_rule().is_some() && !source.is_text() {
            recipe.method = Method::Huffman;
        }
        self.solved(source, recipe, self.framing)
    }

    pub fn with_settings(&self, recipe: Recipe, framing: Framing) -> Outcome<Self> {
        let source = self.source.reframed(self.framing, framing)?;
        self.solved(source, recipe, framing)
    }

    /// Returns plain binary Huffman coding of the source, whatever method is set.
    pub fn huffman(&self) -> Arc<Solution> {
        let convention = self.solution().recipe.convention;
        if self.solution().recipe == Recipe::plain(convention) && !self.solution().is_given() {
            return self.solution().clone();
        }
        Arc::new(Solution::huffman(self.source.alphabet.clone(), convention))
    }
}
