//! One block of a compressed file. Step 0 is the start, and each later step reads one field.

use std::sync::Arc;

use crate::formats::{Bookmark, FieldView, Finding, NamedCode, OpenBlock, Output, Tile};
use crate::layout::{Charset, Sentence};
use crate::walkthrough::method_pane::{Bits, MethodPane};
use crate::walkthrough::pseudocode::Pseudocode;
use crate::walkthrough::stage::{Role, Stage, WordsShown};
use crate::walkthrough::walk::{Chapter, StepPosition, Stride, Walkthrough};

#[derive(Clone)]
pub struct BlockWalk {
    pub block: Arc<dyn OpenBlock>,
    step: usize,
    /// The place of a code that was asked for, instead of the field's own.
    chosen: Option<usize>,
    /// What is wrong shows at this step.
    finding: Option<(usize, Finding)>,
}

/// Returns the step that reads a field, or `None` if it is in another part of a long block.
fn step_of(block: &dyn OpenBlock, field: Bookmark) -> Option<usize> {
    let count = block.field_count();
    match field {
        Bookmark::Start => Some(0),
        Bookmark::At(place) => {
            let step = (0..count)
                .take_while(|&nth| block.field(nth).place <= place)
                .count();
            (step > 0 && (step < count || !block.is_partial())).then_some(step)
        }
        Bookmark::Tile(tile) => {
            let own = (0..count).find(|&nth| block.tile(nth) == Some(tile));
            let earlier = || (0..count).rfind(|&nth| block.tile(nth) < Some(tile));
            own.or_else(earlier).map(|nth| nth + 1)
        }
        Bookmark::Last => (!block.is_partial()).then_some(count),
    }
}

impl BlockWalk {
    /// `finding` is what is wrong in this block.
    pub fn new(block: Arc<dyn OpenBlock>, at: Bookmark, finding: Option<Finding>) -> Self {
        Self {
            step: step_of(&*block, at).unwrap_or(0),
            chosen: None,
            finding: finding
                .and_then(|finding| Some((step_of(&*block, finding.spot?.field)?, finding))),
            block,
        }
    }

    /// Returns the field that has just been read.
    pub fn field(&self) -> Option<FieldView> {
        Some(self.block.field(self.step.checked_sub(1)?))
    }

    /// Returns the tile that the field lies in, if the block codes a picture.
    pub fn tile(&self) -> Option<Tile> {
        self.block.tile(self.step.checked_sub(1)?)
    }

    /// Returns what is wrong, once the stepping has come to it.
    pub fn finding(&self) -> Option<&Finding> {
        let (step, finding) = self.finding.as_ref()?;
        (*step == self.step && self.chosen.is_none()).then_some(finding)
    }

    pub fn output(&self) -> Output<'_> {
        self.block.output(self.step)
    }

    fn code_place(&self) -> usize {
        self.chosen
            .or_else(|| Some(self.field()?.focus?.code))
            .unwrap_or(0)
    }

    /// Returns the code that is on show.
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
        let focus = self.field().and_then(|field| field.focus);
        let node = focus
            .filter(|focus| focus.code == self.code_place())
            .and_then(|focus| focus.node);
        match self.block.nodes_known(self.step) {
            Some(size) => {
                stage.forest.size = size;
                stage.words = WordsShown::GrowingRight;
                stage.total = None;
                stage.mark(node, Role::New);
                stage.paths.extend(node);
            }
            None => stage.light(node),
        }
        stage
    }

    fn method_pane(&self, _charset: Charset) -> MethodPane<'_> {
        let (word, number) = self
            .field()
            .map_or((0..0, 0..0), |field| (field.word, field.number));
        // Its number in the file, counted back from the field, since a container may interrupt a stream.
        let first = || (self.block.field_count() > 0).then(|| self.block.field(0));
        let first_offset = self.field().or_else(first).map_or(0, |field| {
            field.place.byte.saturating_sub(field.word.start as u64 / 8)
        });
        MethodPane::Bits(Bits {
            bytes: self.block.bytes(),
            stuffed: self.block.stuffed_bytes(),
            order: self.block.bit_order(),
            first_offset,
            word,
            number,
            is_wrong: self.finding().is_some(),
        })
    }

    fn narrate(&self, _stride: Stride, charset: Charset) -> Sentence {
        let told = match (self.finding(), self.step.checked_sub(1), self.chosen) {
            (Some(finding), ..) => charset.safe(&finding.sentences).into_owned(),
            (None, Some(nth), None) if self.is_at_end() && self.block.is_partial() => {
                let way_on = match self.tile() {
                    Some(_) => "close this and open it again from the map",
                    None => "go to its offset from the list",
                };
                let told = self.block.tell(nth, charset);
                format!("{told} No more steps are held; for the rest, {way_on}.")
            }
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
