//! Compare: the methods side by side, one of them chosen.

use strum::VariantArray;

use crate::huffman::{QueueKind, Solution};
use crate::lesson::compare::{Comparison, MethodResult, growth};
use crate::tui::action::Input;
use crate::tui::app::scroll::moved;

pub struct Compare {
    pub comparison: Comparison,
    /// For each queue, its comparisons against the number of symbols.
    pub growth: Vec<Vec<u64>>,
    pub place: usize,
}

impl Compare {
    pub fn new(solution: &Solution) -> Self {
        let comparison = Comparison::new(solution);
        let is_current =
            |method: &MethodResult| method.recipe.is_none_or(|recipe| recipe == solution.recipe);
        let place = comparison.methods.iter().position(is_current).unwrap_or(0);
        Self {
            comparison,
            growth: QueueKind::VARIANTS.iter().copied().map(growth).collect(),
            place,
        }
    }

    pub fn chosen(&self) -> &MethodResult {
        &self.comparison.methods[self.place]
    }

    pub fn input(&mut self, input: Input) {
        match input {
            Input::Move(by) => self.place = moved(self.place, by, self.comparison.methods.len()),
            Input::Pick(place) => self.place = moved(place, 0, self.comparison.methods.len()),
            _ => {}
        }
    }
}
