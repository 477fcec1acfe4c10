//! Bits, decoded as they are typed, and what a wrong one does to them.

use std::ops::Range;
use std::sync::Arc;

use crate::huffman::corruption::Corruption;
use crate::huffman::decode::Meaning;
use crate::huffman::lookup::LookupTable;
use crate::huffman::{Arity, Digit, Solution};
use crate::lesson::check::clash;
use crate::tui::action::Edit;
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::text_field::TextField;
use crate::walkthrough::DecodedMessage;
use crate::walkthrough::chapters::Decoding;

#[derive(Clone)]
pub struct Decoder {
    pub field: TextField,
    /// The cursor picks the step of the decoding.
    pub decoding: Decoding,
    /// The digits as they were before any was flipped, or changed other than at the end.
    original: Arc<[Digit]>,
    pub corruption: Option<Arc<Corruption>>,
    /// This is `None` while it decodes by the tree.
    pub table: Option<Arc<LookupTable>>,
    /// The whole words take this many look-ups in the table, and this many steps down the tree.
    pub lookups_and_steps: (usize, usize),
}

impl Decoder {
    pub fn new(solution: &Arc<Solution>, field: TextField) -> Outcome<Self> {
        if let Some(clash) = clash(solution) {
            return Err(ActionError::NotDecodable { clash });
        }
        let field = field.unless_beyond(solution.recipe.arity);
        let mut decoder = Self {
            original: field.digits().into(),
            field,
            decoding: Decoding::new(solution, Vec::new()),
            corruption: None,
            table: None,
            lookups_and_steps: (0, 0),
        };
        decoder.decode();
        Ok(decoder)
    }

    pub fn solution(&self) -> &Arc<Solution> {
        &self.decoding.solution
    }

    pub fn edit_digits(&mut self, edits: &[Edit]) -> Outcome {
        let outcome = self
            .field
            .edit_digits(edits, self.decoding.solution.recipe.arity);
        let digits = self.field.digits();
        if digits != self.decoding.message.digits {
            if self.field.cursor().is_empty() {
                self.original = digits.into();
            }
            self.decode();
        }
        self.decoding.read = self.field.cursor().start;
        outcome
    }

    pub fn flip(&mut self) -> Outcome {
        self.field.flip_digit(self.decoding.solution.recipe.arity)?;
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
        } = &*self.decoding.solution;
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
        self.decoding = Decoding::new(self.solution(), self.field.digits());
        self.decoding.read = self.field.cursor().start;
        let DecodedMessage { digits, words, .. } = &*self.decoding.message;
        self.corruption =
            Corruption::between(self.solution().tree(), &self.original, digits).map(Arc::new);
        if let Some(table) = &self.table {
            let whole = words
                .iter()
                .filter(|(word, _)| matches!(word.meaning, Meaning::Symbol(_)));
            self.lookups_and_steps = (
                whole
                    .clone()
                    .map(|(word, _)| table.looks(&digits[word.digits.start..]).count())
                    .sum(),
                whole.map(|(word, _)| word.digits.len()).sum(),
            );
        }
    }

    /// Returns the digits from the start of the current word on.
    pub fn digits_from_current(&self) -> Option<&[Digit]> {
        Some(&self.decoding.message.digits[self.decoding.current_word()?.digits.start..])
    }

    /// Returns the digits that are read wrongly, since one of them was flipped.
    pub fn damaged(&self) -> Range<usize> {
        self.corruption
            .as_ref()
            .map_or(0..0, |corruption| corruption.digits.clone())
    }
}
