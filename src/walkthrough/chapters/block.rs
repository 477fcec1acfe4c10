//! One block of a compressed file. Step 0 is the start, and each later step reads one field.

use std::ops::Range;
use std::sync::Arc;

use strum::VariantArray;

use crate::deflate::read::{Block, Field, FieldMeaning, Trace};
use crate::deflate::{CodeKind, END_OF_BLOCK};
use crate::huffman::Solution;
use crate::layout::Charset;
use crate::lesson::fields::{tell, tell_fit, word_and_number};
use crate::walkthrough::Chapter;
use crate::walkthrough::{Bits, Listing, Position, Stage, Stride, Walkthrough, Working};

#[derive(Clone)]
pub struct BlockWalk {
    block: Arc<Block>,
    trace: Arc<Trace>,
    /// By [`CodeKind`].
    codes: Vec<Arc<Solution>>,
    step: usize,
    /// A code that was asked for, in place of the field's own.
    chosen: Option<CodeKind>,
}

impl BlockWalk {
    pub fn new(mut block: Block) -> Self {
        let solve = |&kind: &CodeKind| Arc::new(block.usage(kind).solution(kind));
        Self {
            codes: CodeKind::VARIANTS.iter().map(solve).collect(),
            trace: Arc::new(block.trace.take().unwrap_or_default()),
            block: Arc::new(block),
            step: 0,
            chosen: None,
        }
    }

    /// The field that has just been read.
    pub fn field(&self) -> Option<&Field> {
        self.field_at(self.step)
    }

    fn field_at(&self, step: usize) -> Option<&Field> {
        self.trace.fields.get(step.checked_sub(1)?)
    }

    /// The code on show.
    pub fn code_kind(&self) -> CodeKind {
        let own = self.field().and_then(word_of).map(|(kind, _)| kind);
        self.chosen.or(own).unwrap_or(CodeKind::Literal)
    }

    /// With its counts as the weights.
    pub fn code(&self) -> &Arc<Solution> {
        &self.codes[self.code_kind() as usize]
    }

    /// Until the next step.
    pub fn show_code(&mut self, kind: CodeKind) {
        self.chosen = Some(kind);
    }

    /// All that the block has yielded so far, and the part of it that this step added.
    pub fn output(&self) -> (&[u8], Range<usize>) {
        let yielded = |step| {
            self.field_at(step)
                .map_or(0, |field| field.yielded as usize)
        };
        let new = yielded(self.step.saturating_sub(1))..yielded(self.step);
        (&self.trace.output[..new.end], new)
    }
}

/// The code that a field belongs to, and the symbol of it that the field is about.
fn word_of(field: &Field) -> Option<(CodeKind, usize)> {
    match field.meaning {
        FieldMeaning::Word { code_kind, symbol } => Some((code_kind, symbol)),
        FieldMeaning::LengthOf(symbol) => Some((CodeKind::CodeLength, symbol)),
        FieldMeaning::IsFinal
        | FieldMeaning::Kind
        | FieldMeaning::StoredLength
        | FieldMeaning::StoredCheck
        | FieldMeaning::StoredByte
        | FieldMeaning::Count(_) => None,
    }
}

fn is_data(field: &Field) -> bool {
    field.meaning == FieldMeaning::StoredByte
        || word_of(field).is_some_and(|(kind, _)| kind != CodeKind::CodeLength)
}

fn starts_match(field: &Field) -> bool {
    word_of(field).is_some_and(|(kind, symbol)| kind == CodeKind::Literal && symbol > END_OF_BLOCK)
}

impl Walkthrough for BlockWalk {
    fn chapter(&self) -> Chapter {
        Chapter::Block
    }

    fn step_count(&self) -> usize {
        1 + self.trace.fields.len()
    }

    fn longest_stride_at(&self, step: usize) -> Stride {
        let Some(field) = self.field_at(step) else {
            return Stride::Merge;
        };
        let starts_data = is_data(field) && !self.field_at(step - 1).is_some_and(is_data);
        if starts_data || starts_match(field) {
            Stride::Merge
        } else {
            Stride::Operation
        }
    }

    fn position(&self) -> Position {
        Position::after(self.step)
    }

    fn seek(&mut self, to: Position) {
        self.step = to.step;
        self.chosen = None;
    }

    fn stage(&self) -> Stage<'_> {
        let mut stage = Stage::finished(self.code());
        let usage = self.block.usage(self.code_kind());
        // A damaged header may have declared no code at all.
        if let Some((kind, symbol)) = self.field().and_then(word_of)
            && kind == self.code_kind()
            && usage.lengths.get(symbol).is_some_and(|&length| length > 0)
        {
            stage.light(stage.forest.leaf(usage.id(symbol)));
        }
        stage
    }

    fn working(&self, _charset: Charset) -> Working<'_> {
        let mut bits = Bits {
            bytes: &self.trace.bytes,
            word: 0..0,
            number: 0..0,
        };
        if let Some(field) = self.field() {
            let (word, number) = word_and_number(&self.trace, field);
            let start = field.start as usize;
            bits.word = start..start + word.len();
            bits.number = bits.word.end..bits.word.end + number.len();
        }
        Working::Bits(bits)
    }

    fn narrate(&self, _stride: Stride, charset: Charset) -> String {
        if let (Some(field), None) = (self.field(), self.chosen) {
            let mut sentences = tell(&self.trace, field, charset);
            if self.trace.is_full() && self.is_at_end() {
                sentences += " The rest of this long block is not stepped.";
            }
            return sentences;
        }
        let kind = self.code_kind();
        match self.block.usage(kind).fit(kind) {
            None => tell_fit(kind, None),
            fit => tell_fit(kind, fit) + " The weights are the counts that this block really used.",
        }
    }

    fn status(&self) -> String {
        format!("step {}/{}", self.step, self.last_step())
    }

    fn listing(&self) -> Option<Listing> {
        None
    }
}
