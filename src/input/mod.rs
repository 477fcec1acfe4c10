//! Text, lists and tables into weights.

mod count;

mod error;
pub mod examples;

mod folding;
mod framing;
mod given_code;
mod number;
pub mod reader;
mod source;
mod tally;
mod typed;

pub use count::count_file;
#[cfg(test)]
pub use count::count_text;
pub use error::{Error, Place, Problem};
pub use folding::LetterFolding;
pub use framing::Framing;
use given_code::Naming;
pub use given_code::{GivenCode, is_name_of_space};
pub use number::{Decimal, approximate, parse as parse_number, parse_offset};
pub use source::{Draft, Source};
