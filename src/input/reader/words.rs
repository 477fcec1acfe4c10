//! Symbols with written code words, or with the lengths of those, into a given code.

use super::grid::{Cell, CellKind};
use super::hints::Hints;
use super::reading::{Entry, Reading};
use super::weights;
use crate::huffman::{Arity, MAX_WORD_LENGTH, Word, kraft_sum};
use crate::input::{Error, GivenCode, Naming, Problem, Source, quoted};
use crate::layout::shorten;

/// `text` is what the reading was made from.
pub fn given_code(reading: &Reading, text: &str, hints: &Hints) -> Result<GivenCode, Error> {
    // In a code that people wrote, a 2 is a slip unless they say otherwise.
    let digits = if reading.naming == Naming::ByUs {
        10
    } else {
        hints.arity.get()
    };
    let mut words = Vec::new();
    for Entry {
        place,
        symbol,
        word,
        ..
    } in &reading.entries
    {
        let Some(written) = word else { continue };
        let is_word = |word: &Word| {
            !word.is_empty() && word.digits().all(|digit| usize::from(digit) < digits)
        };
        match Word::from_digits(written).filter(is_word) {
            Some(word) if word.len() <= MAX_WORD_LENGTH => {
                words.push((*place, symbol.clone(), word))
            }
            Some(_) => return Err(Problem::LongWord(quoted(symbol.clone())).at(*place)),
            None => {
                return Err(Problem::Word {
                    symbol: quoted(symbol.clone()),
                    text: quoted(&**written),
                }
                .at(*place));
            }
        }
    }
    let mut code = GivenCode::new(words, reading.naming, text)?;
    code.notices.clone_from(&reading.notices);
    let is_number_cell = |word: &Cell| word.kind == CellKind::Binary;
    if reading.naming != Naming::ByUs
        && reading
            .entries
            .iter()
            .flat_map(|entry| &entry.word)
            .any(is_number_cell)
    {
        code.notices.push(
            "code words in cells of numbers lose their leading zeros; format the column as text"
                .into(),
        );
    }
    if reading.naming == Naming::ByUs || reading.entries.iter().any(|entry| entry.weight.is_some())
    {
        match weights::alphabet(reading) {
            Ok(alphabet) => code.source = Some(Source::new(alphabet, Vec::new())),
            Err(fault) => code.notices.push(format!(
                "the weights beside the code words are not used: {fault}"
            )),
        }
    }
    Ok(code)
}

/// The weights of the reading are the lengths. A symbol of length 0 has no word.
pub fn of_lengths(reading: Reading, text: &str) -> Result<GivenCode, Error> {
    let lengths = weights::alphabet(&reading)?;
    let mut words = Vec::new();
    for id in lengths.used() {
        let Entry { place, symbol, .. } = &reading.entries[id.index()];
        let Ok(length @ ..=MAX_WORD_LENGTH) = lengths.show(lengths.weight(id)).parse() else {
            return Err(Problem::NoLength(quoted(symbol.clone())).at(*place));
        };
        words.push((
            *place,
            symbol.clone(),
            std::iter::repeat_n(0, length).collect::<Word>(),
        ));
    }
    if words.is_empty() {
        return Err(Problem::NoLengths.into());
    }
    let kraft = kraft_sum(words.iter().map(|(.., word)| word.len()), Arity::BINARY);
    if kraft.numer() > kraft.denom() {
        return Err(Problem::Kraft(shorten(&kraft.to_string(), 60)).into());
    }
    let mut code = GivenCode::new(words, reading.naming, text)?.by_lengths();
    code.notices = reading.notices;
    Ok(code)
}
