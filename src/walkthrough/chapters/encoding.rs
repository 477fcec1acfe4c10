//! Encoding a message. Step 0 is the start, and each later step writes the code of one symbol.

use std::cmp::Ordering;
use std::sync::Arc;

use crate::huffman::{Arity, Origin, Solution, SymbolId};
use crate::layout::{Charset, Namer, Sentence, count_of, sentence};
use crate::walkthrough::{
    Chapter, EncodedMessage, MethodPane, Pseudocode, Stage, StepPosition, Stride, Walkthrough,
};
use crate::wording::totals::{digit_name, unit_name};

/// A longer path is not spelled out turn by turn.
const MOST_TURNS_TOLD: usize = 6;
/// Once two codes stand side by side, the reader may wonder how they are told apart.
const STEP_THAT_LOOKS_AHEAD: usize = 2;

/// Whose message a chapter is about.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MessageOrigin {
    Source,
    Given,
}

#[derive(Clone)]
pub struct Encoding {
    pub solution: Arc<Solution>,
    pub message: Arc<EncodedMessage>,
    /// This many symbols have been written, which is also the step.
    pub written: usize,
    pub subject: MessageOrigin,
}

impl Encoding {
    pub fn new(solution: &Arc<Solution>, message: EncodedMessage) -> Self {
        Self {
            solution: solution.clone(),
            message: Arc::new(message),
            written: 0,
            subject: MessageOrigin::Source,
        }
    }

    /// Returns the place in the message of the symbol that has just been written.
    pub fn current(&self) -> Option<usize> {
        self.written.checked_sub(1)
    }

    fn current_symbol(&self) -> Option<SymbolId> {
        self.message.pieces[self.current()?]
            .piece
            .symbol
            .as_ref()
            .ok()
            .copied()
    }

    fn tell_start(&self) -> Sentence {
        let unit = unit_name(&self.solution.alphabet);
        match self.solution.alphabet.origin {
            _ if self.subject == MessageOrigin::Given => sentence!(
                "Now encode another message: write the code of each {} in turn.",
                unit
            ),
            Origin::Counted(_) => sentence!(
                "Now encode the text: write the code of each {} in turn.",
                unit
            ),
            Origin::Listed => sentence!(
                "Now encode a short message of these symbols: write the code of each {} in turn.",
                unit
            ),
        }
    }

    /// Says how the current symbol's code is found.
    pub fn tell_path(&self, namer: Namer) -> Sentence {
        let Some((symbol, word)) = self
            .current_symbol()
            .and_then(|symbol| Some((symbol, self.solution.code.word(symbol)?)))
        else {
            return "This symbol has no code, so it cannot be written.".into();
        };
        let turns = if self.solution.recipe.arity == Arity::BINARY && word.len() <= MOST_TURNS_TOLD
        {
            format!(": {}", Vec::from_iter(word.digits().map(turn)).join(", "))
        } else {
            String::new()
        };
        sentence!(
            "To write {}, go from the root to its leaf{}. That is {}.",
            namer.mention_symbol(symbol),
            turns,
            word
        )
    }

    fn remark(&self) -> Option<String> {
        let Solution {
            code,
            recipe,
            figures,
            ..
        } = &*self.solution;
        let length = code.length(self.current_symbol()?);
        let digits = count_of(length, digit_name(recipe.arity));
        match length.cmp(&figures.fixed_length) {
            _ if !self.solution.is_huffman() => None,
            _ if self.written == STEP_THAT_LOOKS_AHEAD => {
                Some("No mark is needed where a code ends. Decoding will show why.".into())
            }
            Ordering::Less => Some(format!("It is common, so it takes only {digits}.")),
            Ordering::Greater => Some(format!("It is rare, so its {digits} are seldom needed.")),
            Ordering::Equal => None,
        }
    }
}

/// Returns the way that a bit goes in the drawing of a tree.
pub fn turn(bit: u8) -> &'static str {
    if bit == 0 { "left" } else { "right" }
}

impl Walkthrough for Encoding {
    fn chapter(&self) -> Chapter {
        Chapter::Encode
    }

    fn step_count(&self) -> usize {
        1 + self.message.pieces.len()
    }

    fn longest_stride_at(&self, _step: usize) -> Stride {
        Stride::Merge
    }

    fn position(&self) -> StepPosition {
        StepPosition::after(self.written)
    }

    fn seek(&mut self, to: StepPosition) {
        self.written = to.step;
    }

    fn stage(&self) -> Stage<'_> {
        let mut stage = Stage::finished(&self.solution);
        stage.light(
            self.current_symbol()
                .and_then(|symbol| stage.forest.leaf(symbol)),
        );
        stage
    }

    fn method_pane(&self, _charset: Charset) -> MethodPane<'_> {
        MethodPane::Encoding {
            message: &self.message,
            written: self.written,
        }
    }

    fn narrate(&self, _stride: Stride, charset: Charset) -> Sentence {
        match self.written {
            0 => self.tell_start(),
            1.. => self
                .tell_path(self.stage().namer(charset))
                .then(self.remark()),
        }
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        None
    }

    fn status(&self) -> String {
        format!(
            "{} {} of {}",
            unit_name(&self.solution.alphabet),
            self.written,
            self.last_step()
        )
    }
}
