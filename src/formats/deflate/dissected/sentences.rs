//! The fields and code words of a DEFLATE block, in words.

use strum::VariantArray;

use crate::formats::deflate::format::{BlockKind, CodeKind, END_OF_BLOCK};
use crate::formats::deflate::read::{Check, Field, FieldMeaning};
use crate::formats::format::FieldLine;
use crate::huffman::Word;
use crate::layout::{Charset, count_of};

/// Returns a field's bits as they are read: a code word, and then a number. Either may be empty.
fn word_and_number(field: &Field) -> (Word, Word) {
    let length = field.word_length();
    (
        field.bits().take(length).collect(),
        field.bits().skip(length).collect(),
    )
}

/// A symbol by its number in RFC 1951 and by what it stands for.
fn symbol_name(code_kind: CodeKind, symbol: usize, charset: Charset) -> String {
    format!(
        "{code_kind} symbol {symbol} ({})",
        charset.label(&code_kind.symbol(symbol))
    )
}

/// Returns a few words, for a list.
fn name(field: &Field, charset: Charset) -> String {
    let value = field.value as usize;
    match field.meaning {
        FieldMeaning::IsFinal if value == 1 => "the last block".into(),
        FieldMeaning::IsFinal => "not the last block".into(),
        FieldMeaning::Kind => format!(
            "type {}",
            BlockKind::VARIANTS
                .get(value)
                .map_or("3, which is reserved".into(), BlockKind::to_string)
        ),
        FieldMeaning::Padding => "padding to a whole byte".into(),
        FieldMeaning::StoredLength => count_of(value, "byte"),
        FieldMeaning::StoredCheck => "its complement".into(),
        FieldMeaning::StoredByte => {
            format!("byte {}", charset.label(&CodeKind::Literal.symbol(value)))
        }
        FieldMeaning::Count(code_kind) => {
            format!("{} {code_kind} symbols", value + code_kind.fewest_lengths())
        }
        FieldMeaning::LengthOf(symbol) => format!(
            "{} has length {value}",
            symbol_name(CodeKind::CodeLength, symbol.into(), charset)
        ),
        FieldMeaning::Lengths {
            symbol,
            owner,
            first,
        } => {
            let first = symbol_name(owner, first.into(), charset);
            match symbol {
                ..16 => format!("{first} has length {value}"),
                16 => format!("{value} symbols from {first} on repeat the last length"),
                17.. => format!("{value} symbols from {first} on are unused"),
            }
        }
        FieldMeaning::Word { code_kind, symbol } => match (code_kind, usize::from(symbol)) {
            (CodeKind::Literal, literal @ ..END_OF_BLOCK) => format!(
                "the literal \"{}\"",
                charset.label(&code_kind.symbol(literal))
            ),
            (CodeKind::Literal, END_OF_BLOCK) => "end of the block".into(),
            (_, symbol) if code_kind.span(symbol).is_none() => "nothing".into(),
            (CodeKind::Literal, _) => format!("copy {value} bytes"),
            (CodeKind::Distance | CodeKind::CodeLength, _) => format!("from {value} back"),
        },
        FieldMeaning::NoWord(code_kind) => format!("no code word of the {code_kind} code"),
        FieldMeaning::Unfinished => "unfinished".into(),
        FieldMeaning::Signature => "the signature of a zip data descriptor".into(),
        FieldMeaning::Check(Check::Crc) => format!("CRC-32 {value:08x}"),
        FieldMeaning::Check(Check::Adler) => format!("Adler-32 {value:08x}"),
        FieldMeaning::Check(Check::Length) => format!("{} of data", count_of(value, "byte")),
    }
}

pub fn tell(field: &Field, charset: Charset) -> String {
    let (word, number) = word_and_number(field);
    let name = name(field, charset);
    let Some((code_kind, symbol)) = field.word() else {
        let role = match field.meaning {
            FieldMeaning::Padding => return "The rest of this byte is padding.".into(),
            FieldMeaning::Signature => return format!("This is {name}."),
            FieldMeaning::Check(_) => {
                return format!("After the stream comes a check of its data: {name}.");
            }
            FieldMeaning::Count(code_kind) => format!(
                "Add {}, the fewest that a header lists:",
                code_kind.fewest_lengths()
            ),
            FieldMeaning::LengthOf(_) => "The header's own code is given by its lengths:".into(),
            _ => "It means:".into(),
        };
        return format!(
            "A number comes low bit first, so {number} is {}. {role} {name}.",
            field.value
        );
    };
    let leaf = charset.label(&code_kind.symbol(symbol));
    let extra = match code_kind.span(symbol).filter(|span| span.extra_bits > 0) {
        Some(span) => format!(
            " Its extra bits {number}, low bit first, add {} to {}.",
            field.value as usize - span.base,
            span.base
        ),
        None => String::new(),
    };
    format!("The code {word} leads down the {code_kind} tree to {leaf}.{extra} It means: {name}.")
}

/// `output` counts the bytes that came before the field.
pub fn line(field: &Field, output: u64, charset: Charset) -> FieldLine {
    let (word, number) = word_and_number(field);
    FieldLine {
        place: field.place,
        word,
        number,
        symbol: field.word().map(|(_, symbol)| symbol as u64),
        meaning: name(field, charset),
        output: field.is_data().then_some(output),
    }
}
