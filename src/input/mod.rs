//! Text, lists and tables into weights.

mod count;

mod error;
pub mod examples;

mod framing;
mod given_code;
mod number;
pub mod reader;
mod source;
mod tally;
mod typed;

pub use count::{count_file, count_stream, count_text};
pub use error::{Error, Place, Problem, quoted};
pub use framing::Framing;
use given_code::Naming;
pub use given_code::{GivenCode, is_name_of_space};
pub use number::{Decimal, approximate, parse_offset};
pub use source::{Draft, Source};
