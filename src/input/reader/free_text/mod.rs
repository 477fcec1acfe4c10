//! The way to a grid for all text that is not cut evenly: one tokenizer, and a search for what
//! repeats. `Leaf('k', 9), …`, `Letter: k, Count: 9` and `K - 9, M - 5` are then one case, and the
//! words around them need no understanding.

mod commas;
mod pattern;
mod phrases;
mod punctuation;
mod rows;
mod runs;
mod search;
mod surroundings;
mod tokens;

pub use self::commas::{InnerCommas, inner_commas, tell_mark};
pub use self::punctuation::without_typesetting;
pub use self::tokens::{is_comment, is_ideograph, meaning};

use self::punctuation::Mark;
use self::rows::Rows;
use self::search::{SAMPLE_TOKENS, best_pattern};
use self::tokens::{Token, TokenKind, count_values};
use super::grid::{CellKind, Grid, Locale, RowKind, is_word, mostly};
use super::hints::{Hints, Notation, Wanted};
use crate::input::{Error, quoted};

pub fn grid_of(text: &str, wanted: Wanted, hints: &Hints) -> Result<Grid, Error> {
    let mut words = tokens::tokens(text, hints.decimal)?;
    let is_name = |number: &str| {
        wanted == Wanted::Words
            && (hints.notation == Notation::CharCodes || !is_word(number, hints.arity))
    };
    let is_quoted_name = |token: &Token| is_quoted_digit(token) && is_name(&token.cell);
    if wanted == Wanted::Weights || words.iter().any(is_quoted_name) {
        take_quoted_digits_for_names(&mut words);
    }
    let phrases = phrases::joined(&words);
    let of_words = best_pattern(&words, &is_name);
    let of_phrases = best_pattern(&phrases, &is_name).filter(|&(_, rival)| {
        of_words.is_none_or(|(pattern, score)| phrases::are_better(rival, score, pattern, &words))
    });

    let runs = runs::number_runs(&words);
    let longest_run = runs
        .iter()
        .map(|run| count_values(&words[run.clone()]))
        .max();
    let in_run = longest_run.unwrap_or(0).min(SAMPLE_TOKENS / 2);
    // Lines of bare numbers are a run too, and are a table if most of them repeat.
    let best = of_phrases.or(of_words).filter(|(pattern, score)| {
        score.values >= in_run || pattern.name_column().is_none() && 2 * score.values > in_run
    });
    let mut grid = match (best, of_phrases) {
        (Some((pattern, _)), Some(_)) => Rows::new(&phrases).of_repeats(pattern),
        (Some((pattern, _)), None) => Rows::new(&words).of_repeats(pattern),
        (None, _) => Rows::new(&words).of_runs(&runs),
    };
    let entries = grid
        .rows()
        .filter(|row| row.kind == RowKind::Aligned && row.numbers() > 0);
    let phrase = of_phrases.and(
        entries
            .flat_map(|row| row.cells)
            .find(|cell| cell.trim().contains(' ')),
    );
    grid.guesses
        .extend(phrase.map(|phrase| format!("{} is read as one symbol", quoted(&**phrase))));
    grid.locale = locale_of(&words);
    Ok(grid)
}

fn is_quoted_digit(token: &Token) -> bool {
    token.kind == TokenKind::Quoted && token.cell.len() == 1 && token.cell.is_number()
}

/// Beside values that have no quotes, `'7'` is a symbol.
fn take_quoted_digits_for_names(tokens: &mut [Token]) {
    let mut bare = tokens
        .iter()
        .filter(|token| token.kind == TokenKind::Word && token.cell.is_number());
    if bare.nth(1).is_some() {
        tokens
            .iter_mut()
            .filter(|token| is_quoted_digit(token))
            .for_each(|token| token.cell.kind = CellKind::Text);
    }
}

/// Commas and brackets round the numbers are a program's, which writes a decimal point.
fn locale_of(tokens: &[Token]) -> Locale {
    let is_english =
        |token: &Token| token.gap.mark == Mark::Bracket || token.punctuation.contains(',');
    let numbers = tokens.windows(2).filter(|pair| pair[0].cell.is_number());
    if mostly(numbers, |pair| pair.iter().any(is_english)) {
        Locale::English
    } else {
        Locale::Unknown
    }
}
