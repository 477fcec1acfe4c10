//! What the code costs, beside what it is measured against.

use ratatui::prelude::*;

use crate::huffman::Solution;
use crate::layout::{count_of, shorten};
use crate::lesson::totals::{cost, digit_name, percent, rounded, saving};
use crate::tui::widgets::{Facts, Panel, Ui};

const LONGEST_KRAFT_SUM: usize = 40;

pub struct TotalsPane<'a> {
    pub ui: Ui<'a>,
    pub solution: &'a Solution,
}

impl TotalsPane<'_> {
    pub const WIDTH: usize = 35;
}

impl Widget for TotalsPane<'_> {
    fn render(self, area: Rect, buf: &mut Buffer) {
        let Self { ui, solution } = self;
        let figures = &solution.figures;
        let digits = |count| {
            ui.plain(count_of(
                rounded(count, 4),
                digit_name(solution.recipe.arity),
            ))
        };
        let facts = vec![
            ("cost", ui.strong(cost(solution, figures.total))),
            ("per symbol", digits(solution.per_symbol())),
            (
                "entropy",
                digits(solution.per_symbol() * figures.efficiency()),
            ),
            ("efficiency", ui.plain(percent(figures.efficiency()))),
            (
                "saves on fixed",
                ui.plain(percent(saving(figures.total, figures.fixed))),
            ),
            ("variance", ui.plain(rounded(figures.variance, 4))),
            (
                "Kraft sum",
                ui.plain(shorten(&figures.kraft.to_string(), LONGEST_KRAFT_SUM)),
            ),
        ];
        Facts { ui, facts }.render(Panel::inner(area), buf);
        Panel::new(ui, "Totals").render(area, buf);
    }
}
