//! Bits, decoded as they are typed, and what a wrong one does to them.

use std::sync::Arc;

use crate::huffman::decode::{Meaning, Reading, decode, follow};
use crate::huffman::{Digit, Solution, Word};
use crate::lesson::corruption::Corruption;
use crate::tui::action::Edit;
use crate::tui::app::Outcome;
use crate::tui::app::field::Field;
use crate::walkthrough::{Role, Stage};

pub struct Decoder {
    solution: Arc<Solution>,
    pub field: Field,
    digits: Vec<Digit>,
    /// The digits as they were before any was flipped, or changed other than at the end.
    original: Vec<Digit>,
    /// Each reading, and where it ends in `text`.
    pub readings: Vec<(Reading, usize)>,
    pub text: Vec<u8>,
    pub corruption: Option<Corruption>,
}

impl Decoder {
    /// Digits left over from a code of more branches are dropped.
    pub fn new(solution: Arc<Solution>, field: Field) -> Self {
        let is_valid = field
            .text()
            .chars()
            .all(|digit| digit.is_digit(solution.recipe.arity.get() as u32));
        let (digits, original, readings, text, corruption) = Default::default();
        let field = if is_valid { field } else { Field::default() };
        let mut decoder = Self {
            solution,
            field,
            digits,
            original,
            readings,
            text,
            corruption,
        };
        decoder.decode(false);
        decoder
    }

    pub fn edit(&mut self, edit: Edit) -> Outcome {
        if self.field.edit_digits(edit, self.solution.recipe.arity)? {
            let is_at_end = self.field.cursor().is_empty();
            self.decode(!is_at_end);
        }
        Ok(())
    }

    /// Flips the digit under the cursor, or the last one.
    pub fn flip(&mut self) -> Outcome {
        let last = self
            .digits
            .len()
            .checked_sub(1)
            .ok_or("There is no bit to flip yet.")?;
        let mut digits = self.digits.clone();
        let at = self.field.cursor().start.min(last);
        digits[at] = (digits[at] + 1) % self.solution.recipe.arity.get() as Digit;
        self.field
            .overwrite(digits.into_iter().collect::<Word>().to_string());
        self.decode(true);
        Ok(())
    }

    fn decode(&mut self, is_damage: bool) {
        let tree = self.solution.tree();
        let alphabet = &self.solution.alphabet;
        self.digits = self
            .field
            .text()
            .bytes()
            .map(|digit| digit - b'0')
            .collect();
        if !is_damage {
            self.original = self.digits.clone();
        }
        self.corruption = Corruption::between(tree, &self.original, &self.digits);
        (self.readings, self.text) = Default::default();
        for reading in decode(tree, &self.digits) {
            if let Meaning::Symbol(symbol) = reading.meaning {
                self.text.extend(alphabet.symbol(symbol).bytes());
            }
            self.readings.push((reading, self.text.len()));
        }
    }

    /// The place of the reading that the cursor has last passed into.
    pub fn current(&self) -> Option<usize> {
        let cursor = self.field.cursor().start;
        self.readings
            .partition_point(|(reading, _)| reading.digits.start < cursor)
            .checked_sub(1)
    }

    /// Lights the walk from the root as far as the cursor.
    pub fn mark(&self, stage: &mut Stage) {
        let cursor = self.field.cursor().start;
        let reading = self.current().map(|place| &self.readings[place].0);
        let node = follow(
            self.solution.tree(),
            &self.digits[reading.map_or(0, |it| it.digits.start)..cursor],
        );
        stage.light(node);
        if reading.is_some_and(|reading| {
            reading.meaning == Meaning::DeadEnd && reading.digits.end == cursor
        }) {
            stage.mark(node, Role::Wrong);
        }
    }
}
