//! What each field means, in words for somebody who has never seen a JPEG.

use super::codes::symbol_name;
use super::grid::Coefficients;
use crate::formats::jpeg::read::{BitString, Field, Meaning, Pass, Segment};
use crate::layout::count_of;

/// The block of the field that is told.
pub struct BlockSoFar {
    /// Earlier scans have given it these coefficients.
    pub before: Coefficients,
    /// It has these once the field is read.
    pub now: Coefficients,
    pub is_first_field: bool,
    /// Blocks of several components take turns.
    pub is_interleaved: bool,
}

pub fn tell(field: &Field, pass: Pass, block: &BlockSoFar) -> String {
    let Some(word) = field.word else {
        return tell_without_word(field, block);
    };
    let (extra, is_refinement) = (field.number, pass.is_refinement());
    let meaning = match field.meaning {
        Meaning::Dc { change: 0, .. } => format!(
            "no extra bits. This block's average, at the top left, is the same as the last one's: {}.",
            block.now.at(0)
        ),
        Meaning::Dc { change, .. } => format!(
            "{}. {} That changes the last block's average, {}, to this one's: {}.",
            a_number_of(extra),
            tell_number(extra, change, pass),
            block.now.at(0) - (change << pass.shift()),
            block.now.at(0)
        ),
        Meaning::Sample { change: 0 } => "this sample is just what its neighbours predict.".into(),
        Meaning::Sample { change } if extra.length == 0 => {
            format!(
                "this sample is {change} off what its neighbours predict. No other number has that size, so no extra bits follow."
            )
        }
        Meaning::Sample { change } => format!(
            "{}. {} This sample differs so much from what its neighbours predict.",
            a_number_of(extra),
            tell_number(extra, change, pass)
        ),
        Meaning::Ac { zeros, at, .. } if is_refinement => format!(
            "{}the next 0 along the zigzag becomes {}, with the sign bit {}. Only zeros are counted; each older number among them gets one plain bit next.",
            skipping(zeros),
            block.now.at(at),
            extra.digits()
        ),
        Meaning::Ac { zeros, value, .. } => format!(
            "{}{}. {} It lands next along the arrows' zigzag.",
            skipping(zeros),
            a_number_of(extra),
            tell_number(extra, value, pass)
        ),
        Meaning::Zeros { .. } => {
            "skip 16 zeros along the zigzag. No symbol skips more, so a longer run takes several."
                .into()
        }
        Meaning::End { blocks } => tell_end(blocks, extra, pass, block.is_interleaved),
        _ => return tell_without_word(field, block),
    };
    let symbol = symbol_name(word.table.class, word.symbol);
    format!(
        "The code {} leads to {symbol}: {meaning}",
        word.bits.digits()
    )
}

fn skipping(zeros: u8) -> String {
    match zeros {
        0 => String::new(),
        _ => format!("skip {}, and then ", count_of(zeros, "zero")),
    }
}

fn a_number_of(extra: BitString) -> String {
    format!("a number of {} follows", count_of(extra.length, "bit"))
}

fn tell_number(extra: BitString, number: i32, pass: Pass) -> String {
    let value = match number {
        -1.. => format!("means {number:+}"),
        _ => format!("starts with 0: flip it, and it means {number}"),
    };
    let scaled = match pass.shift() {
        0 => String::new(),
        1 => ", ×2 as its last bit comes later".into(),
        shift => format!(", ×{} as its last {shift} bits come later", 1 << shift),
    };
    format!("{} {value}{scaled}.", extra.digits())
}

fn tell_end(blocks: u16, extra: BitString, pass: Pass, is_interleaved: bool) -> String {
    let rest = match pass {
        Pass::RefineAc { .. } => "all the block's other zeros stay 0",
        Pass::FirstAc { .. } => "all the block's other numbers in this scan are 0",
        _ => "all the block's other numbers are 0",
    };
    match blocks - 1 {
        0 => format!(
            "{rest}, and take no further bit. That is where JPEG saves the most.{}",
            if is_interleaved {
                " The next block may be of the same patch: its brightness (Y) comes first, and then its colour."
            } else {
                ""
            }
        ),
        more => format!(
            "{rest}. The extra bits {} make that {blocks} blocks in all, so the same holds for the next {}.",
            extra.digits(),
            if more == 1 {
                "one".into()
            } else {
                more.to_string()
            }
        ),
    }
}

