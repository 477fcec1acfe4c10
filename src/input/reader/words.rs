//! Symbols with written code words, or with the lengths of those, into a given code.

use itertools::Itertools;

use super::grid::CellKind;
use super::hints::Hints;
use super::reading::{Entry, Reading};
use super::weights;
use crate::huffman::{Arity, MAX_WORD_LENGTH, Word, kraft_sum};
use crate::input::{Error, GivenCode, Naming, Problem, Source};
use crate::layout::{quoted, shorten};

/// `text` is what the reading was made from.
pub fn given_code(reading: Reading, text: &str, hints: &Hints) -> Result<GivenCode, Error> {
    let is_ours = reading.naming == Naming::ByUs;
    // In a code that people wrote, a 2 is a slip unless they say otherwise.
    let digits = if is_ours { 10 } else { hints.arity.get() };
    let words = reading.entries.iter().map(|entry| {
        let word = word_of(entry, digits).map_err(|problem| problem.at(entry.place))?;
        Ok::<_, Error>((entry.place, entry.symbol.clone(), word))
    });
    let mut code = GivenCode::new(words.try_collect()?, reading.naming, text)?;
    code.notices = reading.notices;
    if !is_ours
        && reading
            .entries
            .iter()
            .any(|entry| entry.value.kind == CellKind::Binary)
    {
        let notice =
            "code words in cells of numbers lose their leading zeros; format the column as text";
        code.notices.push(notice.into());
    }
    match reading
        .weights_beside
        .map(|entries| weights::alphabet(&entries, reading.decimal))
    {
        Some(Ok(alphabet)) => code.source = Some(Source::new(alphabet, Vec::new())),
        Some(Err(fault)) => code.notices.push(format!(
            "the weights beside the code words are not used: {fault}"
        )),
        None => {}
    }
    Ok(code)
}

fn word_of(Entry { symbol, value, .. }: &Entry, digits: usize) -> Result<Word, Problem> {
    let symbol = || quoted(symbol.clone());
    let is_word =
        |word: &Word| !word.is_empty() && word.digits().all(|digit| usize::from(digit) < digits);
    match Word::from_digits(value).filter(is_word) {
        Some(word) if word.len() <= MAX_WORD_LENGTH => Ok(word),
        Some(_) => Err(Problem::LongWord(symbol())),
        None => Err(Problem::Word {
            symbol: symbol(),
            text: quoted(&**value),
        }),
    }
}

/// The weights of the reading are the lengths. A symbol of length 0 has no word.
pub fn of_lengths(reading: Reading, text: &str) -> Result<GivenCode, Error> {
    let lengths = weights::alphabet(&reading.entries, reading.decimal)?;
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
