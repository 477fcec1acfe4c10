//! Symbols with written weights into an alphabet.

use std::cmp::Ordering;

use foldhash::{HashSet, HashSetExt};

use super::entries::Entries;
use super::hints::Wanted;
use crate::huffman::{Alphabet, MAX_SYMBOLS, Number, Origin, Scale, Symbol, Unit};
use crate::input::{Decimal, Error, Place, Problem, number, quoted};
use crate::layout::list_of;

#[derive(Default)]
pub struct Weights {
    symbols: Vec<Symbol>,
    numbers: Vec<Number>,
    places: Vec<Place>,
}

impl Entries for Weights {
    const WANTED: Wanted = Wanted::Weights;

    fn push(
        &mut self,
        place: Place,
        symbol: Symbol,
        weight: &str,
        decimal: Decimal,
    ) -> Result<(), Error> {
        if self.symbols.len() == MAX_SYMBOLS {
            return Err(Problem::TooManySymbols.at(place));
        }
        match number::parse(weight, decimal) {
            Ok(number) => self.numbers.push(number),
            Err(_) if weight.trim().is_empty() => {
                return Err(Problem::NoWeight(quoted(symbol)).at(place));
            }
            Err(fault) => {
                return Err(Problem::Weight {
                    symbol: quoted(symbol),
                    text: quoted(weight),
                    fault,
                }
                .at(place));
            }
        }
        self.symbols.push(symbol);
        self.places.push(place);
        Ok(())
    }
}

impl Weights {
    pub fn into_alphabet(self, notices: &mut Vec<String>) -> Result<Alphabet, Error> {
        refuse_repeats(&self.symbols, |index| self.places[index])?;
        let (weights, scale) = Scale::to_integers(&self.numbers).ok_or(Problem::TooHeavy)?;
        let are_bytes = !self.symbols.is_empty()
            && self
                .symbols
                .iter()
                .all(|symbol| matches!(symbol, Symbol::Byte(_)));
        let mut alphabet = Alphabet::listed(self.symbols, weights, scale);
        if are_bytes {
            alphabet.origin = Origin::Counted(Unit::Byte);
        }
        notices.extend(
            weightless(&alphabet)
                .into_iter()
                .chain(sum_that_misses_one(&alphabet)),
        );
        Ok(alphabet)
    }
}

pub fn refuse_repeats(symbols: &[Symbol], place: impl Fn(usize) -> Place) -> Result<(), Error> {
    let mut seen = HashSet::with_capacity(symbols.len());
    let mut repeats = (0..symbols.len()).filter(|&index| !seen.insert(&symbols[index]));
    let Some(again) = repeats.next() else {
        return Ok(());
    };
    let first = symbols
        .iter()
        .take_while(|&symbol| *symbol != symbols[again])
        .count();
    let mut others: Vec<_> = repeats
        .map(|index| &symbols[index])
        .filter(|&other| *other != symbols[again])
        .collect();
    others.sort_unstable();
    others.dedup();
    let name = match list_of(others.into_iter().map(|other| quoted(other.clone())), 8) {
        others if others.is_empty() => quoted(symbols[again].clone()),
        others => format!("{} (like {others})", quoted(symbols[again].clone())),
    };
    Err(Problem::Repeated(name, place(first)).at(place(again)))
}

fn weightless(alphabet: &Alphabet) -> Option<String> {
    let unused = alphabet.ids().filter(|&id| alphabet.weight(id) == 0);
    let names = list_of(unused.map(|id| quoted(alphabet.symbol(id).clone())), 6);
    (!names.is_empty()).then(|| format!("weight 0, so no code for {names}"))
}

fn sum_that_misses_one(alphabet: &Alphabet) -> Option<String> {
    let (scale, sum) = (&alphabet.scale, alphabet.sum());
    let are_probabilities = sum > 0
        && alphabet
            .ids()
            .all(|id| scale.compare_with_one(alphabet.weight(id)).is_lt());
    (are_probabilities && scale.compare_with_one(sum) != Ordering::Equal).then(|| {
        let exact = scale.show(sum);
        let sum = if exact.contains('/') {
            format!("{} ({exact})", scale.show_decimal(sum, 6))
        } else {
            exact
        };
        format!("the weights add up to {sum}, not 1; they are used in proportion")
    })
}
