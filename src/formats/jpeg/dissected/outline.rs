//! A scan in brief.

use std::sync::Arc;

use compact_str::{CompactString, format_compact};
use itertools::Itertools;
use smallvec::{SmallVec, smallvec};

use crate::formats::format::Legend;
use crate::formats::jpeg::read::{Band, Frame, LONGEST_WORD, Pass, Scan, Section, Spending, Usage};
use crate::formats::outline::{BitCounts, BlockOutline, CodeOutline, Picture};
use crate::formats::place::Place;

pub const LEGEND: Legend = Legend {
    block_name: "scan",
    is_one_block: false,
    kind_width: "Y Cb Cr DC bit 0".len(),
    yield_name: "block",
    best_code: "the best",
    parts: &["headers", "tables", "words", "extra", "padding"],
    things: &[["code word", "code words"]],
    about_things: "",
    about_columns: "The best table has no word over 16 bits and none of all ones, as the standard demands. Padding includes stuffed bytes and restart markers.",
};

pub fn title(frame: Option<&Frame>) -> String {
    let Some(frame) = frame else {
        return "JPEG image".into();
    };
    let height = frame.height.map_or("?".into(), |height| height.to_string());
    let names = frame.components.iter().map(|component| &component.name);
    format!(
        "{} JPEG, {} x {height} pixels, {} bits a sample, in {}",
        frame.process,
        frame.width,
        frame.precision,
        names.format(" ")
    )
}

pub fn of(section: &Section, frame: Option<&Frame>, is_whole: bool) -> BlockOutline {
    let scan = section.scan.as_ref();
    let tables = scan.map_or(&[][..], |scan| &scan.tables);
    let code = |usage: &Usage| CodeOutline {
        name: format_compact!("table {}", usage.table.id),
        bits: usage.bits(),
        best: usage.best_bits,
    };
    let mut words_of_length: SmallVec<_> = smallvec![0; usize::from(LONGEST_WORD) + 1];
    for &length in scan
        .and_then(Scan::main_table)
        .iter()
        .flat_map(|usage| &usage.table.lengths)
    {
        words_of_length[usize::from(length)] += 1;
    }
    BlockOutline {
        kind: scan.map(kind),
        about: scan.map_or("The fault comes before this scan starts.", |scan| {
            about(scan.pass)
        }),
        place: Place::of_bit(section.bits.start),
        is_whole,
        bit_counts: Costs::of([section]).bit_counts(),
        codes: tables.iter().map(code).collect(),
        words_of_length,
        picture: scan
            .zip(frame)
            .map(|(scan, frame)| Arc::new(picture(scan, frame))),
    }
}

/// Where the bits of some sections, or of one component, went.
#[derive(Default, serde::Serialize)]
pub struct Costs {
    header_bits: u64,
    table_bits: u64,
    #[serde(flatten)]
    spending: Spending,
    padding_bits: u64,
    slack_bits: u64,
}

impl Costs {
    pub fn of<'s>(sections: impl IntoIterator<Item = &'s Section>) -> Self {
        let mut costs = Self::default();
        for section in sections {
            let spending = section.scan.iter().map(Scan::spending).sum::<Spending>();
            let tables = section.scan.iter().flat_map(|scan| &scan.tables);
            costs.header_bits +=
                section.bits.end - section.bits.start - section.table_bits - section.data_bits;
            costs.table_bits += section.table_bits;
            costs.spending = [costs.spending, spending].into_iter().sum();
            costs.padding_bits += section.data_bits - spending.bits();
            // A table that breaks the standard may beat the best.
            costs.slack_bits += tables
                .map(|usage| usage.bits().saturating_sub(usage.best_bits))
                .sum::<u64>();
        }
        costs
    }

    fn bit_counts(&self) -> BitCounts {
        let Spending {
            blocks,
            words,
            word_bits,
            extra_bits,
        } = self.spending;
        BitCounts {
            parts: smallvec![
                self.header_bits,
                self.table_bits,
                word_bits,
                extra_bits,
                self.padding_bits
            ],
            things: smallvec![words],
            slack: self.slack_bits,
            yielded: blocks,
        }
    }
}

fn picture(scan: &Scan, frame: &Frame) -> Picture {
    let components = scan.components.iter().map(|member| {
        let costs = Costs {
            spending: member.spending,
            ..Costs::default()
        };
        (member.name.clone(), costs.bit_counts())
    });
    let (columns, rows) = (scan.map.columns(), scan.map.rows());
    Picture {
        components: components.collect(),
        map: scan.map.clone(),
        tile_name: if scan.pass == Pass::Lossless {
            "sample"
        } else {
            "block"
        },
        aspect: match frame.height {
            Some(height) => f64::from(frame.width) / f64::from(height),
            None => f64::from(columns) / f64::from(rows),
        },
    }
}

pub fn kind(scan: &Scan) -> CompactString {
    let names = scan.components.iter().map(|member| &member.name);
    let part = match scan.pass.band() {
        _ if scan.pass == Pass::Sequential => "whole".into(),
        _ if scan.pass == Pass::Lossless => "lossless".into(),
        Band { first: 0, .. } => "DC".into(),
        Band { first, last } if first == last => format!("AC {first}"),
        Band { first, last } => format!("AC {first}-{last}"),
    };
    let mut kind = format_compact!("{} {part}", names.format(" "));
    if scan.pass.is_refinement() {
        kind += &format!(" bit {}", scan.pass.shift());
    }
    kind
}

fn about(pass: Pass) -> &'static str {
    match pass {
        Pass::Sequential => {
            "A scan is one pass over the blocks of 8×8 pixels, in brightness (Y) and colour (Cb, Cr). A block is its average (DC) and 63 numbers for detail (AC)."
        }
        Pass::Lossless => {
            "Each sample is predicted from its neighbours, and a Huffman code packs how far it differs. Here one sample counts as a block."
        }
        Pass::FirstDc { .. } => {
            "A progressive picture comes in several scans. This one has only the average (DC) of each block of 8×8 pixels, for a first rough view."
        }
        Pass::RefineDc { .. } => {
            "This scan adds one more bit to the average (DC) of each block of 8×8 pixels. Such bits are as good as random, so no code packs them."
        }
        Pass::FirstAc { .. } => {
            "Each block of 8×8 pixels has 63 numbers for ever finer detail (AC). This scan has those in the range that its type names."
        }
        Pass::RefineAc { .. } => {
            "This scan adds one more bit to the numbers for each block's detail (AC). Its code says only where a 0 now becomes something else."
        }
    }
}
