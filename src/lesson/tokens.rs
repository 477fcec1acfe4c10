//! The fields and code words of a DEFLATE block, in words.

use strum::VariantArray;

use super::totals::rounded;
use crate::deflate::read::{Fit, Meaning, Token, Trace};
use crate::deflate::{BlockKind, Book, END_OF_BLOCK};
use crate::layout::{Charset, count_of};

pub fn about(book: Book) -> &'static str {
    match book {
        Book::Literal => {
            "Its words stand for a byte, for the length of a copy of earlier bytes, or for the block's end."
        }
        Book::Distance => {
            "A word of it follows each length, and says how far back the copy starts."
        }
        Book::CodeLength => {
            "The header gives the other two codes by their lengths, and this code packs those lengths."
        }
    }
}

/// How far a file's code is from the best for its counts.
pub fn tell_fit(book: Book, fit: Option<Fit>) -> String {
    let Some(fit) = fit else {
        return format!("This block holds no word of a {book} code.");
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
        "The {book} code has {} and takes {}; {verdict}.",
        count_of(words, "word"),
        count_of(fit.bits, "bit")
    )
}

/// A token's bits as they are read: a code word, and then a number. Either may be empty.
pub fn word_and_number(trace: &Trace, token: &Token) -> (String, String) {
    let mut word = trace.bits(token);
    let number_bits = match token.meaning {
        Meaning::Word { book, symbol } => {
            book.span(symbol).map_or(0, |span| span.extra_bits as usize)
        }
        _ => word.len(),
    };
    let number = word.split_off(word.len() - number_bits);
    (word, number)
}

/// A few words, for a list.
pub fn name(token: &Token, charset: Charset) -> String {
    let value = token.value as usize;
    match token.meaning {
        Meaning::IsFinal => ["not the last block", "the last block"][value].into(),
        Meaning::Kind => format!("type {}", BlockKind::VARIANTS[value]),
        Meaning::StoredLength => count_of(value, "byte"),
        Meaning::StoredCheck => "its complement".into(),
        Meaning::StoredByte => format!("byte {}", charset.label(&Book::Literal.symbol(value))),
        Meaning::Count(book) => format!("{} {book} symbols", value + book.fewest_lengths()),
        Meaning::LengthOf(symbol) => {
            format!(
                "{} has length {value}",
                charset.label(&Book::CodeLength.symbol(symbol))
            )
        }
        Meaning::Word { book, symbol } => match (book, symbol) {
            (Book::Literal, ..END_OF_BLOCK) => {
                format!("the literal \"{}\"", charset.label(&book.symbol(symbol)))
            }
            (Book::Literal, END_OF_BLOCK) => "end of the block".into(),
            (Book::Literal, _) => format!("copy {value} bytes"),
            (Book::Distance, _) => format!("from {value} back"),
            (Book::CodeLength, 16) => format!("that length {value} times more"),
            (Book::CodeLength, 17..) => format!("{value} unused symbols"),
            (Book::CodeLength, _) => format!("next length is {value}"),
        },
    }
}

pub fn tell(trace: &Trace, token: &Token, charset: Charset) -> String {
    let (word, number) = word_and_number(trace, token);
    let name = name(token, charset);
    let Meaning::Word { book, symbol } = token.meaning else {
        let role = match token.meaning {
            Meaning::Count(book) => format!(
                " Add {}, the fewest that a header lists:",
                book.fewest_lengths()
            ),
            Meaning::LengthOf(_) => " The header's own code is given by its lengths:".into(),
            _ => " It means:".into(),
        };
        return format!(
            "A number comes low bit first, so {number} is {}.{role} {name}.",
            token.value
        );
    };
    let leaf = charset.label(&book.symbol(symbol));
    let extra = match book.span(symbol).filter(|span| span.extra_bits > 0) {
        Some(span) => {
            let added = token.value as usize - span.base;
            format!(
                " Its extra bits {number} come low bit first, and add {added} to {}.",
                span.base
            )
        }
        None => String::new(),
    };
    format!(
        "A code word comes high bit first: {word} leads down the {book} tree to {leaf}.{extra} It means: {name}."
    )
}
