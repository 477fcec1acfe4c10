//! DEFLATE, in the terms of a [`Dissection`].

mod block;
pub mod fields;

use std::io;
use std::sync::Arc;

use strum::VariantArray;

use self::block::TracedBlock;
use crate::formats::deflate::read::block_index::{BlockIndex, BlockSummary};
use crate::formats::deflate::read::{BlockPart, Damage, Fit, Spending};
use crate::formats::deflate::{BlockKind, CodeKind};
use crate::formats::dissection::{
    BitCounts, BlockOutline, Bookmark, CodeOutline, Dissection, OpenBlock,
};

fn bit_counts_of(spending: &Spending) -> BitCounts {
    BitCounts {
        parts: spending.parts().into(),
        counts: vec![("literal", spending.literals), ("match", spending.matches)],
        bytes: spending.bytes,
    }
}

impl Dissection for BlockIndex {
    fn entries(&self) -> &[(String, usize)] {
        &self.streams
    }

    fn block_count(&self) -> usize {
        self.blocks.len()
    }

    fn block(&self, index: usize) -> BlockOutline {
        let BlockSummary {
            kind,
            offset,
            spending,
            words_of_length,
        } = self.blocks[index];
        let about = match kind {
            None => "Its first three bits give no type.",
            Some(BlockKind::Stored) if spending.bytes == 0 => {
                "An empty stored block only pads to a whole byte, so that parts compressed apart can be joined."
            }
            Some(BlockKind::Stored) => "A stored block holds its bytes as they are, with no code.",
            Some(BlockKind::Fixed) => {
                "A fixed block uses the standard's own codes, and so stores none."
            }
            Some(BlockKind::Dynamic) => "A dynamic block's header holds its codes, as lengths.",
        };
        let code = |(code_kind, Fit { bits, best }): (&CodeKind, Fit)| CodeOutline {
            name: code_kind.to_string(),
            bits,
            best,
        };
        BlockOutline {
            kind: kind.map_or("unknown".into(), |kind| kind.to_string()),
            about,
            offset,
            bit_counts: bit_counts_of(&spending),
            codes: CodeKind::VARIANTS
                .iter()
                .zip(spending.fits)
                .map(code)
                .collect(),
            word_lengths: words_of_length
                .into_iter()
                .enumerate()
                .skip(1)
                .filter(|&(_, count)| count > 0)
                .collect(),
        }
    }

    fn bit_counts(&self) -> BitCounts {
        bit_counts_of(&self.total)
    }

    fn fault(&self) -> Option<String> {
        let Damage { place, fault, .. } = self.damage.as_ref()?;
        Some(place.map_or_else(
            || format!("The reading stopped: {fault}."),
            |place| format!("At {place}, {fault}."),
        ))
    }

    fn can_step_to_fault(&self) -> bool {
        let last_stream_has_blocks = self
            .streams
            .last()
            .is_some_and(|&(_, before)| before < self.blocks.len());
        last_stream_has_blocks
            && self
                .damage
                .as_ref()
                .is_some_and(|damage| damage.place.is_some())
    }

    fn open(&self, index: usize, at: Bookmark) -> io::Result<Arc<dyn OpenBlock>> {
        let part = match at {
            Bookmark::Start => BlockPart::First,
            Bookmark::Byte(byte) => BlockPart::Holding(byte),
            Bookmark::Fault => BlockPart::Last,
        };
        let trace = self.trace(index, part)?;
        let has_fault =
            index + 1 == self.blocks.len() && self.can_step_to_fault() && !trace.is_partial;
        Ok(Arc::new(TracedBlock::new(
            trace,
            self.fault().filter(|_| has_fault),
        )))
    }
}
