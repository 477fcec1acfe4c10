//! Compare's pages, and the row that is chosen on the one on show.

use std::sync::Arc;

use strum::{Display, VariantArray};

use crate::huffman::methods::Dealing;
use crate::huffman::{Arity, QueueKind, Recipe, Solution};
use crate::lesson::compare::answers::{NotSearched, RightAnswers};
use crate::lesson::compare::blocks::BlockSeries;
use crate::lesson::compare::methods::{Comparison, MethodResult, growth};
use crate::tui::coded_source::CodedSource;
use crate::tui::outcome::Outcome;
use crate::tui::widgets::scroll::moved;
use crate::wording::totals;

#[derive(Clone, Copy, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum PageKind {
    Methods,
    Figures,
    Blocks,
    Adaptive,
    #[strum(serialize = "every right answer")]
    Answers,
}

/// What a page shows is worked out when it is turned to.
#[derive(Clone)]
pub enum Page {
    Methods,
    Figures(Vec<(&'static str, String)>),
    Blocks(Arc<BlockSeries>),
    Adaptive,
    Answers(Result<Arc<RightAnswers>, NotSearched>),
}

#[derive(Clone)]
pub struct CompareScreen {
    pub solution: Arc<Solution>,
    pub comparison: Arc<Comparison>,
    /// Each queue has here its comparisons against the number of symbols.
    pub growth: Vec<Vec<u64>>,
    pub page: Page,
    pub place: usize,
}

impl Page {
    pub fn kind(&self) -> PageKind {
        match self {
            Self::Methods => PageKind::Methods,
            Self::Figures(_) => PageKind::Figures,
            Self::Blocks(_) => PageKind::Blocks,
            Self::Adaptive => PageKind::Adaptive,
            Self::Answers(_) => PageKind::Answers,
        }
    }
}

impl CompareScreen {
    pub fn new(coded: &CodedSource, page: PageKind) -> Self {
        let mut compare = Self {
            solution: coded.solution().clone(),
            comparison: Arc::new(Comparison::new(coded.solution())),
            growth: QueueKind::VARIANTS.iter().copied().map(growth).collect(),
            page: Page::Methods,
            place: 0,
        };
        compare.turn_to(page, coded);
        compare
    }

    pub fn turn_to(&mut self, page: PageKind, coded: &CodedSource) {
        let Solution {
            alphabet, recipe, ..
        } = &*self.solution;
        let is_current = |method: &MethodResult| method.recipe.is_none_or(|own| own == *recipe);
        (self.page, self.place) = match page {
            PageKind::Methods => (
                Page::Methods,
                self.comparison
                    .methods
                    .iter()
                    .position(is_current)
                    .unwrap_or(0),
            ),
            PageKind::Figures => (Page::Figures(totals::figures(&coded.coding)), 0),
            PageKind::Blocks => {
                let series = BlockSeries::of(&coded.source, coded.framing, recipe.arity);
                (Page::Blocks(series.into()), alphabet.block.get() - 1)
            }
            PageKind::Adaptive => (Page::Adaptive, 1),
            PageKind::Answers if recipe.arity != Arity::BINARY => {
                (Page::Answers(Err(NotSearched::NotBinary)), 0)
            }
            PageKind::Answers => (Page::Answers(RightAnswers::of(alphabet).map(Arc::new)), 0),
        };
        self.place = moved(self.place, 0, self.row_count());
    }

    pub fn row_count(&self) -> usize {
        match &self.page {
            Page::Methods => self.comparison.methods.len(),
            Page::Figures(figures) => figures.len(),
            Page::Blocks(series) => series.results.len(),
            Page::Adaptive => self.comparison.transmissions.len(),
            Page::Answers(answers) => answers.as_ref().map_or(0, |answers| answers.lists.len()),
        }
    }

    /// Returns what the chosen row stands for.
    pub fn chosen_code(&self, coded: &CodedSource) -> Outcome<CodedSource> {
        let recipe = self.solution.recipe;
        match &self.page {
            Page::Methods => match self.comparison.methods[self.place].recipe {
                Some(recipe) => coded.with_settings(recipe, coded.framing),
                None => Ok(coded.clone()),
            },
            Page::Blocks(series) if !series.results.is_empty() => {
                let mut framing = coded.framing;
                framing.cut.block = series.results[self.place].block;
                coded.with_settings(recipe, framing)
            }
            Page::Adaptive => match self
                .comparison
                .transmissions
                .get(self.place)
                .and_then(|sent| sent.recipe)
            {
                Some(recipe) => coded.with_settings(recipe, coded.framing),
                None => Ok(coded.clone()),
            },
            Page::Answers(Ok(answers)) => {
                let answer = &answers.lists[self.place];
                if let Some(convention) = answer.convention {
                    return coded.with_settings(Recipe::plain(convention), coded.framing);
                }
                let code = Dealing::canonical(&answers.alphabet, |id| answer.lengths[id.index()])
                    .tree
                    .code();
                let solution = Solution::given(answers.alphabet.clone(), &code, recipe.convention);
                Ok(CodedSource::new(
                    coded.source.clone(),
                    solution.into(),
                    coded.framing,
                ))
            }
            Page::Figures(_) | Page::Blocks(_) | Page::Answers(Err(_)) => Ok(coded.clone()),
        }
    }
}