fn tell_without_word(field: &Field, block: &BlockSoFar) -> String {
    let bits = field.number.digits();
    match field.meaning {
        Meaning::Segment(segment @ Segment::Table { .. }) => {
            format!(
                "Here is {}. {}",
                segment_name(segment),
                about_segment(segment)
            )
        }
        Meaning::Segment(segment) => {
            let [ff, code] = field.number.value.to_be_bytes();
            format!(
                "The marker {ff:02x} {code:02x} stands for {}. {}",
                segment_name(segment),
                about_segment(segment)
            )
        }
        Meaning::Refinement { at } => {
            let (before, now) = (block.before.at(at), block.now.at(at));
            let outcome = if before == now {
                format!("leaves it at {now}")
            } else {
                format!("makes it {now}")
            };
            match at {
                0 => format!(
                    "The block's average, at the top left, was roughly {before}. Its next bit needs no code: {bits} {outcome}."
                ),
                _ => format!(
                    "{}The {before} from earlier scans gets its next bit plain, with no code: {bits} {outcome}.",
                    if block.is_first_field {
                        "An earlier code has ended this block too. "
                    } else {
                        ""
                    }
                ),
            }
        }
        Meaning::Padding => format!(
            "The bits {bits} only fill the byte, since a marker follows. They should be ones, which is why no code word may be all ones."
        ),
        _ => "The reading stops here.".into(),
    }
}

pub fn segment_name(segment: Segment) -> String {
    match segment {
        Segment::Start => "the start of the image".into(),
        Segment::Application { number, bytes } => format!(
            "{} of application data, APP{number}",
            count_of(bytes, "byte")
        ),
        Segment::Comment { bytes } => format!("a comment of {}", count_of(bytes, "byte")),
        Segment::Quantisation => "quantisation tables".into(),
        Segment::Frame {
            process,
            width,
            height,
            components,
        } => format!(
            "the frame: {process}, {width} x {} pixels, {}",
            height.map_or("?".into(), |height| height.to_string()),
            count_of(components, "component")
        ),
        Segment::Tables => "Huffman tables".into(),
        Segment::Table { id, words } => {
            format!("the table {id}, of {}", count_of(words, "code word"))
        }
        Segment::RestartInterval(groups) => format!(
            "a restart after every {} of blocks",
            count_of(groups, "group")
        ),
        Segment::Restart => "a restart".into(),
        Segment::Scan => "the header of a scan".into(),
        Segment::Height(height) => format!("the height, {}", count_of(height, "pixel")),
        Segment::Unknown { bytes } => format!("a segment of {}", count_of(bytes, "byte")),
        Segment::End => "the end of the image".into(),
    }
}

fn about_segment(segment: Segment) -> &'static str {
    match segment {
        Segment::Start => "Every part of the file starts with such a marker: ff and one more byte.",
        Segment::Application { .. } => {
            "A camera keeps its settings and a thumbnail in such segments."
        }
        Segment::Comment { .. } | Segment::Unknown { .. } => "The codes do not depend on it.",
        Segment::Quantisation => {
            "A block's numbers were divided by these and rounded. That loses detail, and makes the many zeros that the codes live on."
        }
        Segment::Frame { .. } => {
            "Most photos have three components: Y is the brightness, and Cb and Cr are the colour."
        }
        Segment::Tables => "They hold the codes that the next scans are read by.",
        Segment::Table { .. } => {
            "It stores no tree, but only how many code words there are of each length, and then their symbols. The code words count upwards in that order."
        }
        Segment::RestartInterval(_) | Segment::Restart => {
            "After a restart nothing depends on earlier blocks, so damage cannot spread past it."
        }
        Segment::Scan => {
            "It names the components that follow, and the tables of each. Then come the blocks, row by row."
        }
        Segment::Height(_) => "A scanner may not know it until the first scan is over.",
        Segment::End => "",
    }
}
