//! The way to a grid for all text that is not cut evenly: one tokenizer, and a search for what
//! repeats. `Leaf('k', 9), …`, `Letter: k, Count: 9` and `K - 9, M - 5` are then one case, and the
//! words around them need no understanding.

mod commas;
mod names;
mod pattern;
mod phrases;
mod punctuation;
mod rows;
mod runs;
mod search;
mod surroundings;
mod tokenizer;
mod tokens;

pub use self::commas::{InnerCommas, inner_commas, tell_mark};
pub use self::punctuation::without_typesetting;
pub use self::tokenizer::{is_comment, is_ideograph};
pub use self::tokens::{is_plain, meaning};

use self::names::is_under_names;
use self::pattern::{Extent, Pattern, Slot};
use self::rows::Rows;
use self::search::Score;
use self::tokens::{Kind, Token, count_values};
use super::grid::{Grid, Locale, is_word, mostly};
use super::hints::{Hints, Wanted};
use crate::input::Error;

pub fn grid_of(text: &str, wanted: Wanted, hints: &Hints) -> Result<Grid, Error> {
    let mut tokens = tokenizer::tokens(text, hints.decimal)?;
    take_for_names(&mut tokens, wanted, hints);
    let sample = &tokens[search::sample(&tokens)];
    let best = search::best_pattern(&tokens, wanted);
    let best = best.filter(|(pattern, score)| beats_every_run(pattern, score, sample));
    let rows = Rows::new(text, &tokens);
    let mut grid = match best {
        Some((pattern, _)) => rows.of_repeats(&pattern),
        None => rows.of_runs(runs::value_runs(&tokens))?,
    };
    grid.locale = locale_of(sample);
    Ok(grid)
}

/// Says whether a pattern accounts for the values better than any plain run of them does.
fn beats_every_run(pattern: &Pattern, score: &Score, tokens: &[Token]) -> bool {
    runs::value_runs(tokens).iter().all(|run| {
        let in_run = count_values(&tokens[run.tokens.clone()]);
        match score.extent {
            // Lines of bare numbers are a run too, and are a table if most of them repeat.
            Extent::Line if !score.has_words_for_names => 2 * score.values > in_run,
            // A row under its names is a table already, to which only rows of values can be added.
            extent if is_under_names(tokens, run) => {
                extent == Extent::Line
                    && !pattern.slots.contains(&Slot::Word)
                    && score.values >= in_run
            }
            _ => score.values >= in_run,
        }
    })
}

/// Some numbers can be nothing but symbols: 97 among code words, and `'7'` beside bare values.
fn take_for_names(tokens: &mut [Token], wanted: Wanted, hints: &Hints) {
    let is_no_word =
        |number: &Token| wanted == Wanted::Words && !is_word(&meaning(number.text), hints.arity);
    let is_quoted = |number: &Token| number.text.ends_with(['\'', '"']);
    let mut numbers = tokens.iter().filter(|token| token.kind == Kind::Number);
    let are_quoted_names = numbers
        .clone()
        .filter(|number| !is_quoted(number) && !is_no_word(number))
        .nth(1)
        .is_some()
        && (wanted == Wanted::Weights
            || numbers.any(|number| is_quoted(number) && is_no_word(number)));
    for number in tokens.iter_mut().filter(|token| token.kind == Kind::Number) {
        if are_quoted_names && is_quoted(number) {
            number.kind = Kind::Quoted;
        } else if is_no_word(number) {
            number.kind = Kind::OtherNumber;
        }
    }
}

/// Commas and brackets round the numbers are a program's, which writes a decimal point.
fn locale_of(tokens: &[Token]) -> Locale {
    let is_english =
        |token: &Token| matches!(token.kind, Kind::Opening | Kind::Closing) || token.text == ",";
    let numbers = tokens
        .windows(3)
        .filter(|near| near[1].kind == Kind::Number);
    if mostly(numbers, |near| near.iter().any(is_english)) {
        Locale::English
    } else {
        Locale::Unknown
    }
}
