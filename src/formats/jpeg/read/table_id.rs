//! The name by which a scan asks for a table.

use std::fmt;

/// A DC table codes the first coefficient of a block, or a lossless sample. An AC table codes the
/// other 63.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::Display)]
#[strum(serialize_all = "UPPERCASE")]
pub enum Class {
    Dc,
    Ac,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct TableId {
    pub class: Class,
    pub number: u8,
}

impl fmt::Display for TableId {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} {}", self.class, self.number)
    }
}
