//! A symbol as a CSV cell that stays text in a spreadsheet and in a terminal, and reads back
//! exactly.

use std::borrow::Cow;

use super::charset::{Charset, spelled_out};
use crate::huffman::Symbol;

pub const CSV_HEADER: [&str; 5] = ["symbol", "weight", "length", "code", "weight_x_length"];

/// A leading apostrophe is a spreadsheet's own mark for "this is text".
pub fn write(symbol: &Symbol) -> Cow<'_, str> {
    let Symbol::Text(text) = symbol else {
        return String::from(symbol.name()).into();
    };
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric()) && !text.starts_with("0x") {
        return text.as_str().into();
    }
    let needs_guard =
        text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\'', '\t', '\r']);
    let mut cell = String::from(if needs_guard || Symbol::named_byte(text).is_some() {
        "'"
    } else {
        ""
    });
    for (at, character) in text.char_indices() {
        if Charset::is_hazard(character) || text[at..].starts_with("<U+") {
            cell.push_str(&spelled_out(character));
        } else {
            cell.push(character);
        }
    }
    cell.into()
}

/// Returns `None` for a cell that holds no symbol.
pub fn read(cell: &str) -> Option<Symbol> {
    Symbol::named_byte(cell).or_else(|| {
        let mut parts = cell.strip_prefix('\'').unwrap_or(cell).split("<U+");
        let mut text = parts.next()?.to_owned();
        for part in parts {
            let escape = part.split_once('>').and_then(|(hex, rest)| {
                Some((char::from_u32(u32::from_str_radix(hex, 16).ok()?)?, rest))
            });
            match escape {
                Some((character, rest)) => {
                    text.push(character);
                    text.push_str(rest);
                }
                None => text.extend(["<U+", part]),
            }
        }
        (!text.is_empty()).then(|| text.as_str().into())
    })
}
