//! Text, lists and tables into weights.

mod count;

mod error;
pub mod examples;

mod framing;
mod number;
pub mod reader;
mod source;
mod tally;
mod typed;

pub use count::{count_file, count_stream, count_text};
pub use error::{Error, Place, Problem, quoted};
pub use framing::Framing;
pub use number::{Decimal, approximate, parse_offset};
pub use source::{Draft, Source};
