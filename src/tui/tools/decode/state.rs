//! Bits, decoded as they are typed, and what a wrong one does to them.

use std::ops::Range;
use std::sync::Arc;

use crate::huffman::decode::{DecodedWord, Meaning, decode_message, follow};
use crate::huffman::lookup::LookupTable;
use crate::huffman::{Arity, Digit, Solution};
use crate::lesson::check::clash;
use crate::lesson::corruption::Corruption;
use crate::tui::action::Edit;
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::text_field::TextField;
use crate::walkthrough::{Role, Stage};

#[derive(Clone)]
pub struct Decoder {
    pub solution: Arc<Solution>,
    pub field: TextField,
    /// The digits as they were before any was flipped, or changed other than at the end.
    original: Arc<[Digit]>,
    pub decoded: Arc<Decoded>,
    /// This is `None` while it decodes by the tree.
    pub table: Option<Arc<LookupTable>>,
}

#[derive(Default)]
pub struct Decoded {
    pub digits: Vec<Digit>,
    /// Each word that was read comes with where it ends in `text`.
    pub words: Vec<(DecodedWord, usize)>,
    pub text: Vec<u8>,
    pub corruption: Option<Corruption>,
    /// What the whole words take, by the table.
    pub lookups: usize,
}

impl Decoder {
    pub fn new(solution: Arc<Solution>, field: TextField) -> Outcome<Self> {
        if let Some(clash) = clash(&solution) {
            return Err(ActionError::NotDecodable { clash });
        }
        let field = field.unless_beyond(solution.recipe.arity);
        let mut decoder = Self {
            solution,
            original: field.digits().into(),
            field,
            decoded: Arc::default(),
            table: None,
        };
        decoder.decode();
        Ok(decoder)
    }

    pub fn edit_digits(&mut self, edits: &[Edit]) -> Outcome {
        let outcome = self.field.edit_digits(edits, self.solution.recipe.arity);
        let digits = self.field.digits();
        if digits != self.decoded.digits {
            if self.field.cursor().is_empty() {
                self.original = digits.into();
            }
            self.decode();
        }
        outcome
    }

    pub fn flip(&mut self) -> Outcome {
        self.field.flip_digit(self.solution.recipe.arity)?;
        self.decode();
        Ok(())
    }

    /// Switches from the tree to a table, or back.
    pub fn switch(&mut self) -> Outcome {
        let Solution {
            code,
            recipe,
            figures,
            ..
        } = &*self.solution;
        if recipe.arity != Arity::BINARY {
            return Err(ActionError::LookupNotBinary);
        }
        if self.table.take().is_none() {
            let too_large = ActionError::LookupTooLarge {
                longest: figures.longest,
            };
            self.table = Some(LookupTable::of(code).ok_or(too_large)?.into());
        }
        self.decode();
        Ok(())
    }

    fn decode(&mut self) {
        let tree = self.solution.tree();
        let digits = self.field.digits();
        let mut words = Vec::new();
        let mut text = Vec::new();
        for decoded_word in decode_message(self.solution.forest(), &digits) {
            if let Meaning::Symbol(symbol) = decoded_word.meaning {
                self.solution.alphabet.append(&mut text, symbol);
            }
            words.push((decoded_word, text.len()));
        }
        let corruption = Corruption::between(tree, &self.original, &digits);
        let looks =
            |(decoded_word, _): &(DecodedWord, usize)| match (decoded_word.meaning, &self.table) {
                (Meaning::Symbol(_), Some(table)) => {
                    table.looks(&digits[decoded_word.digits.start..]).count()
                }
                _ => 0,
            };
        let lookups = words.iter().map(looks).sum();
        self.decoded = Arc::new(Decoded {
            lookups,
            digits,
            words,
            text,
            corruption,
        });
    }

    /// Returns the place of the reading that the cursor has last passed into.
    pub fn current(&self) -> Option<usize> {
        let cursor = self.field.cursor().start;
        self.decoded
            .words
            .partition_point(|(decoded_word, _)| decoded_word.digits.start < cursor)
            .checked_sub(1)
    }

    /// Returns the digits from the start of the current word on.
    pub fn digits_from_current(&self) -> Option<&[Digit]> {
        let (word, _) = &self.decoded.words[self.current()?];
        Some(&self.decoded.digits[word.digits.start..])
    }

    /// Returns the digits that are read wrongly, since one of them was flipped.
    pub fn damaged(&self) -> Range<usize> {
        let corruption = self.decoded.corruption.as_ref();
        corruption.map_or(0..0, |corruption| corruption.digits.clone())
    }

    /// Returns the stage with the walk from the root lit, as far as the cursor.
    pub fn lit_stage(&self) -> Stage<'_> {
        let mut stage = Stage::finished(&self.solution);
        let cursor = self.field.cursor().start;
        let decoded_word = self.current().map(|place| &self.decoded.words[place].0);
        let start = decoded_word.map_or(0, |decoded_word| decoded_word.digits.start);
        // Digits after the end of the message belong to no reading.
        let end = decoded_word.map_or(cursor, |decoded_word| decoded_word.digits.end.min(cursor));
        let node = follow(self.solution.tree(), &self.decoded.digits[start..end]);
        stage.light(node);
        if decoded_word.is_some_and(|decoded_word| {
            decoded_word.meaning == Meaning::DeadEnd && decoded_word.digits.end == cursor
        }) {
            stage.mark(node, Role::Wrong);
        }
        stage
    }
}
