//! What an adaptive code has sent in all, and the tree that it ends with.

use std::sync::Arc;

use super::transcript::{MOST_STEPPED, Transcript};
use crate::huffman::Weight;
use crate::huffman::adaptive::AdaptiveCode;
use crate::layout::{Charset, Sentence, count_of, sentence};
use crate::walkthrough::chapters::still::Still;
use crate::walkthrough::stage::Stage;
use crate::walkthrough::tape::Tape;
use crate::walkthrough::walk::Chapter;

#[derive(Clone)]
pub struct AllSent {
    pub adaptive: Arc<AdaptiveCode>,
    pub transcript: Arc<Transcript>,
}

impl Still for AllSent {
    fn chapter(&self) -> Chapter {
        Chapter::Adapt
    }

    fn stage(&self) -> Stage<'_> {
        Stage::finished(&self.adaptive.last)
    }

    fn tape(&self, charset: Charset) -> Option<Tape<'_>> {
        Some(self.transcript.tape(0..self.transcript.sent.len(), charset))
    }

    fn tell(&self, _charset: Charset) -> Sentence {
        let spellings = self.adaptive.spelling_bits;
        let ending = if self.adaptive.last.alphabet.sum() > self.transcript.sent.len() as Weight {
            format!("Only its first {MOST_STEPPED} symbols were stepped.")
        } else {
            "No tree was sent, and the text was read only once.".into()
        };
        sentence!(
            "The text took {}, of which {} spell out new symbols. {}",
            count_of(self.adaptive.bits(), "bit"),
            spellings.to_string(),
            ending
        )
    }

    fn status(&self) -> &'static str {
        "the result"
    }
}
