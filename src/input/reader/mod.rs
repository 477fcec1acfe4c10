//! The one reader of weights and of codes, however people type, paste or save them.
//!
//! `encoding` or `workbook` turns bytes into text. That is a `list`, in which no item is skipped,
//! or a table, which passes through stages that each announce their guesses:
//!
//! 1. `cells`: text into a grid, by `json`, `literal`, `printout`, or a `dialect`.
//! 2. `shape`: a grid that runs across, or has several pairs on a line, into one row a symbol.
//! 3. `body`: the rows that are data, apart from titles, a header and notes.
//! 4. `columns`: which column holds the symbols, and which their values.
//! 5. `summary`: which rows only look like data, such as a total.
//! 6. `decimal`: what points and commas mean in the weights.
//!
//! Either way the `entries` go to `weights` or to `code`. An `export` of ours needs no guess.

mod answer;
mod body;
mod cells;
mod code;
mod columns;
mod decimal;
mod delimited;
mod dialect;
mod encoding;
mod entries;
mod error;
mod export;
mod grid;
mod hints;
mod json;
mod list;
mod literal;
mod loose;
mod printout;
mod reading;
mod repeats;
mod sentence;
mod shape;
mod summary;
mod table;
#[cfg(test)]
mod tests;
mod tokens;
mod vocabulary;
mod weights;
mod workbook;

pub use self::code::{GivenCode, is_name_of_space};
pub use self::encoding::encoding_named;
pub use self::error::TableError;
pub use self::hints::{Hints, Notation};
pub use self::list::write_weights;
pub use self::reading::Document;
