//! The built-in examples, which are data in `assets/examples.txt`.

use super::framing::Framing;
use super::{Draft, Source};

#[derive(Clone, Debug)]
pub struct Example {
    pub name: &'static str,
    pub about: &'static str,
    pub draft: Draft,
}

/// The first is the default.
pub fn all() -> impl Iterator<Item = Example> {
    include_str!("../../assets/examples.txt")
        .split("\n\n")
        .skip(1)
        .map(|paragraph| {
            let parsed = || {
                let mut lines = paragraph.lines().map(|line| line.split_once(": "));
                let (name, about) = lines.next()??;
                let draft = match lines.next()?? {
                    ("text", text) => Draft::Text(text.into()),
                    ("weights", list) => Draft::Weights(list.into()),
                    _ => return None,
                };
                Some(Example { name, about, draft })
            };
            parsed().expect("the examples are well formed, as a test shows")
        })
}

/// Nobody typed it, so it has no draft to go on with.
pub fn default_source() -> Source {
    let first = all()
        .next()
        .and_then(|example| Source::from_draft(example.draft, Framing::default()).ok());
    Source {
        draft: None,
        ..first.unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_example_reads_without_a_notice() {
        for example in super::all() {
            let source = Source::from_draft(example.draft, Framing::default()).unwrap();
            assert!(
                source.alphabet.len() > 1 && source.notices.is_empty(),
                "{}",
                example.name
            );
        }
    }
}
