//! The methods side by side, one of them chosen.

use std::sync::Arc;

use strum::VariantArray;

use crate::huffman::{QueueKind, Solution};
use crate::lesson::compare::growth;
use crate::lesson::compare::{Comparison, MethodResult};

#[derive(Clone)]
pub struct Compare {
    pub solution: Arc<Solution>,
    pub comparison: Arc<Comparison>,
    /// For each queue, its comparisons against the number of symbols.
    pub growth: Vec<Vec<u64>>,
    pub place: usize,
}

impl Compare {
    pub fn new(solution: &Arc<Solution>) -> Self {
        let comparison = Comparison::new(solution);
        let is_current =
            |method: &MethodResult| method.recipe.is_none_or(|recipe| recipe == solution.recipe);
        let place = comparison.methods.iter().position(is_current).unwrap_or(0);
        Self {
            solution: solution.clone(),
            comparison: Arc::new(comparison),
            growth: QueueKind::VARIANTS.iter().copied().map(growth).collect(),
            place,
        }
    }

    pub fn chosen(&self) -> &MethodResult {
        &self.comparison.methods[self.place]
    }
}
