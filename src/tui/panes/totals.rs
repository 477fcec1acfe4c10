//! What the code costs, beside what it is measured against.

use ratatui::layout::Rect;

use crate::huffman::{Solution, Weight};
use crate::layout::{count_of, shorten};
use crate::lesson::totals::{cost, digit_name, rounded};
use crate::tui::widgets::{Canvas, Ink, sheet, span};

/// The figures that need the whole code stay open until it is finished.
pub fn draw(
    canvas: &mut Canvas,
    area: Rect,
    solution: &Solution,
    total: Option<Weight>,
    is_finished: bool,
) {
    let figures = &solution.figures;
    let digit = digit_name(solution.recipe.arity);
    let open = span("·", Ink::Faint);
    let at_end = |value: String| {
        if is_finished {
            span(value, Ink::Plain)
        } else {
            open.clone()
        }
    };
    let facts = [
        (
            if is_finished { "total" } else { "cost so far" },
            total.map_or(open.clone(), |total| {
                span(cost(solution, total), Ink::Strong)
            }),
        ),
        (
            "per symbol",
            at_end(count_of(rounded(figures.average, 4), digit)),
        ),
        (
            "entropy",
            span(count_of(rounded(figures.entropy, 4), digit), Ink::Plain),
        ),
        (
            "fixed length",
            span(cost(solution, figures.fixed), Ink::Plain),
        ),
        (
            "saving",
            at_end(format!("{}%", rounded(figures.saving(), 2))),
        ),
        ("longest word", at_end(count_of(figures.longest, digit))),
        ("Kraft sum", at_end(shorten(&figures.kraft.to_string(), 40))),
    ];
    sheet::facts(canvas, area, &facts);
}
