//! A symbol as a CSV cell that stays text in a spreadsheet and in a terminal, and reads back
//! exactly.

use std::borrow::Cow;

use super::charset::{Charset, spelled_out};
use crate::huffman::Symbol;

pub const CSV_HEADER: [&str; 5] = ["symbol", "weight", "length", "code", "weight_x_length"];

/// These signs need a command in a cell of LaTeX.
pub const LATEX_SIGNS: [(char, &str); 9] = [
    ('␣', r"\textvisiblespace{}"),
    ('…', r"\dots{}"),
    ('–', r"\textendash{}"),
    ('−', "$-$"),
    ('₂', "$_2$"),
    ('⌈', r"$\lceil$"),
    ('⌉', r"$\rceil$"),
    ('⌊', r"$\lfloor$"),
    ('⌋', r"$\rfloor$"),
];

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

/// This is the inverse of [`Charset::label`], for a table that was printed in this charset.
pub fn read_label(label: &str, charset: Charset) -> Option<Symbol> {
    let (lone_space, space) = if charset == Charset::Ascii {
        ("SP", "\\s")
    } else {
        ("␣", "␣")
    };
    let by_number = || char::from_u32(u32::from_str_radix(label.strip_prefix("U+")?, 16).ok()?);
    let spelt = [(space, " "), ("\\n", "\n"), ("\\t", "\t"), ("\\r", "\r")];
    let text = spelt
        .iter()
        .fold(label.to_owned(), |text, (spelling, meant)| {
            text.replace(spelling, meant)
        });
    let lone = by_number().or((label == lone_space).then_some(' '));
    lone.map(Symbol::from)
        .or_else(|| Symbol::named_byte(label))
        .or_else(|| read(&format!("'{text}")))
}
