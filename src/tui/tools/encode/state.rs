//! A message, encoded as it is typed.

use std::ops::Range;
use std::sync::Arc;

use crate::huffman::{Piece, Sample, Solution, Splitter};
use crate::layout::{Charset, Namer};
use crate::tui::text_field::TextField;
use crate::walkthrough::Stage;

pub struct CodedPiece {
    pub piece: Piece,
    /// This is empty for a symbol that has no code.
    pub bits: Range<usize>,
}

#[derive(Clone)]
pub struct Encoder {
    pub solution: Arc<Solution>,
    splitter: Arc<Splitter>,
    /// The bytes of the source's text that can be shown.
    sample_length: usize,
    pub field: TextField,
    pub encoded: Arc<Encoded>,
}

#[derive(Default)]
pub struct Encoded {
    pub pieces: Vec<CodedPiece>,
    pub bits: String,
    /// How many of the pieces have no code.
    pub uncoded: usize,
}

impl Encoder {
    pub fn new(solution: Arc<Solution>, field: TextField) -> Self {
        let splitter = Arc::new(Splitter::new(&solution.alphabet));
        let mut encoder = Self {
            sample_length: Sample::of(&solution.alphabet).map_or(0, |sample| sample.len()),
            solution,
            splitter,
            field,
            encoded: Arc::default(),
        };
        encoder.encode();
        encoder
    }

    /// Returns what is typed or, until something is, the source's own text.
    pub fn message(&self) -> &[u8] {
        match self.field.text() {
            "" => &self.solution.alphabet.text.bytes()[..self.sample_length],
            typed => typed.as_bytes(),
        }
    }

    pub fn encode(&mut self) {
        let mut encoded = Encoded::default();
        for piece in self.splitter.split(self.message()) {
            let start = encoded.bits.len();
            match piece
                .symbol
                .as_ref()
                .ok()
                .and_then(|&id| self.solution.code.word(id))
            {
                Some(word) => encoded.bits.push_str(word.as_str()),
                None => encoded.uncoded += 1,
            }
            let bits = start..encoded.bits.len();
            encoded.pieces.push(CodedPiece { piece, bits });
        }
        self.encoded = Arc::new(encoded);
    }

    /// Returns the place of the piece that the cursor has last passed into.
    pub fn current(&self) -> Option<usize> {
        let cursor = self.field.cursor().start;
        self.encoded
            .pieces
            .partition_point(|coded| coded.piece.bytes.start < cursor)
            .checked_sub(1)
    }

    /// Returns the size of the message in a code whose words all have one length.
    pub fn fixed_size(&self) -> usize {
        self.encoded.pieces.len() * self.solution.figures.fixed_length
    }

    pub fn label(&self, piece: &Piece, charset: Charset) -> String {
        match &piece.symbol {
            Ok(symbol) => Namer::new(self.solution.forest(), charset).symbol(*symbol),
            Err(unknown) => charset.label(unknown),
        }
    }

    /// Returns the stage with the path of the current symbol lit.
    pub fn lit_stage(&self) -> Stage<'_> {
        let mut stage = Stage::finished(&self.solution);
        if let Some(place) = self.current()
            && let Ok(symbol) = self.encoded.pieces[place].piece.symbol
        {
            stage.light(stage.forest.leaf(symbol));
        }
        stage
    }
}
