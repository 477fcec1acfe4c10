//! Keeping a label plain text in each markup language.

use std::fmt::Write;

fn replace_each(
    text: &str,
    replace: impl Fn(char, &mut String) -> Option<std::fmt::Result>,
) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        if replace(character, &mut escaped).is_none() {
            escaped.push(character);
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
    replace_each(text, |character, out| {
        (character.is_ascii_punctuation() && !"./".contains(character))
            .then(|| write!(out, "#{};", u32::from(character)))
    })
}

pub fn markdown(text: &str) -> String {
    replace_each(text, |character, out| {
        "\\`*_[]<>|&~$#"
            .contains(character)
            .then(|| write!(out, "\\{character}"))
    })
}

pub fn latex(text: &str) -> String {
    latex_spelling(text, |code| format!("U+{code:04X}"))
}

/// For a tree, which has planned for the width of each character and not of its code.
pub fn latex_narrow(text: &str) -> String {
    latex_spelling(text, |code| {
        format!(r"{{\normalfont\tiny\shortstack{{U+\\{code:04X}}}}}")
    })
}

/// Needs no package. The typewriter font has all of ASCII at its usual places, whatever the
/// encoding.
fn latex_spelling(text: &str, spell: fn(u32) -> String) -> String {
    replace_each(text, |character, out| {
        let code = u32::from(character);
        Some(match character {
            _ if character.is_ascii_alphanumeric() || " .,:;/()+=".contains(character) => {
                return None;
            }
            'Ð' | 'Þ' | 'ð' | 'þ' => write!(out, "{}", spell(code)),
            'À'..='ÿ' => return None,
            '␣' => write!(out, "\\textvisiblespace{{}}"),
            '…' => write!(out, "\\dots{{}}"),
            ..='~' => write!(out, "\\texttt{{\\symbol{{{code}}}}}"),
            // pdfLaTeX stops at a character that it lacks; the Unicode engines do not.
            _ => write!(
                out,
                "\\ifdefined\\Umathchar {character}\\else {}\\fi{{}}",
                spell(code)
            ),
        })
    })
}
