//! A chapter of one step, in which nothing moves.

use crate::layout::{Charset, Sentence};
use crate::walkthrough::method_pane::MethodPane;
use crate::walkthrough::pseudocode::Pseudocode;
use crate::walkthrough::stage::Stage;
use crate::walkthrough::tape::Tape;
use crate::walkthrough::walk::{Chapter, StepPosition, Stride, Walkthrough};

pub trait Still: Clone + Send + Sync {
    fn chapter(&self) -> Chapter;

    fn stage(&self) -> Stage<'_>;

    fn method_pane(&self) -> MethodPane<'_> {
        MethodPane::Nothing
    }

    fn tell(&self, charset: Charset) -> Sentence;

    fn status(&self) -> &'static str;

    fn pseudocode(&self) -> Option<Pseudocode> {
        None
    }

    fn tape(&self, _charset: Charset) -> Option<Tape<'_>> {
        None
    }
}

#[derive(Clone)]
pub struct OneStep<S>(pub S);

impl<S: Still> Walkthrough for OneStep<S> {
    fn chapter(&self) -> Chapter {
        self.0.chapter()
    }

    fn step_count(&self) -> usize {
        1
    }

    fn longest_stride_at(&self, _step: usize) -> Stride {
        Stride::Merge
    }

    fn position(&self) -> StepPosition {
        StepPosition::after(0)
    }

    fn seek(&mut self, _to: StepPosition) {}

    fn stage(&self) -> Stage<'_> {
        self.0.stage()
    }

    fn method_pane(&self, _charset: Charset) -> MethodPane<'_> {
        self.0.method_pane()
    }

    fn tape(&self, charset: Charset) -> Option<Tape<'_>> {
        self.0.tape(charset)
    }

    fn narrate(&self, _stride: Stride, charset: Charset) -> Sentence {
        self.0.tell(charset)
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        self.0.pseudocode()
    }

    fn status(&self) -> String {
        self.0.status().into()
    }
}
