//! A tree as a picture, or flattened.

use std::{fmt, io};

use strum::VariantArray;

use super::drawing;
use crate::formats::storage;
use crate::huffman::Solution;
use crate::huffman::flat::{Form, FullTree, LeafMark, Spelling, WriteFault};
use crate::layout::quoted;
use crate::wording::options;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Drawn(drawing::Format),
    Flat(Form),
}

impl VariantArray for Format {
    const VARIANTS: &[Self] = &[
        Self::Drawn(drawing::Format::Text),
        Self::Drawn(drawing::Format::Dot),
        Self::Drawn(drawing::Format::Svg),
        Self::Drawn(drawing::Format::Tikz),
        Self::Drawn(drawing::Format::Mermaid),
        Self::Flat(Form::Preorder),
        Self::Flat(Form::Postorder),
        Self::Flat(Form::Shape),
        Self::Flat(Form::Bits),
        Self::Flat(Form::Brackets),
    ];
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Drawn(format) => format.fmt(formatter),
            Self::Flat(form) => form.fmt(formatter),
        }
    }
}

/// Returns the tree with a newline at its end, and what a reader must know of how it spells its
/// symbols.
pub fn flatten(
    solution: &Solution,
    form: Form,
    leaf_mark: LeafMark,
) -> io::Result<(Vec<u8>, Option<String>)> {
    let tree = FullTree::of(solution).map_err(refusal)?;
    let mut text = tree.flatten(form, leaf_mark).map_err(refusal)?;
    text.push(b'\n');
    let is_plain = tree.spelling == Spelling::Character && solution.alphabet.end().is_none();
    let notice = (form == Form::Bits && !is_plain).then(|| {
        format!(
            "a symbol is written as {}",
            storage::tell_spelling(tree.spelling)
        )
    });
    Ok((text, notice))
}

fn refusal(fault: WriteFault) -> io::Error {
    io::Error::other(match fault {
        WriteFault::NotBinary => options::needs_binary("a flattened tree"),
        WriteFault::NotFull => {
            "this tree cannot be flattened: every inner node must have two branches and no symbol"
                .into()
        }
        WriteFault::NoCharacter(symbol) => format!(
            "{} is no single character, so only the forms bits and brackets can write it",
            quoted(symbol)
        ),
    })
}
