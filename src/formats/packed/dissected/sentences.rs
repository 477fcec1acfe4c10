//! The fields of a packed file, in words.

use super::recorder::ReadField;
use crate::formats::format::FieldLine;
use crate::formats::packed::fault::tell_actual;
use crate::formats::packed::packing::{Packing, Size};
use crate::formats::packed::receiver::Meaning;
use crate::formats::place::Place;
use crate::formats::symbols::mention;
use crate::huffman::{Symbol, Word};
use crate::layout::capitalised;
use crate::layout::count_of;

/// Returns a few words, for a list.
pub fn name(meaning: &Meaning) -> String {
    match meaning {
        Meaning::Magic(bytes) => format!("the magic number {}", hex::encode(bytes)),
        Meaning::Size(size, value) => format!("{size} {value}"),
        Meaning::Inner(_) => "an inner node".into(),
        Meaning::Leaf { symbol, .. } => format!("a leaf for {}", mention(symbol.clone())),
        Meaning::Word(_, symbol) => format!("the word of {}", mention(symbol.clone())),
        Meaning::Padding => "padding".into(),
        Meaning::Fault(cause) => cause.clone(),
    }
}

pub fn line(
    ReadField {
        position,
        output,
        bits,
        meaning,
    }: ReadField,
) -> FieldLine {
    // A leaf's mark is set apart from its number, as a word is from extra bits.
    let (word_length, symbol) = match &meaning {
        &Meaning::Leaf { number, .. } => (1, Some(number)),
        Meaning::Word(_, symbol) => (bits.len(), symbol.number().map(u64::from)),
        _ => (0, None),
    };
    FieldLine {
        place: Place::of_bit(position),
        word: bits.digits().take(word_length).collect(),
        number: bits.digits().skip(word_length).collect(),
        symbol,
        output: matches!(meaning, Meaning::Word(..)).then_some(output),
        meaning: name(&meaning),
    }
}

pub fn tell(ReadField { bits, meaning, .. }: &ReadField, packing: &Packing) -> String {
    let first_end = packing.order.first_end();
    let size_order = if packing.swaps_sizes {
        packing.other_byte_order().into()
    } else {
        format!("{first_end} bit first")
    };
    match meaning {
        Meaning::Magic(bytes) => format!("The bytes {} are a magic number, which tells this format from others.", hex::encode(bytes)),
        &Meaning::Size(size, value) => {
            format!("These {} are the number {value}, {size_order}. {}", count_of(bits.len(), "bit"), tell_size(size, value))
        }
        Meaning::Inner(path) if path.is_empty() => "The tree is stored from its root down. A 0 marks an inner node, so the root has two branches. Its 0 branch comes next.".into(),
        Meaning::Inner(path) => format!("A 0 marks an inner node, at the end of the path {path}. Its 0 branch comes next, and its 1 branch once that is whole."),
        Meaning::Leaf { path, number, symbol } => {
            let spelling: Word = bits.digits().skip(1).collect();
            let word = if path.is_empty() { "0" } else { path.as_str() };
            format!("A 1 marks a leaf. Its symbol follows, {first_end} bit first: {spelling} is {number}, or {}. The path to it, {word}, is its code word.", mention(symbol.clone()))
        }
        Meaning::Word(_, Symbol::End) => format!("The bits {bits} lead from the root to EOF, which ends the message."),
        Meaning::Word(_, symbol) => format!("The bits {bits} lead from the root to {}, which is written out.", mention(symbol.clone())),
        Meaning::Padding => format!("A file holds only whole bytes, so this one is filled up with {} of padding.", count_of(bits.len(), "bit")),
        Meaning::Fault(cause) => format!("The reading stops here: {cause}."),
    }
}

fn tell_size(size: Size, value: u64) -> String {
    let purpose = match size {
        Size::Count => ", so its padding cannot be taken for more",
        _ => "",
    };
    format!("{}{purpose}.", capitalised(&tell_actual(size, value)))
}
