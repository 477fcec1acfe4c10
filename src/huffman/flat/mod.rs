//! A tree flattened to a string, as a file's header stores it, and read back.
//!
//! Each node is a mark that says whether it is a leaf. That is enough only if every inner node has
//! both its branches.

mod brackets;
mod fault;
mod path;
mod read;
mod spelling;
#[cfg(test)]
mod tests;
mod write;

use strum::{Display, VariantArray};

pub use self::brackets::starts_with_bracket;
pub use self::fault::ReadFault;
pub use self::path::{PreorderPath, TooDeep};
pub use self::read::read;
pub use self::spelling::Spelling;
pub use self::write::{FullTree, WriteFault};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Form {
    /// An example is `01a01b1c`.
    #[default]
    Preorder,
    /// An example is `1a1b1c00`.
    Postorder,
    /// An example is `01011`, a newline, and `abc`.
    Shape,
    /// The nodes come in preorder, with each symbol spelled in bits.
    Bits,
    /// An example is `(a (b c))`.
    Brackets,
}

impl Form {
    /// Returns the form that a file's extension names.
    pub fn named(extension: &str) -> Option<Self> {
        let is_named = |form: &Self| form.to_string().eq_ignore_ascii_case(extension);
        Self::VARIANTS.iter().copied().find(is_named)
    }
}

/// An inner node has the other mark.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
pub enum LeafMark {
    #[strum(serialize = "0")]
    Zero,
    #[default]
    #[strum(serialize = "1")]
    One,
}

impl LeafMark {
    pub fn of(self, is_leaf: bool) -> u8 {
        if is_leaf == (self == Self::One) {
            b'1'
        } else {
            b'0'
        }
    }
}
