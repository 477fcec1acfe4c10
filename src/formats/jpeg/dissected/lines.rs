//! Each field as a line of a listing.

use super::sentences::segment_name;
use crate::formats::format::{FieldLine, Listener};
use crate::formats::jpeg::read::{Block, Field, Meaning, Observer};
use crate::layout::count_of;

pub struct FieldLister<'a> {
    listener: &'a mut dyn Listener,
    /// So many blocks of the scan have begun.
    blocks: u64,
}

impl<'a> FieldLister<'a> {
    pub fn new(listener: &'a mut dyn Listener) -> Self {
        listener.entry("JPEG image".into());
        Self {
            listener,
            blocks: 0,
        }
    }
}

impl Observer for FieldLister<'_> {
    fn section(&mut self, _nth: usize) {
        self.blocks = 0;
    }

    fn block(&mut self, _block: Block) {
        self.blocks += 1;
    }

    fn field(&mut self, field: impl FnOnce() -> Field) {
        let field = field();
        let meaning = match field.meaning {
            Meaning::Segment(segment) => segment_name(segment),
            Meaning::Dc { change, value } => format!("DC is {value}, a change of {change:+}"),
            Meaning::Sample { change } => format!("the sample differs by {change}"),
            Meaning::Ac {
                zeros: 0,
                at,
                value,
            } => format!("AC {at} is {value}"),
            Meaning::Ac { zeros, at, value } => {
                format!("{}, then AC {at} is {value}", count_of(zeros, "zero"))
            }
            Meaning::Zeros { at } => format!("16 zeros, up to AC {at}"),
            Meaning::End { blocks: 1 } => "end of the block".into(),
            Meaning::End { blocks } => format!("end of {blocks} blocks"),
            Meaning::Refinement { at: 0 } => "the next bit of DC".into(),
            Meaning::Refinement { at } => format!("the next bit of AC {at}"),
            Meaning::Padding => "padding to a whole byte".into(),
            Meaning::Fault(_) => return,
        };
        self.listener.field(FieldLine {
            place: field.place,
            word: field.word_bits().digits(),
            number: field.number.digits(),
            symbol: field.word.map(|word| word.symbol.into()),
            meaning,
            output: field.is_data().then(|| self.blocks - 1),
        });
    }

    fn has_enough(&self) -> bool {
        self.listener.has_enough()
    }
}
