//! What the code costs, beside what it is measured against.

use ratatui::prelude::*;

use crate::huffman::Solution;
use crate::layout::count_of;
use crate::tui::widgets::{Facts, Panel, Ui};
use crate::wording::totals::{are_probabilities, cost, digit_name, percent, rounded};

pub struct TotalsPane<'a> {
    pub ui: Ui<'a>,
    pub solution: &'a Solution,
    pub has_clash: bool,
}

impl TotalsPane<'_> {
    pub const WIDTH: usize = 38;
}

impl Widget for TotalsPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self {
            ui,
            solution,
            has_clash,
        } = self;
        let figures = &solution.figures;
        let digits = |count| {
            let digits = count_of(rounded(count, 4), digit_name(solution.recipe.arity));
            ui.plain(format!("{digits} per symbol"))
        };
        let mut facts = Vec::new();
        if !are_probabilities(&solution.alphabet) {
            facts.push(("total", ui.strong(cost(solution, figures.total))));
        }
        facts.push(("average", digits(solution.per_symbol())));
        // A code whose words clash can go below the entropy, and that says nothing.
        if !has_clash {
            facts.extend([
                (
                    "entropy",
                    digits(solution.per_symbol() * figures.efficiency()),
                ),
                ("", ui.faint("no code averages less")),
                ("efficiency", ui.plain(percent(figures.efficiency()))),
            ]);
        }
        Facts { ui, facts }.render(Panel::inner(area), buf);
        Panel::new(ui, "Totals").render(area, buf);
    }
}
