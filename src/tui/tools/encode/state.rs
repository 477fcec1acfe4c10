//! A message, encoded as it is typed. The cursor picks the step of the encoding.

use std::sync::Arc;

use crate::huffman::{Origin, Solution, Splitter};
use crate::tui::action::Edit;
use crate::tui::outcome::Outcome;
use crate::tui::text_field::TextField;
use crate::walkthrough::EncodedMessage;
use crate::walkthrough::chapters::Encoding;

#[derive(Clone)]
pub struct Encoder {
    splitter: Arc<Splitter>,
    pub field: TextField,
    pub encoding: Encoding,
}

impl Encoder {
    pub fn new(solution: &Arc<Solution>, field: TextField) -> Self {
        let mut encoder = Self {
            splitter: Arc::new(Splitter::new(&solution.alphabet)),
            field,
            encoding: Encoding::new(solution, EncodedMessage::default()),
        };
        encoder.encode();
        encoder.follow_cursor();
        encoder
    }

    pub fn edit_message(&mut self, edits: &[Edit]) -> Outcome {
        let outcome = self.field.edit(edits);
        if edits.iter().any(Edit::changes_text) {
            self.encode();
        }
        self.follow_cursor();
        outcome
    }

    /// Until something is typed, the message is the source's own text.
    fn encode(&mut self) {
        let solution = &self.encoding.solution;
        let message = match (self.field.text(), solution.alphabet.origin) {
            ("", Origin::Counted(_)) => EncodedMessage::of_source(solution, usize::MAX),
            ("", Origin::Listed) => EncodedMessage::default(),
            (typed, _) => EncodedMessage::new(solution, self.splitter.split(typed.as_bytes())),
        };
        self.encoding = Encoding::new(solution, message);
    }

    fn follow_cursor(&mut self) {
        let cursor = self.field.cursor().start;
        let pieces = &self.encoding.message.pieces;
        self.encoding.written =
            pieces.partition_point(|encoded| encoded.piece.bytes.start < cursor);
    }
}
