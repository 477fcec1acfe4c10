//! Text, lists and tables into weights.

mod count;
mod entries;
mod error;
pub mod examples;
pub mod list;
mod number;
mod source;
pub mod table;
mod tally;
mod typed;

pub use count::{count_file, count_stream, count_text};
pub use error::{Error, Place, Problem, quoted};
pub use number::{Decimal, approximate};
pub use source::{Draft, Source};
