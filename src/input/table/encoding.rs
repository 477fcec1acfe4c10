//! Bytes into text.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::TableError;

const SAMPLE: usize = 1 << 20;

pub fn decode<'a>(
    bytes: &'a [u8],
    given: Option<&'static Encoding>,
    notices: &mut Vec<String>,
) -> Result<Cow<'a, str>, TableError> {
    let (encoding, bytes) = match Encoding::for_bom(bytes) {
        Some((encoding, mark)) => (encoding, &bytes[mark..]),
        None => {
            let encoding = given.unwrap_or_else(|| guess(bytes));
            if encoding != UTF_8 && given.is_none() {
                notices.push(format!(
                    "the table is not UTF-8; it is read as {} (--encoding says otherwise)",
                    encoding.name()
                ));
            }
            (encoding, bytes)
        }
    };
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(bytes)
        .ok_or(TableError::NotText)?;
    // One NUL may be a symbol.
    if text.matches('\0').nth(1).is_some() {
        return Err(TableError::NotText);
    }
    Ok(if text.contains('\n') {
        text
    } else {
        text.replace('\r', "\n").into()
    })
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // A table is mostly digits and separators, whose other half in UTF-16 is zero.
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let is_often_zero = |half| {
        sample
            .iter()
            .skip(half)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
            > 1 + sample.len() / 8
    };
    match (is_often_zero(0), is_often_zero(1)) {
        (true, false) => UTF_16BE,
        (false, true) => UTF_16LE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => guess_code_page(sample),
    }
}

/// The detector judges letters by their neighbours, of which a lone symbol in a row has none. So
/// where the symbols are mostly beyond ASCII it is shown them run together, and as a list of letters
/// is no language, it is told to lean to Cyrillic, the commonest of those alphabets.
fn guess_code_page(bytes: &[u8]) -> &'static Encoding {
    let count = |wanted: fn(&u8) -> bool| bytes.iter().filter(|byte| wanted(byte)).count();
    let is_latin = count(u8::is_ascii_alphabetic) >= count(|byte| !byte.is_ascii());
    let text: Vec<_> = bytes
        .iter()
        .copied()
        .filter(|&byte| is_latin || byte >= b'@')
        .chain([b' '; 2])
        .collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&text, true);
    detector.guess((!is_latin).then_some(b"ru"), Utf8Detection::Deny)
}
