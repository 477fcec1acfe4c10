//! A code's figures, in words.

use crate::huffman::{Alphabet, Arity, Origin, Solution, Unit, Weight};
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

/// What one symbol of the source is called.
pub fn unit_name(alphabet: &Alphabet) -> &'static str {
    match alphabet.origin {
        Origin::Counted(Unit::Char) => "character",
        Origin::Counted(Unit::Grapheme) => "grapheme",
        Origin::Counted(Unit::Byte) => "byte",
        Origin::Counted(Unit::Word) => "piece",
        Origin::Listed => "symbol",
    }
}

/// "6 symbols", or for a text "8 characters, 4 different".
pub fn symbols(alphabet: &Alphabet) -> String {
    match alphabet.origin {
        Origin::Counted(_) => format!(
            "{}, {} different",
            count_of(alphabet.sum(), unit_name(alphabet)),
            alphabet.len()
        ),
        Origin::Listed => count_of(alphabet.len(), "symbol"),
    }
}

/// One way to write the source, and what it takes.
#[derive(Clone)]
pub struct Yardstick {
    pub name: String,
    pub total: Weight,
}

/// A text as it is stored, a fixed-length code, and last the solution itself.
pub fn yardsticks(solution: &Solution) -> Vec<Yardstick> {
    let Solution {
        alphabet,
        figures,
        recipe,
        ..
    } = solution;
    let mut yardsticks = Vec::new();
    if alphabet.origin != Origin::Listed && recipe.arity == Arity::BINARY {
        let bytes = |id| alphabet.symbol(id).bytes();
        let name = match alphabet.origin {
            Origin::Counted(Unit::Byte) => "bytes, 8 bits each",
            _ if !alphabet.used().all(|id| bytes(id).is_ascii()) => "UTF-8",
            Origin::Counted(Unit::Word) => "ASCII",
            _ => "ASCII, 8 bits each",
        };
        let total = alphabet
            .used()
            .map(|id| 8 * bytes(id).len() as Weight * alphabet.weight(id))
            .sum();
        yardsticks.push(Yardstick {
            name: name.into(),
            total,
        });
    }
    let each = count_of(figures.fixed_length, digit_name(recipe.arity));
    yardsticks.push(Yardstick {
        name: format!("fixed, {each} each"),
        total: figures.fixed,
    });
    let name = if solution.is_huffman() {
        "Huffman"
    } else {
        "this code"
    };
    yardsticks.push(Yardstick {
        name: name.into(),
        total: figures.total,
    });
    yardsticks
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
