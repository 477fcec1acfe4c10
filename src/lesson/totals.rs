//! A code's figures, in words.

use crate::huffman::{Alphabet, Arity, Origin, Solution, Weight};
use crate::layout::{brief, count_of};

pub fn digit_name(arity: Arity) -> &'static str {
    if arity == Arity::BINARY {
        "bit"
    } else {
        "digit"
    }
}

/// "0 and 1", or "0 to 2".
pub fn digit_range(arity: Arity) -> String {
    if arity == Arity::BINARY {
        "0 and 1".into()
    } else {
        format!("0 to {}", arity.get() - 1)
    }
}

/// "224 bits", rounded if it is very long.
pub fn cost(solution: &Solution, total: Weight) -> String {
    count_of(
        brief(&solution.alphabet, total),
        digit_name(solution.recipe.arity),
    )
}

/// "6 symbols", or "4 words" for a text counted in words.
pub fn symbols(alphabet: &Alphabet) -> String {
    match alphabet.origin {
        Origin::Counted(unit) => count_of(alphabet.len(), &unit.to_string()),
        Origin::Listed => count_of(alphabet.len(), "symbol"),
    }
}

/// To at most `places` decimals, without zeros at the end.
pub fn rounded(value: f64, places: usize) -> String {
    // Adding zero turns −0 into 0.
    format!("{:.places$}", value + 0.0)
        .trim_end_matches('0')
        .trim_end_matches('.')
        .to_owned()
}

pub fn saving(solution: &Solution) -> String {
    match solution.figures.saving() {
        saving if saving < 0.0 => format!("loses {}%", rounded(-saving, 2)),
        saving => format!("saves {}%", rounded(saving, 2)),
    }
}

/// Each figure with its name. Exact, for print.
pub fn figures(solution: &Solution) -> Vec<(&'static str, String)> {
    let figures = &solution.figures;
    let digit = digit_name(solution.recipe.arity);
    let exact = |total| count_of(solution.alphabet.show(total), digit);
    let per_symbol = |value| format!("{} per symbol", count_of(rounded(value, 4), digit));
    let mut lines = vec![
        ("total", exact(figures.total)),
        ("average", per_symbol(figures.average)),
        ("entropy", per_symbol(figures.entropy)),
        (
            "fixed length",
            format!(
                "{} at {} per symbol; this code {}",
                exact(figures.fixed),
                figures.fixed_length,
                saving(solution)
            ),
        ),
        ("Kraft sum", figures.kraft.to_string()),
    ];
    if let Some(limiting) = &solution.limiting {
        let unlimited = &limiting.unlimited;
        lines.push((
            "the limit costs",
            format!(
                "{}, against {} without it",
                exact(figures.total - unlimited.total),
                exact(unlimited.total)
            ),
        ));
    }
    if let Some(build) = solution.build().filter(|build| build.dummy_count > 0) {
        lines.push((
            "dummies",
            format!(
                "{} of weight 0, so that every merge takes {}",
                build.dummy_count,
                solution.recipe.arity.get()
            ),
        ));
    }
    lines
}
