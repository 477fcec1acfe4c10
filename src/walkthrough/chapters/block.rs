//! One block of a compressed file. Step 0 is the start, and each later step reads one field.

use std::sync::Arc;

use crate::formats::dissection::{Bookmark, FieldView, NamedCode, OpenBlock};
use crate::layout::{Charset, Sentence};
use crate::walkthrough::method_pane::{Bits, MethodPane};
use crate::walkthrough::pseudocode::Pseudocode;
use crate::walkthrough::stage::Stage;
use crate::walkthrough::walk::{Chapter, StepPosition, Stride, Walkthrough};

#[derive(Clone)]
pub struct BlockWalk {
    pub block: Arc<dyn OpenBlock>,
    step: usize,
    /// The place of a code that was asked for, instead of the field's own.
    chosen: Option<usize>,
}

impl BlockWalk {
    pub fn new(block: Arc<dyn OpenBlock>, at: Bookmark) -> Self {
        let fields = 0..block.field_count();
        let step = match at {
            Bookmark::Start => 0,
            Bookmark::Byte(byte) => fields
                .take_while(|&nth| nth == 0 || block.field(nth).place <= (byte, 0))
                .count(),
            Bookmark::Fault => fields.end,
        };
        Self {
            block,
            step,
            chosen: None,
        }
    }

    /// Returns the field that has just been read.
    pub fn field(&self) -> Option<FieldView> {
        Some(self.block.field(self.step.checked_sub(1)?))
    }

    /// Returns what is wrong, once the stepping has come to it.
    pub fn fault(&self) -> Option<&str> {
        self.block
            .fault()
            .filter(|_| self.is_at_end() && self.chosen.is_none())
    }

    fn code_place(&self) -> usize {
        self.chosen
            .or_else(|| Some(self.field()?.code?.0))
            .unwrap_or(0)
    }

    /// The one on show.
    pub fn code(&self) -> &NamedCode {
        &self.block.codes()[self.code_place()]
    }

    /// The code stays on show until the next step.
    pub fn show_next_code(&mut self) {
        self.chosen = Some((self.code_place() + 1) % self.block.codes().len());
    }
}

impl Walkthrough for BlockWalk {
    fn chapter(&self) -> Chapter {
        Chapter::Block
    }

    fn step_count(&self) -> usize {
        1 + self.block.field_count()
    }

    fn longest_stride_at(&self, step: usize) -> Stride {
        if step == 0 || self.block.is_landmark(step - 1) {
            Stride::Merge
        } else {
            Stride::Operation
        }
    }

    fn position(&self) -> StepPosition {
        StepPosition::after(self.step)
    }

    fn seek(&mut self, to: StepPosition) {
        self.step = to.step;
        self.chosen = None;
    }

    fn stage(&self) -> Stage<'_> {
        let mut stage = Stage::finished(&self.code().solution);
        if let Some((place, Some(symbol))) = self.field().and_then(|field| field.code)
            && place == self.code_place()
        {
            stage.light(stage.forest.leaf(symbol));
        }
        stage
    }

    fn method_pane(&self, _charset: Charset) -> MethodPane<'_> {
        let (word, number) = self
            .field()
            .map_or((0..0, 0..0), |field| (field.word, field.number));
        // Its number in the file, counted back from the field, since a container may interrupt a stream.
        let place = self.field().unwrap_or_else(|| self.block.field(0));
        let first_offset = place.place.0.saturating_sub(place.word.start as u64 / 8);
        MethodPane::Bits(Bits {
            bytes: self.block.bytes(),
            first_offset,
            word,
            number,
            is_wrong: self.fault().is_some(),
        })
    }

    fn narrate(&self, _stride: Stride, charset: Charset) -> Sentence {
        let told = match (self.fault(), self.step.checked_sub(1), self.chosen) {
            (Some(fault), ..) => fault.into(),
            (None, Some(nth), None) => self.block.tell(nth, charset),
            (None, ..) => self.code().about.clone(),
        };
        told.into()
    }

    fn status(&self) -> String {
        format!("step {} of {}", self.step, self.last_step())
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        None
    }
}
