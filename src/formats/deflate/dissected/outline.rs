//! A DEFLATE block in brief.

use compact_str::CompactString;
use smallvec::smallvec;
use strum::VariantArray;

use crate::formats::deflate::format::{BlockKind, CodeKind, LONGEST_WORD};
use crate::formats::deflate::read::{Block, Fit, Spending};
use crate::formats::format::Legend;
use crate::formats::outline::{BitCounts, BlockOutline, CodeOutline};

pub const LEGEND: Legend = Legend {
    block_name: "block",
    is_one_block: false,
    kind_width: "dynamic".len(),
    yield_name: "byte",
    best_code: "Huffman's",
    parts: &["header", "literals", "lengths", "distances", "extra", "end"],
    things: &[["literal", "literals"], ["match", "matches"]],
    about_things: "A literal is one byte; a match is a length and a distance, and copies earlier bytes.",
    about_columns: "It says nothing of how well the matches were chosen, so compare files by their bits per byte. The word for a length or a distance gives only a range, and extra bits pick the number in it.",
};

pub fn of(block: &Block, spending: &Spending) -> BlockOutline {
    let about = match block.kind {
        None => "Its first three bits give no type.",
        Some(BlockKind::Stored) if block.bytes == 0 => {
            "An empty stored block only pads to a whole byte, so that parts compressed apart can be joined."
        }
        Some(BlockKind::Stored) => "A stored block holds its bytes as they are, with no code.",
        Some(BlockKind::Fixed) => {
            "A fixed block uses the standard's own codes, and so stores none."
        }
        Some(BlockKind::Dynamic) => "A dynamic block's header holds its codes, as lengths.",
    };
    let code = |(code_kind, Fit { bits, best }): (&CodeKind, Fit)| CodeOutline {
        name: CompactString::const_new(code_kind.into()),
        bits,
        best,
    };
    let mut words_of_length = smallvec![0; LONGEST_WORD + 1];
    // Equal lengths come in long runs, and a file may have a million tiny blocks.
    for run in block.usage(CodeKind::Literal).lengths.chunk_by(u8::eq) {
        words_of_length[usize::from(run[0])] += run.len() as u32;
    }
    BlockOutline {
        kind: block.kind.map(|kind| CompactString::const_new(kind.into())),
        about,
        place: block.place,
        is_whole: block.is_whole,
        bit_counts: bit_counts(spending),
        codes: CodeKind::VARIANTS
            .iter()
            .zip(spending.fits)
            .map(code)
            .collect(),
        words_of_length,
        picture: None,
    }
}

fn bit_counts(spending: &Spending) -> BitCounts {
    BitCounts {
        parts: smallvec![
            spending.header_bits,
            spending.literal_bits,
            spending.length_bits,
            spending.distance_bits,
            spending.extra_bits,
            spending.end_bits
        ],
        things: smallvec![spending.literals, spending.matches],
        slack: spending.slack(),
        yielded: spending.bytes,
    }
}
