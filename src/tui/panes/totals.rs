//! What the code costs, beside what it is measured against.

use ratatui::layout::Rect;

use crate::huffman::Solution;
use crate::layout::{count_of, shorten};
use crate::lesson::totals::{cost, digit_name, percent, rounded};
use crate::tui::canvas::{Canvas, Ink, sheet, span};

pub const FACTS: usize = 7;
const LONGEST_KRAFT_SUM: usize = 40;

pub fn draw(canvas: &mut Canvas, area: Rect, solution: &Solution) {
    let figures = &solution.figures;
    let digits = |count: String| {
        span(
            count_of(count, digit_name(solution.recipe.arity)),
            Ink::Plain,
        )
    };
    let facts: [_; FACTS] = [
        ("cost", span(cost(solution, figures.total), Ink::Strong)),
        ("per symbol", digits(rounded(solution.per_symbol(), 4))),
        (
            "entropy",
            digits(rounded(solution.per_symbol() * figures.efficiency(), 4)),
        ),
        (
            "efficiency",
            span(percent(figures.efficiency()), Ink::Plain),
        ),
        (
            "saves on fixed",
            span(
                percent(solution.saving_on(figures.fixed) / 100.0),
                Ink::Plain,
            ),
        ),
        ("variance", span(rounded(figures.variance, 4), Ink::Plain)),
        (
            "Kraft sum",
            span(
                shorten(&figures.kraft.to_string(), LONGEST_KRAFT_SUM),
                Ink::Plain,
            ),
        ),
    ];
    sheet::facts(canvas, area, &facts);
}
