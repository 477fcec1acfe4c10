//! Every field of one block, and of the check that follows it, for stepping through.

use super::block::Block;
use super::field::Field;
use super::history::REACH;
use super::listener::StreamListener;
use crate::formats::finding::Bookmark;
use crate::formats::open_block::MOST_FIELDS;

/// A few matches can yield far more bytes than they have fields.
const MOST_OUTPUT: usize = 16 << 20;

#[derive(Clone, Copy, Debug)]
pub struct TracedField {
    pub field: Field,
    /// Where it starts, in bits from the start of [`Trace::bytes`].
    pub start: usize,
    /// How much of [`Trace::output`] there is after it.
    pub yielded: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Trace {
    pub block: Block,
    pub fields: Vec<TracedField>,
    pub bytes: Vec<u8>,
    /// The first `inherited` bytes came before the first field. A match may copy them.
    pub output: Vec<u8>,
    pub inherited: usize,
    /// This says whether later fields were left out.
    pub is_partial: bool,
}

/// A tracer listens for one block, and keeps the wanted part of it.
pub struct Tracer {
    index: usize,
    wanted: Bookmark,
    /// How many blocks have begun.
    begun: usize,
    has_ended: bool,
    trace: Trace,
}

impl Tracer {
    pub fn new(index: usize, wanted: Bookmark) -> Self {
        Self {
            index,
            wanted,
            begun: 0,
            has_ended: false,
            trace: Trace::default(),
        }
    }

    /// Returns `None` if the file has no such block.
    pub fn finish(self) -> Option<Trace> {
        self.has_ended.then_some(self.trace)
    }
}

impl StreamListener for Tracer {
    fn begin_block(&mut self, history: &[u8]) -> bool {
        self.begun += 1;
        let is_wanted = self.begun == self.index + 1;
        if is_wanted {
            self.trace.output = history.into();
            self.trace.inherited = history.len();
        }
        is_wanted
    }

    fn field(&mut self, field: Field) {
        let trace = &mut self.trace;
        if trace.fields.len() >= MOST_FIELDS || trace.output.len() >= MOST_OUTPUT {
            trace.is_partial |= self.wanted.is_before(field.place);
            if trace.is_partial {
                return;
            }
            let output = trace
                .output
                .split_off(trace.output.len().saturating_sub(REACH));
            *trace = Trace {
                block: std::mem::take(&mut trace.block),
                inherited: output.len(),
                output,
                ..Trace::default()
            };
        }
        // A field that starts inside a byte shares it with the one before.
        let first = trace
            .bytes
            .len()
            .saturating_sub(usize::from(field.place.bit > 0));
        let count = usize::from(field.place.bit + field.length).div_ceil(8);
        if field.length > 0 {
            trace.bytes.truncate(first);
            trace.bytes.extend(&field.bytes.to_le_bytes()[..count]);
        }
        trace.fields.push(TracedField {
            field,
            start: 8 * first + usize::from(field.place.bit),
            yielded: trace.output.len(),
        });
    }

    fn output(&mut self, bytes: &[u8]) {
        let trace = &mut self.trace;
        if let Some(last) = trace.fields.last_mut().filter(|_| !trace.is_partial) {
            trace.output.extend(bytes);
            last.yielded = trace.output.len();
        }
    }

    fn block(&mut self, block: Block) {
        if self.begun == self.index + 1 {
            self.trace.block = block;
            self.has_ended = true;
        }
    }

    /// Only the start of another block shows that no check follows.
    fn has_enough(&self) -> bool {
        self.begun > self.index + 1
    }
}
