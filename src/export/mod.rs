//! Results to take away. Each document is written to any `Write`.

pub mod answers;

pub mod codes;
pub mod comparison;
pub mod drawing;
mod escape;

pub mod grades;
pub mod inspection;
mod json;
mod latex;
pub mod proof;
mod prose;
pub mod reports;
mod source_code;
pub mod steps;
mod table;
pub mod tree;
mod workbook;
pub mod worksheet;

use strum::{Display, VariantArray};

pub use self::prose::paragraph;

/// These are the formats of the documents that are either read or parsed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum ReportFormat {
    Text,
    Json,
}
