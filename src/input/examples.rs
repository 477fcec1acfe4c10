//! The built-in examples, which are data in `assets/examples.txt`.

use super::framing::Framing;
use super::given_code::{GivenCode, Naming};
use super::{Draft, Place, Source};
use crate::huffman::methods::canonical_code;
use crate::huffman::{Symbol, Unit, Word};

const WELL_FORMED: &str = "the examples are well formed, as a test shows";

pub struct Example {
    pub name: &'static str,
    pub about: &'static str,
    pub content: Content,
}

pub enum Content {
    Source(Draft),
    /// The example is somebody's code, which has no weights.
    Code(WrittenCode),
}

/// A code as the examples' file has it. Its words are made only when they are wanted.
pub enum WrittenCode {
    Words(&'static str),
    Lengths(&'static str),
}

impl WrittenCode {
    pub fn read(&self) -> GivenCode {
        let words = match self {
            Self::Words(list) => listed_words(list),
            Self::Lengths(runs) => canonical_words(runs),
        };
        words.and_then(code_of).expect(WELL_FORMED)
    }
}

/// The first is the default.
pub fn all() -> impl Iterator<Item = Example> {
    let paragraphs = include_str!("../../assets/examples.txt")
        .split("\n\n")
        .skip(1);
    paragraphs.map(|paragraph| parse(paragraph).expect(WELL_FORMED))
}

pub fn named(name: &str) -> Option<Example> {
    all().find(|example| example.name == name)
}

fn parse(paragraph: &'static str) -> Option<Example> {
    let mut lines = paragraph.lines().map(|line| line.split_once(": "));
    let (name, about) = lines.next()??;
    let content = match lines.next()?? {
        ("text", text) => Content::Source(Draft::Text(text.into())),
        ("weights", list) => Content::Source(Draft::Weights(list.into())),
        ("code", list) => Content::Code(WrittenCode::Words(list)),
        ("lengths", runs) => Content::Code(WrittenCode::Lengths(runs)),
        _ => return None,
    };
    Some(Example {
        name,
        about,
        content,
    })
}

fn code_of(words: Vec<(Symbol, Word)>) -> Option<GivenCode> {
    let placed = (1..)
        .zip(words)
        .map(|(item, (symbol, word))| (Place::Item(item), symbol, word));
    GivenCode::new(placed.collect(), Naming::ByUs, "").ok()
}

fn listed_words(list: &str) -> Option<Vec<(Symbol, Word)>> {
    let item = |item: &str| {
        let (name, word) = item.split_once('=')?;
        Some((name.into(), Word::from_bits(word)?))
    };
    list.split(' ').map(item).collect()
}

fn canonical_words(runs: &str) -> Option<Vec<(Symbol, Word)>> {
    let mut lengths = Vec::new();
    for run in runs.split(' ') {
        let (length, times) = run.split_once('*').unwrap_or((run, "1"));
        lengths.extend(std::iter::repeat_n(
            length.parse::<u8>().ok()?,
            times.parse().ok()?,
        ));
    }
    let symbol = |number: usize| {
        Symbol::numbered(number as u32, Unit::Byte, true)
            .unwrap_or_else(|| number.to_string().as_str().into())
    };
    let code = canonical_code(&lengths);
    Some(
        code.words()
            .map(|(id, word)| (symbol(id.index()), word.clone()))
            .collect(),
    )
}

/// Nobody typed it, so it has no draft to go on with.
pub fn default_source() -> Source {
    let first = match all().next().map(|example| example.content) {
        Some(Content::Source(draft)) => Source::from_draft(draft, Framing::default()).ok(),
        Some(Content::Code(_)) | None => None,
    };
    Source {
        draft: None,
        ..first.expect(WELL_FORMED)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_example_reads_without_a_notice() {
        for Example { name, content, .. } in all() {
            let (symbols, notices) = match content {
                Content::Source(draft) => {
                    let source = Source::from_draft(draft, Framing::default()).unwrap();
                    (source.alphabet.len(), source.notices)
                }
                Content::Code(written) => {
                    let code = written.read();
                    (code.len(), code.notices)
                }
            };
            assert!(symbols > 1 && notices.is_empty(), "{name}");
        }
    }
}
