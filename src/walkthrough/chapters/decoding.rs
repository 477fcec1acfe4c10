//! Decoding bits by the tree. Step 0 is the start, and each later step follows one edge.

use std::sync::Arc;

use super::encoding::{MessageOrigin, turn};
use super::still::Still;
use crate::huffman::decode::{DecodedWord, Meaning, follow};
use crate::huffman::{Arity, Digit, NodeId, Origin, Solution, Weight, Word};
use crate::layout::{Charset, Namer, Sentence, count_of, sentence};
use crate::walkthrough::{
    Chapter, DecodedMessage, MethodPane, Pseudocode, Role, Stage, StepPosition, Stride, Walkthrough,
};
use crate::wording::totals::digit_name;

#[derive(Clone)]
pub struct Decoding {
    pub solution: Arc<Solution>,
    pub message: Arc<DecodedMessage>,
    /// This many digits have been read, which is also the step.
    pub read: usize,
}

impl Decoding {
    /// The solution's code must be prefix-free.
    pub fn new(solution: &Arc<Solution>, digits: Vec<Digit>) -> Self {
        Self {
            solution: solution.clone(),
            message: Arc::new(DecodedMessage::new(solution, digits)),
            read: 0,
        }
    }

    pub fn current_word(&self) -> Option<&DecodedWord> {
        self.message.word_after(self.read)
    }

    /// Returns the digits of the current word so far. Those after the end of the message belong to
    /// no word.
    fn path(&self) -> &[Digit] {
        self.current_word().map_or(&[], |word| {
            &self.message.digits[word.digits.start..word.digits.end.min(self.read)]
        })
    }

    fn node(&self) -> Option<NodeId> {
        follow(self.solution.tree(), self.path())
    }

    fn is_at_dead_end(&self) -> bool {
        self.current_word()
            .is_some_and(|word| word.meaning == Meaning::DeadEnd && word.digits.end == self.read)
    }

    fn digit_name(&self) -> &'static str {
        digit_name(self.solution.recipe.arity)
    }

    fn tell_start(&self) -> Sentence {
        let digit = self.digit_name();
        sentence!(
            "Now read the {}s back. Nothing marks where a code ends, so start at the root, and let \
             each {} choose a branch until a leaf is reached.",
            digit,
            digit
        )
    }

    /// Says where the latest digit has led, if one has been read.
    pub fn tell_edge(&self, namer: Namer) -> Option<Sentence> {
        let (&last, node) = self.path().last().zip(self.node())?;
        let way = if self.solution.recipe.arity == Arity::BINARY {
            turn(last)
        } else {
            "down"
        };
        let digit = &Word::from_iter([last]);
        Some(match namer.forest.tree.symbol(node) {
            _ if self.is_at_dead_end() => sentence!("This {} leads nowhere in the tree.", digit),
            Some(symbol) => sentence!(
                "{} leads {}, to the leaf {}. Write it, and go back to the root.",
                digit,
                way,
                namer.mention_symbol(symbol)
            ),
            None => sentence!(
                "{} leads {}, not yet to a leaf: {} {} waiting for the rest of a code.",
                digit,
                way,
                count_of(self.path().len(), self.digit_name()),
                if self.path().len() == 1 { "is" } else { "are" }
            ),
        })
    }

    /// Says why the decoder may stop, once it is at a leaf.
    fn reason(&self) -> Option<Sentence> {
        self.solution.tree().symbol(self.node()?)?;
        let path = Word::from_iter(self.path().iter().copied());
        Some(sentence!(
            "Nothing hangs below a leaf, so no other code can start with {}.",
            &path
        ))
    }
}

impl Walkthrough for Decoding {
    fn chapter(&self) -> Chapter {
        Chapter::Decode
    }

    fn step_count(&self) -> usize {
        1 + self.message.digits.len()
    }

    fn longest_stride_at(&self, step: usize) -> Stride {
        if self.message.is_cut_after(step) {
            Stride::Merge
        } else {
            Stride::Operation
        }
    }

    fn position(&self) -> StepPosition {
        StepPosition::after(self.read)
    }

    fn seek(&mut self, to: StepPosition) {
        self.read = to.step;
    }

    fn stage(&self) -> Stage<'_> {
        let mut stage = Stage::finished(&self.solution);
        stage.paths.extend(self.node());
        stage.mark(
            self.node(),
            if self.is_at_dead_end() {
                Role::Wrong
            } else {
                Role::New
            },
        );
        stage
    }

    fn method_pane(&self, _charset: Charset) -> MethodPane<'_> {
        MethodPane::Decoding {
            message: &self.message,
            read: self.read,
        }
    }

    fn narrate(&self, _stride: Stride, charset: Charset) -> Sentence {
        match self.tell_edge(self.stage().namer(charset)) {
            Some(edge) => edge.then(self.reason()),
            None => self.tell_start(),
        }
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        None
    }

    fn status(&self) -> String {
        format!(
            "{} {} of {}",
            self.digit_name(),
            self.read,
            self.last_step()
        )
    }
}

/// The end of the chapter, which says why the decoding has worked.
#[derive(Clone)]
pub struct ReadBack(pub Decoding, pub MessageOrigin);

impl Still for ReadBack {
    fn chapter(&self) -> Chapter {
        Chapter::Decode
    }

    fn stage(&self) -> Stage<'_> {
        Stage::finished(&self.0.solution)
    }

    fn method_pane(&self) -> MethodPane<'_> {
        MethodPane::Decoded(&self.0.message)
    }

    fn tell(&self, _charset: Charset) -> Sentence {
        let alphabet = &self.0.solution.alphabet;
        let what = match alphabet.origin {
            _ if self.1 == MessageOrigin::Given => "message",
            Origin::Counted(_) if alphabet.sum() > self.0.message.words.len() as Weight => "start",
            Origin::Counted(_) => "text",
            Origin::Listed => "message",
        };
        sentence!(
            "The {} is back. Every symbol is a leaf, so no code is the start of another: the code \
             is prefix-free, and the {}s can be cut in only one way.",
            what,
            self.0.digit_name()
        )
    }

    fn status(&self) -> &'static str {
        "decoded"
    }
}
