//! A message, encoded as it is typed.

use std::ops::Range;
use std::sync::Arc;

use crate::huffman::{Piece, Solution, Splitter, SymbolId};
use crate::tui::action::Edit;
use crate::tui::app::Outcome;
use crate::tui::app::field::Field;

pub struct CodedPiece {
    pub token: Piece,
    /// Empty for a symbol that has no code.
    pub bits: Range<usize>,
}

pub struct Encoder {
    solution: Arc<Solution>,
    splitter: Splitter,
    pub field: Field,
    pub pieces: Vec<CodedPiece>,
    pub bits: String,
    pub uncoded: usize,
}

impl Encoder {
    pub fn new(solution: Arc<Solution>, field: Field) -> Self {
        let splitter = Splitter::new(&solution.alphabet);
        let (pieces, bits, uncoded) = Default::default();
        let mut encoder = Self {
            solution,
            splitter,
            field,
            pieces,
            bits,
            uncoded,
        };
        encoder.encode();
        encoder
    }

    pub fn edit(&mut self, edit: Edit) -> Outcome {
        if self.field.edit(edit)? {
            self.encode();
        }
        Ok(())
    }

    fn encode(&mut self) {
        (self.pieces, self.bits, self.uncoded) = Default::default();
        for token in self.splitter.split(self.field.text().as_bytes()) {
            let start = self.bits.len();
            match token
                .symbol
                .as_ref()
                .ok()
                .and_then(|&id| self.solution.code.word(id))
            {
                Some(word) => self.bits.push_str(word.as_str()),
                None => self.uncoded += 1,
            }
            self.pieces.push(CodedPiece {
                token,
                bits: start..self.bits.len(),
            });
        }
    }

    /// The place of the piece that the cursor has last passed into.
    pub fn current(&self) -> Option<usize> {
        let cursor = self.field.cursor().start;
        self.pieces
            .partition_point(|piece| piece.token.bytes.start < cursor)
            .checked_sub(1)
    }

    pub fn current_symbol(&self) -> Option<SymbolId> {
        self.pieces[self.current()?]
            .token
            .symbol
            .as_ref()
            .ok()
            .copied()
    }
}
