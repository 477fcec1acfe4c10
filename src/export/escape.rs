//! Keeping a label plain text in each markup language.

use crate::layout::cell::LATEX_SIGNS;

/// A character for which `replace` gives nothing stays as it is.
fn replace_each(text: &str, replace: impl Fn(char) -> Option<String>) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match replace(character) {
            Some(replacement) => escaped.push_str(&replacement),
            None => escaped.push(character),
        }
    }
    escaped
}

pub fn xml(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// Graphviz reads entities even in a plain label.
pub fn dot(text: &str) -> String {
    text.replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
}

pub fn mermaid(text: &str) -> String {
    replace_each(text, |character| {
        (character.is_ascii_punctuation() && !"./".contains(character))
            .then(|| format!("#{};", u32::from(character)))
    })
}

pub fn markdown(text: &str) -> String {
    replace_each(text, |character| {
        "\\`*_[]<>|&~$#"
            .contains(character)
            .then(|| format!("\\{character}"))
    })
}

pub fn latex(text: &str) -> String {
    latex_spelling(text, |code| format!("U+{code:04X}"))
}

/// Escapes one of our own sentences, in which an apostrophe or a hyphen inside a word is no symbol.
pub fn latex_prose(text: &str) -> String {
    let mut escaped = String::new();
    for (at, character) in text.char_indices() {
        let is_in_word = text[..at].ends_with(char::is_alphanumeric)
            && text[at..].chars().nth(1).is_some_and(char::is_alphabetic);
        match character {
            '\'' | '-' if is_in_word => escaped.push(character),
            _ => escaped += &latex(character.encode_utf8(&mut [0; 4])),
        }
    }
    escaped
}

/// Escapes a label of a tree, which has planned for the width of each character and not of its
/// code.
pub fn latex_narrow(text: &str) -> String {
    latex_spelling(text, |code| {
        format!(r"{{\normalfont\tiny\shortstack{{U+\\{code:04X}}}}}")
    })
}

/// Needs no package. The typewriter font has all of ASCII at its usual places, whatever the
/// encoding.
fn latex_spelling(text: &str, spell: fn(u32) -> String) -> String {
    replace_each(text, |character| {
        let code = u32::from(character);
        Some(match character {
            _ if character.is_ascii_alphanumeric() || " .,:;/()+=".contains(character) => {
                return None;
            }
            'Ð' | 'Þ' | 'ð' | 'þ' => spell(code),
            'À'..='ÿ' => return None,
            _ if let Some(&(_, name)) =
                LATEX_SIGNS.iter().find(|&&(sign, _)| sign == character) =>
            {
                name.into()
            }
            ..='~' => format!("\\texttt{{\\symbol{{{code}}}}}"),
            // pdfLaTeX stops at a character that it lacks, and the Unicode engines leave it out.
            _ => format!(
                r"\ifdefined\Umathchar \iffontchar\font{code} {character}\else {number}\fi\else {number}\fi{{}}",
                number = spell(code)
            ),
        })
    })
}

/// Returns a literal of the text's UTF-8 bytes. Two question marks could start a trigraph.
pub fn c_string(text: &str) -> String {
    let byte = |byte: u8| match byte {
        b'"' | b'\\' | b'?' => format!("\\{}", char::from(byte)),
        b' '..=b'~' => char::from(byte).into(),
        _ => format!("\\{byte:03o}"),
    };
    format!("\"{}\"", String::from_iter(text.bytes().map(byte)))
}

pub fn python_string(text: &str) -> String {
    let character = |character: char| match character {
        '"' | '\\' | '\n' | '\t' | '\r' => character.escape_default().to_string(),
        ' '..='~' => character.into(),
        ..='\u{ffff}' => format!("\\u{:04x}", u32::from(character)),
        _ => format!("\\U{:08x}", u32::from(character)),
    };
    format!("\"{}\"", String::from_iter(text.chars().map(character)))
}
