//! A code as arrays, to be compiled into somebody's program.

use std::io::{self, Write};

use super::escape;
use crate::huffman::{Arity, Solution, Symbol, SymbolId, Unit, Word};

const BYTES: usize = 256;
/// A program may well use only some of the arrays.
const RUST_ITEM: &str = "#[allow(dead_code)]\npub static";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    C,
    Rust,
    Python,
}

/// The type of an array's elements.
#[derive(Clone, Copy)]
enum Element {
    /// The integer has so many bits.
    Unsigned(usize),
    Text,
}

pub fn write(out: &mut impl Write, solution: &Solution, language: Language) -> io::Result<()> {
    let refuse = |cause: String| Err(io::Error::new(io::ErrorKind::InvalidInput, cause));
    let (alphabet, longest) = (&solution.alphabet, solution.figures.longest);
    let by_byte = ids_by_byte(solution);
    let ids = by_byte
        .clone()
        .unwrap_or_else(|| alphabet.ids().map(Some).collect());
    if solution.recipe.arity != Arity::BINARY {
        return refuse("only a binary code can be written as source".into());
    } else if ids.is_empty() {
        return refuse("there are no symbols to write".into());
    } else if longest > 64 && language != Language::Python {
        return refuse(format!(
            "a word has {longest} bits, but the widest integer has 64; say --max-length 64"
        ));
    }
    let words = || ids.iter().map(|id| solution.code.word((*id)?));
    let index = match by_byte {
        Some(_) if ids.len() > BYTES => "The index is the byte, and 256 is EOF.",
        Some(_) => "The index is the byte.",
        None => "The symbol of each index is in SYMBOLS.",
    };
    language.comment(
        out,
        "A code from huffscope. A word is the lowest LENGTHS[i] bits of CODES[i], and",
    )?;
    language.comment(
        out,
        "its highest bit is sent first. A length of 0 means that there is no word.",
    )?;
    language.comment(out, index)?;
    if language == Language::C {
        writeln!(out, "\n#include <stdint.h>")?;
    }
    let width = if longest > 32 { 64 } else { 32 };
    language.array(
        out,
        "CODES",
        Element::Unsigned(width),
        words().map(|word| language.integer(word)),
    )?;
    language.array(
        out,
        "LENGTHS",
        Element::Unsigned(8),
        words().map(|word| word.map_or(0, Word::len).to_string()),
    )?;
    if by_byte.is_none() {
        let symbols = alphabet
            .ids()
            .map(|id| language.string(&alphabet.symbol(id).name()));
        language.array(out, "SYMBOLS", Element::Text, symbols)?;
    }
    Ok(())
}

/// Returns the symbol of each byte and then any `EOF`, if there are no others.
fn ids_by_byte(Solution { alphabet, .. }: &Solution) -> Option<Vec<Option<SymbolId>>> {
    let mut ids = vec![None; BYTES];
    for id in alphabet.ids() {
        match *alphabet.symbol(id) {
            Symbol::Byte(byte) => ids[usize::from(byte)] = Some(id),
            Symbol::End => ids.push(Some(id)),
            Symbol::Bytes(_) | Symbol::Text(_) => return None,
        }
    }
    let has_byte = ids[..BYTES].iter().any(Option::is_some);
    (has_byte || alphabet.cut() == Some(Unit::Byte.into())).then_some(ids)
}

impl Language {
    fn comment(self, out: &mut impl Write, line: &str) -> io::Result<()> {
        match self {
            Self::C => writeln!(out, "/* {line} */"),
            Self::Rust => writeln!(out, "// {line}"),
            Self::Python => writeln!(out, "# {line}"),
        }
    }

    /// Before C23 there is no binary literal, so C has the bits in a comment.
    fn integer(self, word: Option<&Word>) -> String {
        match (word, self) {
            (None, _) => "0".into(),
            (Some(word), Self::C) => format!("{:#x} /* {word} */", word.value()),
            (Some(word), Self::Rust | Self::Python) => format!("0b{word}"),
        }
    }

    fn string(self, text: &str) -> String {
        match self {
            Self::C => escape::c_string(text),
            Self::Rust => format!("\"{}\"", text.escape_default()),
            Self::Python => escape::python_string(text),
        }
    }

    fn array(
        self,
        out: &mut impl Write,
        name: &str,
        element: Element,
        items: impl ExactSizeIterator<Item = String>,
    ) -> io::Result<()> {
        let length = items.len();
        let (opening, closing) = match (self, element) {
            (Self::C, Element::Unsigned(bits)) => {
                (format!("const uint{bits}_t {name}[{length}] = {{"), "};")
            }
            (Self::C, Element::Text) => (format!("const char *const {name}[{length}] = {{"), "};"),
            (Self::Rust, Element::Unsigned(bits)) => {
                (format!("{RUST_ITEM} {name}: [u{bits}; {length}] = ["), "];")
            }
            (Self::Rust, Element::Text) => {
                (format!("{RUST_ITEM} {name}: [&str; {length}] = ["), "];")
            }
            (Self::Python, _) => (format!("{name} = ["), "]"),
        };
        writeln!(out, "\n{opening}")?;
        for item in items {
            writeln!(out, "    {item},")?;
        }
        writeln!(out, "{closing}")
    }
}
