//! The fields and code words of a DEFLATE block, in words.

use strum::VariantArray;

use super::totals::rounded;
use crate::deflate::read::{Field, FieldMeaning, Fit, Trace};
use crate::deflate::{BlockKind, CodeKind, END_OF_BLOCK};
use crate::layout::{Charset, count_of};

pub fn about(code_kind: CodeKind) -> &'static str {
    match code_kind {
        CodeKind::Literal => {
            "Its words stand for a byte, for the length of a copy of earlier bytes, or for the \
             block's end."
        }
        CodeKind::Distance => {
            "A word of it follows each length, and says how far back the copy starts."
        }
        CodeKind::CodeLength => {
            "The header gives the other two codes by their lengths, and this code packs those \
             lengths."
        }
    }
}

/// How far a file's code is from the best for its counts.
pub fn tell_fit(code_kind: CodeKind, fit: Option<Fit>) -> String {
    let Some(fit) = fit else {
        return format!("This block holds no word of a {code_kind} code.");
    };
    let verdict = match fit.excess() {
        0 => "no code could do better".into(),
        excess => {
            let percent = rounded(100.0 * excess as f64 / fit.best as f64, 2);
            format!(
                "Huffman's for the same counts takes {}, so it is {excess} over ({percent}%)",
                fit.best
            )
        }
    };
    let words: u16 = fit.words_of_length.iter().sum();
    format!(
        "The {code_kind} code has {} and takes {}; {verdict}.",
        count_of(words, "word"),
        count_of(fit.bits, "bit")
    )
}

/// A field's bits as they are read: a code word, and then a number. Either may be empty.
pub fn word_and_number(trace: &Trace, field: &Field) -> (String, String) {
    let mut word = trace.bits(field);
    let number_bits = match field.meaning {
        FieldMeaning::Word { code_kind, symbol } => code_kind
            .span(symbol)
            .map_or(0, |span| span.extra_bits as usize),
        _ => word.len(),
    };
    let number = word.split_off(word.len() - number_bits);
    (word, number)
}

/// A few words, for a list.
pub fn name(field: &Field, charset: Charset) -> String {
    let value = field.value as usize;
    match field.meaning {
        FieldMeaning::IsFinal if value == 1 => "the last block".into(),
        FieldMeaning::IsFinal => "not the last block".into(),
        FieldMeaning::Kind => format!("type {}", BlockKind::VARIANTS[value]),
        FieldMeaning::StoredLength => count_of(value, "byte"),
        FieldMeaning::StoredCheck => "its complement".into(),
        FieldMeaning::StoredByte => {
            format!("byte {}", charset.label(&CodeKind::Literal.symbol(value)))
        }
        FieldMeaning::Count(code_kind) => {
            format!("{} {code_kind} symbols", value + code_kind.fewest_lengths())
        }
        FieldMeaning::LengthOf(symbol) => {
            format!(
                "{} has length {value}",
                charset.label(&CodeKind::CodeLength.symbol(symbol))
            )
        }
        FieldMeaning::Word { code_kind, symbol } => match (code_kind, symbol) {
            (CodeKind::Literal, ..END_OF_BLOCK) => {
                format!(
                    "the literal \"{}\"",
                    charset.label(&code_kind.symbol(symbol))
                )
            }
            (CodeKind::Literal, END_OF_BLOCK) => "end of the block".into(),
            (CodeKind::Literal, _) => format!("copy {value} bytes"),
            (CodeKind::Distance, _) => format!("from {value} back"),
            (CodeKind::CodeLength, 16) => format!("that length {value} times more"),
            (CodeKind::CodeLength, 17..) => format!("{value} unused symbols"),
            (CodeKind::CodeLength, _) => format!("next length is {value}"),
        },
    }
}

pub fn tell(trace: &Trace, field: &Field, charset: Charset) -> String {
    let (word, number) = word_and_number(trace, field);
    let name = name(field, charset);
    let FieldMeaning::Word { code_kind, symbol } = field.meaning else {
        let role = match field.meaning {
            FieldMeaning::Count(code_kind) => format!(
                " Add {}, the fewest that a header lists:",
                code_kind.fewest_lengths()
            ),
            FieldMeaning::LengthOf(_) => " The header's own code is given by its lengths:".into(),
            _ => " It means:".into(),
        };
        return format!(
            "A number comes low bit first, so {number} is {}.{role} {name}.",
            field.value
        );
    };
    let leaf = charset.label(&code_kind.symbol(symbol));
    let extra = match code_kind.span(symbol).filter(|span| span.extra_bits > 0) {
        Some(span) => {
            let added = field.value as usize - span.base;
            format!(
                " Its extra bits {number} come low bit first, and add {added} to {}.",
                span.base
            )
        }
        None => String::new(),
    };
    format!(
        "A code word comes high bit first: {word} leads down the {code_kind} tree to \
         {leaf}.{extra} It means: {name}."
    )
}
