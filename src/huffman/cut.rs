//! Where one symbol of a text ends and the next begins.

use std::borrow::Cow;
use std::num::NonZeroU8;

use strum::{Display, VariantArray};
use unicode_segmentation::UnicodeSegmentation;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Unit {
    #[default]
    Char,
    Grapheme,
    Byte,
    /// The runs between words are symbols too.
    Word,
    /// What stands between white space, which is not coded.
    Token,
}

/// How many units, or listed symbols, are coded at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct BlockSize(NonZeroU8);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cut {
    pub unit: Unit,
    pub block: BlockSize,
}

impl Unit {
    /// Returns the text without what comes before its first symbol.
    pub fn trim_start(self, text: &str) -> &str {
        if self == Self::Token {
            text.trim_start()
        } else {
            text
        }
    }

    /// Returns how many there are in a block.
    pub fn count(self, block: &[u8]) -> usize {
        let Some(text) = str::from_utf8(block).ok().filter(|_| self != Self::Byte) else {
            return block.len();
        };
        let rests = std::iter::successors(Some(text), |rest| {
            Some(self.trim_start(&rest[self.first_len(rest)..]))
        });
        rests.take_while(|rest| !rest.is_empty()).count()
    }

    pub fn separator(self) -> &'static str {
        if self == Self::Token { " " } else { "" }
    }

    /// Returns the length in bytes of the unit that the text starts with.
    pub fn first_len(self, text: &str) -> usize {
        let mut graphemes = text.graphemes(true);
        match self {
            Self::Byte => text.len().min(1),
            Self::Char => text.chars().next().map_or(0, char::len_utf8),
            Self::Grapheme => graphemes.next().map_or(0, str::len),
            Self::Word => {
                let is_word = |grapheme: &str| grapheme.starts_with(char::is_alphanumeric);
                let in_word = is_word(text);
                graphemes
                    .take_while(|grapheme| is_word(grapheme) == in_word)
                    .map(str::len)
                    .sum()
            }
            Self::Token => text.find(char::is_whitespace).unwrap_or(text.len()),
        }
    }
}

impl BlockSize {
    pub const ONE: Self = Self(NonZeroU8::MIN);

    pub fn new(size: usize) -> Option<Self> {
        NonZeroU8::new(size.try_into().ok()?).map(Self)
    }

    /// Returns every size, from the smallest.
    pub fn all() -> impl Iterator<Item = Self> {
        (1..).map_while(Self::new)
    }

    pub fn get(self) -> usize {
        self.0.get().into()
    }
}

impl Default for BlockSize {
    fn default() -> Self {
        Self::ONE
    }
}

impl From<Unit> for Cut {
    fn from(unit: Unit) -> Self {
        Self {
            unit,
            block: BlockSize::ONE,
        }
    }
}

impl Cut {
    /// Returns the symbol that a trimmed text starts with, and the text after it. Not for bytes.
    pub fn split_first(self, text: &str) -> (Cow<'_, str>, &str) {
        let mut rest = text;
        for _ in 0..self.block.get() {
            match self.unit.trim_start(rest) {
                "" => break,
                next => rest = &next[self.unit.first_len(next)..],
            }
        }
        let symbol = &text[..text.len() - rest.len()];
        if self.unit == Unit::Token && self.block > BlockSize::ONE {
            return (
                Vec::from_iter(symbol.split_whitespace()).join(" ").into(),
                rest,
            );
        }
        (symbol.into(), rest)
    }
}
