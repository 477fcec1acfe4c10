//! Where the reader puts what it finds. Weights and code words differ only here.

use super::hints::{Hints, Wanted};
use crate::huffman::Symbol;
use crate::input::{Decimal, Error, Place};

pub trait Entries: Default {
    const WANTED: Wanted;

    fn push(
        &mut self,
        place: Place,
        symbol: Symbol,
        value: &str,
        decimal: Decimal,
    ) -> Result<(), Error>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Naming {
    /// The values came bare, and were given letters.
    Lettered,
    ByPeople,
    /// One of our own exports.
    ByUs,
}

pub struct Reading<E> {
    pub entries: E,
    pub naming: Naming,
    pub notices: Vec<String>,
}

impl<E: Entries> Reading<E> {
    pub fn new(naming: Naming, notices: Vec<String>) -> Self {
        Self {
            entries: E::default(),
            naming,
            notices,
        }
    }
}

/// `nth` counts from 0, and gives an entry that has no name its letter.
pub fn symbol_of(
    name: Option<&str>,
    nth: usize,
    place: Place,
    hints: &Hints,
) -> Result<Symbol, Error> {
    match name {
        Some(name) => hints.symbol(name).map_err(|problem| problem.at(place)),
        None => Hints {
            unit: hints.unit,
            ..Hints::default()
        }
        .symbol(&Symbol::nth_letters(nth).name())
        .map_err(|problem| problem.at(place)),
    }
}
