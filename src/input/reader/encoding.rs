//! Bytes into text.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1253};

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
/// where the symbols are mostly beyond ASCII it is shown them run together, and as a list of
/// letters is no language, it is asked once for each region, and the answers are weighed as tables.
fn guess_code_page(bytes: &[u8]) -> &'static Encoding {
    // Of equally good answers, the first wins.
    const REGIONS: [Option<&[u8]>; 7] = [
        Some(b"ru"),
        Some(b"gr"),
        None,
        Some(b"cn"),
        Some(b"jp"),
        Some(b"kr"),
        Some(b"tw"),
    ];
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
    let unhinted = detector.guess(None, Utf8Detection::Deny);
    if is_latin {
        return unhinted;
    }
    let answers = REGIONS.map(|region| detector.guess(region, Utf8Detection::Deny));
    let candidates = answers
        .into_iter()
        .take(1)
        .chain([WINDOWS_1251])
        .chain(answers)
        .chain([WINDOWS_1253, GBK]);
    candidates
        .rev()
        .max_by_key(|encoding| evidence_for(encoding, bytes))
        .unwrap_or(unhinted)
}

/// The fields are in order of importance.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Evidence {
    /// Two letters in every cell are more likely one character of two bytes.
    lone_symbols: usize,
    /// Greek and Cyrillic share their bytes, but few tables lack the first letter of their
    /// alphabet.
    has_first_letter: bool,
}

fn evidence_for(encoding: &'static Encoding, bytes: &[u8]) -> Evidence {
    // Each of the encodings of two bytes has its everyday characters below this first byte.
    const RARE_FROM: u8 = 0xD8;
    let (text, _) = encoding.decode_without_bom_handling(bytes);
    let is_everyday = |run: &str| {
        encoding.is_single_byte()
            || encoding
                .encode(run)
                .0
                .first()
                .is_some_and(|&first| first < RARE_FROM)
    };
    let runs = text.split(|character: char| character.is_ascii());
    Evidence {
        lone_symbols: runs
            .filter(|run| run.chars().count() == 1 && *run != "\u{fffd}" && is_everyday(run))
            .count(),
        has_first_letter: text.contains(['а', 'А', 'α', 'Α']),
    }
}

/// By its name on the web, or as Python and Windows spell it.
pub fn encoding_named(name: &str) -> Option<&'static Encoding> {
    let joined = name.to_lowercase().replace(['-', '_', ' '], "");
    let usual = match joined.as_str() {
        "utf8sig" => "utf-8",
        "utf16" | "utf16le" => "utf-16le",
        "cp874" => "windows-874",
        "cp932" => "shift_jis",
        "cp936" | "ms936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        "macroman" => "macintosh",
        other => other,
    };
    [name, &name.replace('_', "-"), usual]
        .into_iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()))
}
