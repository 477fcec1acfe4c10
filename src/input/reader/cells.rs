//! Text into cells. The forms that can tell for certain are tried first.

use super::dialect::{self, Dialect};
use super::grid::Grid;
use super::hints::{Hints, Wanted};
use super::{json, literal, printout};
use crate::input::Error;

pub fn cut<'a>(
    text: &'a str,
    wanted: Wanted,
    hints: &Hints,
    notices: &mut Vec<String>,
) -> Result<(Grid<'a>, Dialect), Error> {
    if dialect::has_our_header(text) {
        return dialect::split(text);
    }
    let records = match json::read(text, notices) {
        Ok(Some(grid)) => Some(grid),
        // What is almost JSON may be good Python.
        Err(refusal) => Some(literal::read(text).ok_or(refusal)?),
        Ok(None) => printout::raw_symbols(text, notices)
            .or_else(|| literal::read(text))
            .or_else(|| printout::labelled_fields(text))
            .or_else(|| {
                (wanted == Wanted::Words).then(|| printout::pairs_of_lines(text, hints.notation))?
            }),
    };
    records.map_or_else(|| dialect::split(text), |grid| Ok((grid, Dialect::Records)))
}
