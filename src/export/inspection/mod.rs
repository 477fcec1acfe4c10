//! A compressed file of any format, listed as it is read.

mod fields;
mod json;
mod listing;
mod text;

pub use self::fields::FieldList;
pub use self::json::list_as_json;
pub use self::listing::{Listed, list};
pub use self::text::TextList;
