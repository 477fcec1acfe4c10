//! What the user has settled about a list, a table or a code.

use std::ops::RangeInclusive;

use crate::huffman::{Arity, Symbol, Unit};
use crate::input::given_code::as_byte;
use crate::input::{Decimal, LetterFolding, Problem};
use crate::layout::quoted;

#[derive(Clone, Debug, Default)]
pub struct Hints {
    pub column: Option<String>,
    pub sheet: Option<String>,
    /// The lines that are the data, from 1.
    pub rows: Option<RangeInclusive<usize>>,
    pub decimal: Option<Decimal>,
    pub encoding: Option<&'static encoding_rs::Encoding>,
    pub notation: Notation,
    pub unit: Unit,
    /// The source has the symbol `EOF`.
    pub has_end: bool,
    /// The symbols of a code are taken for their capitals.
    pub folding: LetterFolding,
    /// The digits that a code's words may have.
    pub arity: Arity,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    #[default]
    Literal,
    /// `97` or `0x61` for `a`.
    CharCodes,
}

/// What the symbols are paired with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    Weights,
    Words,
}

impl Hints {
    /// Options that pick other rows or columns make one of our exports a table like any other.
    pub(super) fn take_all_of_export(&self) -> bool {
        self.rows.is_none() && matches!(self.column.as_deref(), None | Some("2" | "weight"))
    }

    /// Returns the symbol that a name stands for, or the `nth` letter, from 0, for a bare value.
    pub(super) fn symbol(&self, name: Option<&str>, nth: usize) -> Result<Symbol, Problem> {
        let (Some(name), Notation::CharCodes) = (name, self.notation) else {
            let symbol = name.map_or_else(|| Symbol::nth_letters(nth), Symbol::from);
            return Ok(if self.unit == Unit::Byte {
                as_byte(&symbol)
            } else {
                symbol
            });
        };
        let number = match name.strip_prefix("0x").or(name.strip_prefix("U+")) {
            Some(hex) => u32::from_str_radix(hex, 16).ok(),
            None => name.parse().ok(),
        };
        let symbol = number.and_then(|number| Symbol::numbered(number, self.unit, self.has_end));
        symbol.ok_or_else(|| Problem::NoCharCode(quoted(name)))
    }
}
