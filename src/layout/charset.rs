//! The one place where a user's text is made safe to show.

use std::borrow::Cow;

use unicode_bidi::{BidiClass, bidi_class};
use unicode_properties::{GeneralCategoryGroup as Group, UnicodeGeneralCategory};
use unicode_width::UnicodeWidthChar;

use crate::huffman::Symbol;

/// Which characters a destination can show as they are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Charset {
    Ascii,
    /// A grid of cells, where a character that joins or reorders its neighbours would move a
    /// border.
    #[default]
    Terminal,
    /// Typeset text, where only what is invisible needs a label.
    Document,
}

impl Charset {
    /// Returns a symbol as a table or a tree shows it: never blank, and never a control character.
    pub fn label(self, symbol: &Symbol) -> String {
        let Symbol::Text(text) = symbol else {
            return symbol.name().into();
        };
        if text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            return text.as_str().into();
        }
        let mut characters = text.chars();
        match (characters.next(), characters.next()) {
            (Some(' '), None) if self == Self::Ascii => "SP".into(),
            (Some(lone), None)
                if !matches!(lone, ' ' | '\n' | '\t' | '\r') && !self.shows_alone(lone) =>
            {
                format!("U+{:04X}", u32::from(lone))
            }
            // The mark for a space must not pass for a space.
            _ => self
                .safe(text)
                .replace('␣', "<U+2423>")
                .replace(' ', if self == Self::Ascii { "\\s" } else { "␣" }),
        }
    }

    /// Returns running text with every character that cannot be shown spelled out.
    pub fn safe(self, text: &str) -> Cow<'_, str> {
        if text.chars().all(|character| self.shows(character)) {
            return text.into();
        }
        let mut safe = String::new();
        for character in text.chars() {
            match character {
                '\n' => safe.push_str("\\n"),
                '\t' => safe.push_str("\\t"),
                '\r' => safe.push_str("\\r"),
                _ if self.shows(character) => safe.push(character),
                _ => safe.push_str(&spelled_out(character)),
            }
        }
        safe.into()
    }

    /// Says whether a character could command a terminal or reorder a line, even from inside a data
    /// file.
    pub fn is_hazard(character: char) -> bool {
        let is_bidi_control = matches!(
            character,
            '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}'
        );
        is_bidi_control || character.is_control() && !matches!(character, '\n' | '\t' | '\r')
    }

    fn shows_alone(self, character: char) -> bool {
        character.is_ascii_graphic()
            || self.shows(character) && character.width() != Some(0) && character != '␣'
    }

    fn shows(self, character: char) -> bool {
        if character.is_ascii() || self == Self::Ascii {
            return matches!(character, ' '..='~');
        }
        match (character.general_category_group(), self) {
            (Group::Other | Group::Separator, _) => false,
            (_, Self::Document) => true,
            (group, _) => group != Group::Mark && keeps_to_its_cells(character),
        }
    }

    /// Respells our own lines, arrows and signs, if the destination lacks them.
    pub fn spell(self, text: &str) -> Cow<'_, str> {
        if self != Self::Ascii || text.is_ascii() {
            return text.into();
        }
        let mut ascii = String::new();
        for character in text.chars() {
            match ascii_for(character) {
                Some(spelling) => ascii.push_str(spelling),
                None if character.is_ascii() => ascii.push(character),
                None => ascii.push_str(&self.safe(character.encode_utf8(&mut [0; 4]))),
            }
        }
        ascii.into()
    }
}

/// Writes a character by its number, for running text.
pub fn spelled_out(character: char) -> String {
    format!("<U+{:04X}>", u32::from(character))
}

fn keeps_to_its_cells(character: char) -> bool {
    let joins = matches!(character,
        '\u{1100}'..='\u{11FF}' | '\u{A960}'..='\u{A97F}' // Hangul jamo
        | '\u{0D4E}' | '\u{0E33}' | '\u{0EB3}' | '\u{FF9E}' | '\u{FF9F}' // letters that cluster like marks
        | '\u{1F1E6}'..='\u{1F1FF}' // halves of flags
        | '\u{1F3FB}'..='\u{1F3FF}' // skin tones
    );
    let reorders = matches!(
        bidi_class(character),
        BidiClass::R | BidiClass::AL | BidiClass::AN
    );
    matches!(character.width(), Some(1 | 2)) && !joins && !reorders
}

/// Whatever is drawn rather than written keeps its width of one cell.
fn ascii_for(character: char) -> Option<&'static str> {
    Some(match character {
        '─' | '╸' | '−' | '–' => "-",
        '━' => "=",
        '┄' => ".",
        '│' | '┊' => "|",
        '┃' | '▐' => "#",
        // A plus beside a weight would read as a sum.
        '┌' | '↗' | '↙' => "/",
        '┐' => "\\",
        '└' | '┘' | '┴' | '┬' | '├' | '┤' | '┼' | '╭' | '╮' | '╰' | '╯' => {
            "+"
        }
        '┏' | '┓' | '┗' | '┛' | '┻' | '┳' | '┣' | '┫' | '╋' | '●' => "*",
        '■' => "o",
        '…' => "~",
        '·' => ".",
        '÷' => "/",
        '×' | '✗' => "x",
        '✓' => "+",
        '▸' | '▶' | '›' => ">",
        '◀' | '‹' => "<",
        '▲' | '↑' => "^",
        '▼' | '↓' => "v",
        '→' => "->",
        '←' => "<-",
        '≤' => "<=",
        '≥' => ">=",
        '′' => "'",
        '²' => "^2",
        '₂' => "2",
        'Σ' => "sum",
        '⌈' => "ceil(",
        '⌊' => "floor(",
        '⌉' | '⌋' => ")",
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_invisible_or_unruly_is_spelled_out() {
        let cases = [
            (" ", "␣", "SP"),
            ("\r\n", "\\r\\n", "\\r\\n"),
            (", ", ",␣", ",\\s"),
            ("␣", "U+2423", "U+2423"),
            ("\x1b", "U+001B", "U+001B"),
            ("\u{202e}", "U+202E", "U+202E"),
            ("e\u{301}", "e<U+0301>", "e<U+0301>"),
            ("☀\u{fe0f}", "☀<U+FE0F>", "<U+2600><U+FE0F>"),
            ("\u{ff9e}", "U+FF9E", "U+FF9E"),
            ("א", "U+05D0", "U+05D0"),
            ("山", "山", "U+5C71"),
        ];
        for (text, on_terminal, in_ascii) in cases {
            assert_eq!(Charset::Terminal.label(&text.into()), on_terminal);
            assert_eq!(Charset::Ascii.label(&text.into()), in_ascii);
        }
    }

    #[test]
    fn a_document_keeps_accents_and_right_to_left_text() {
        assert_eq!(
            ["e\u{301}", "א", "\u{301}"].map(|text| Charset::Document.label(&text.into())),
            ["e\u{301}", "א", "U+0301"]
        );
    }
}
