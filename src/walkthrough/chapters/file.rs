//! The whole file, as bytes. A step is one part of it.

use std::sync::{Arc, OnceLock};

use crate::formats::storage::{COUNT_BITS, FilePart, StoredFile};
use crate::huffman::Solution;
use crate::layout::{Charset, Sentence, count_of};
use crate::walkthrough::method_pane::MethodPane;
use crate::walkthrough::pseudocode::Pseudocode;
use crate::walkthrough::stage::Stage;
use crate::walkthrough::walk::{Chapter, StepPosition, Stride, Walkthrough};

#[derive(Clone)]
pub struct Filing {
    solution: Arc<Solution>,
    parts: Vec<FilePart>,
    /// Few step this far, so it is made when asked for.
    file: Arc<OnceLock<Option<StoredFile>>>,
    step: usize,
}

impl Filing {
    /// The tree must be one that can be flattened. `None` unless the whole text was kept.
    pub fn new(solution: &Arc<Solution>) -> Option<Self> {
        solution.alphabet.text.whole()?;
        let mut parts = vec![
            FilePart::Header,
            FilePart::Count,
            FilePart::Payload,
            FilePart::Padding,
        ];
        if solution.alphabet.end().is_some() {
            parts.retain(|&part| part != FilePart::Count);
        }
        Some(Self {
            solution: solution.clone(),
            parts,
            file: Arc::default(),
            step: 0,
        })
    }

    fn file(&self) -> Option<&StoredFile> {
        self.file
            .get_or_init(|| StoredFile::of(&self.solution))
            .as_ref()
    }
}

impl Walkthrough for Filing {
    fn chapter(&self) -> Chapter {
        Chapter::Store
    }

    fn step_count(&self) -> usize {
        self.parts.len()
    }

    fn longest_stride_at(&self, _step: usize) -> Stride {
        Stride::Merge
    }

    fn position(&self) -> StepPosition {
        StepPosition::after(self.step)
    }

    fn seek(&mut self, to: StepPosition) {
        self.step = to.step;
    }

    fn stage(&self) -> Stage<'_> {
        Stage::finished(&self.solution)
    }

    fn method_pane(&self, _charset: Charset) -> MethodPane<'_> {
        let part = self.parts[self.step];
        self.file()
            .map_or(MethodPane::Nothing, |file| MethodPane::File { file, part })
    }

    fn narrate(&self, _stride: Stride, _charset: Charset) -> Sentence {
        let Some(&StoredFile { size, .. }) = self.file() else {
            return "This text is too long for its count to be stored.".into();
        };
        let padding = count_of(size.padding(), "bit");
        let told = match self.parts[self.step] {
            FilePart::Header => format!(
                "A file is made of bytes, so the bits are packed eight at a time. First comes the header, which holds the tree: {}.",
                count_of(size.header, "bit")
            ),
            FilePart::Count => format!(
                "Spare bits in the last byte would decode as symbols too, so the file says how many symbols there are: {}, written in {COUNT_BITS} bits.",
                self.solution.alphabet.sum()
            ),
            FilePart::Payload if size.count == 0 => format!(
                "Then comes the payload, the encoded text: {}, ending with the code of EOF. Without that, or a count of the symbols, the padding after it would decode as symbols too.",
                count_of(size.payload, "bit")
            ),
            FilePart::Payload => format!(
                "Then comes the payload, which is the encoded text: {}.",
                count_of(size.payload, "bit")
            ),
            FilePart::Padding if size.padding() == 0 => format!(
                "The last byte happens to be full, so there is no padding. {}",
                size.outcome()
            ),
            FilePart::Padding => format!(
                "The last byte is filled up with {padding} of padding. {}",
                size.outcome()
            ),
        };
        told.into()
    }

    fn pseudocode(&self) -> Option<Pseudocode> {
        None
    }

    fn status(&self) -> String {
        format!("the {}", self.parts[self.step])
    }
}
