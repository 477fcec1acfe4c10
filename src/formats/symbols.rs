//! The symbols of a file, as people would have them shown.

use crate::huffman::Symbol;
use crate::layout::quoted;

/// Returns a byte that is a character of ASCII text as that character, and any other symbol as it is.
pub fn readable(symbol: Symbol) -> Symbol {
    match symbol {
        Symbol::Byte(byte @ (b' '..=b'~' | b'\n' | b'\t' | b'\r')) => char::from(byte).into(),
        other => other,
    }
}

/// Returns the symbol as a sentence names it.
pub fn mention(symbol: Symbol) -> String {
    match readable(symbol) {
        text @ Symbol::Text(_) => quoted(text),
        other => other.name().into(),
    }
}
