//! A sentence that knows what its parts stand for, so that each can look as it does in the panes.

use std::fmt;

use super::shorten;
use crate::huffman::{NodeId, SymbolId, Word};

/// A longer code word would swamp a sentence, and is cut short.
const LONGEST_WORD: usize = 32;

/// Makes a [`Sentence`] as `format!` makes a string. Each `{}` takes the next argument, which is
/// anything that converts into a sentence.
macro_rules! sentence {
    ($template:literal $(, $part:expr)* $(,)?) => {
        $crate::layout::Sentence::fill($template, [$($crate::layout::Sentence::from($part)),*])
    };
}
pub(crate) use sentence;

/// What a part of a sentence stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Referent {
    Nothing,
    Node(NodeId),
    Symbol(SymbolId),
    /// The digits of a code word.
    Digits,
    /// A piece of the user's text.
    Quotation,
    /// A key to press.
    Key,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sentence {
    pub parts: Vec<(String, Referent)>,
}

impl Sentence {
    pub fn naming(text: impl Into<String>, referent: Referent) -> Self {
        Self {
            parts: vec![(text.into(), referent)],
        }
    }

    /// This is the body of [`sentence!`].
    pub fn fill<const N: usize>(template: &str, fillings: [Self; N]) -> Self {
        debug_assert_eq!(template.matches("{}").count(), N, "{template}");
        let mut fillings = fillings.into_iter();
        let mut parts = Vec::new();
        for between in template.split("{}") {
            parts.push((between.into(), Referent::Nothing));
            parts.extend(fillings.next().unwrap_or_default().parts);
        }
        Self { parts }
    }

    /// Adds another sentence after a space, if there is one.
    pub fn then(self, next: Option<impl Into<Self>>) -> Self {
        match next {
            Some(next) => sentence!("{} {}", self, next.into()),
            None => self,
        }
    }

    /// Returns "a, b and c".
    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        let mut items = Vec::from_iter(items);
        let last = items.pop().unwrap_or_default();
        match items
            .into_iter()
            .reduce(|list, item| sentence!("{}, {}", list, item))
        {
            Some(others) => sentence!("{} and {}", others, last),
            None => last,
        }
    }
}

impl From<String> for Sentence {
    fn from(text: String) -> Self {
        Self::naming(text, Referent::Nothing)
    }
}

impl From<&str> for Sentence {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<usize> for Sentence {
    fn from(number: usize) -> Self {
        number.to_string().into()
    }
}

impl From<&Word> for Sentence {
    fn from(word: &Word) -> Self {
        Self::naming(brief_word(word), Referent::Digits)
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.parts
            .iter()
            .try_for_each(|(text, _)| formatter.write_str(text))
    }
}

pub fn brief_word(word: &Word) -> String {
    shorten(word.as_str(), LONGEST_WORD)
}

#[cfg(test)]
mod tests {

    #[test]
    fn a_text_that_looks_like_a_gap_is_not_filled_again() {
        assert_eq!(sentence!("{} and {}.", "{}", 2).to_string(), "{} and 2.");
    }
}
