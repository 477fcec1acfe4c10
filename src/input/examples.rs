//! The built-in examples, which are data in `assets/examples.txt`.

use super::Draft;

#[derive(Clone, Debug)]
pub struct Example {
    pub name: &'static str,
    pub about: &'static str,
    pub draft: Draft,
}

/// The first is the default.
pub fn all() -> impl Iterator<Item = Example> {
    include_str!("../../assets/examples.txt").split("\n\n").skip(1).map(|paragraph| {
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

#[cfg(test)]
mod tests {
    use crate::huffman::Unit;
    use crate::input::Source;

    #[test]
    fn every_example_reads_without_a_notice() {
        for example in super::all() {
            let source = Source::from_draft(example.draft, Unit::Char).unwrap();
            assert!(source.alphabet.len() > 1 && source.notices.is_empty(), "{}", example.name);
        }
    }
}
