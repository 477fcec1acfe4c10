//! What the user has settled about a list, a table or a code.

use std::ops::RangeInclusive;

use crate::huffman::Arity;
use crate::huffman::{Symbol, Unit};
use crate::input::{Decimal, Problem, quoted};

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
    /// The symbol that a name in the input stands for.
    pub(super) fn symbol(&self, name: &str) -> Result<Symbol, Problem> {
        if self.notation == Notation::Literal {
            let symbol = name.into();
            return Ok(if self.unit == Unit::Byte {
                as_byte(&symbol)
            } else {
                symbol
            });
        }
        let number = match name.strip_prefix("0x").or(name.strip_prefix("U+")) {
            Some(hex) => u32::from_str_radix(hex, 16).ok(),
            None => name.parse().ok(),
        };
        let symbol = number.and_then(|number| match self.unit {
            Unit::Byte => u8::try_from(number).ok().map(Symbol::Byte),
            Unit::Char | Unit::Grapheme | Unit::Word | Unit::Token => {
                char::from_u32(number).map(Symbol::from)
            }
        });
        symbol.ok_or_else(|| Problem::NoCharCode(quoted(name)))
    }
}

/// Both `0x41` and `A` name the same byte. Any other symbol stays as it is.
pub fn as_byte(symbol: &Symbol) -> Symbol {
    match symbol.bytes() {
        &[byte] => Symbol::Byte(byte),
        _ => Symbol::named_byte(&symbol.name()).unwrap_or_else(|| symbol.clone()),
    }
}
