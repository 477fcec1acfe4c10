//! The mistakes that compressors often have. Each is named only if it explains the whole file.

use encoding_rs::mem::{encode_latin1_lossy, is_str_latin1};

use super::recorder::record;
use super::trial::Trial;
use crate::formats::packed::receiver::Meaning;
use crate::huffman::{Solution, Splitter, Word, bits_of};
use crate::layout::count_of;

/// A message of fewer bits could fit a mistake by chance.
const FEWEST_BITS: usize = 16;

/// This is what a mistake makes of a code word.
type Spoiler = fn(&Word) -> Word;

const SPOILERS: [(Spoiler, &str); 3] = [
    (
        |word| word.digits().rev().collect(),
        "Every code word is written backwards, from its leaf up to the root.",
    ),
    (
        |word| word.digits().map(|bit| 1 - bit).collect(),
        "Every code word has 0 and 1 exchanged, so the tree and the message disagree on which branch is 0.",
    ),
    (
        |word| {
            let zeros = word.digits().take_while(|&bit| bit == 0).count();
            word.digits().skip(zeros.min(word.len() - 1)).collect()
        },
        "Every code word has lost its leading zeros, as it does if it is kept as a number without its length.",
    ),
];

/// Returns a sentence that names the mistake.
pub fn find(trial: Trial) -> Option<String> {
    other_bit_order(trial)
        .or_else(|| other_byte_order(trial))
        .or_else(|| text_mode(trial))
        .or_else(|| unshifted_last_byte(trial))
        .or_else(|| spoilt_words(trial))
}

fn other_bit_order(trial: Trial) -> Option<String> {
    let mut other = trial.unpacker.clone();
    let order = other.packing.order;
    other.packing.order = order.opposite();
    let (used, due) = (order.opposite().first_end(), order.first_end());
    if (Trial {
        unpacker: &other,
        ..trial
    })
    .is_valid()
    {
        return Some(format!(
            "The file has the other bit order: it is valid as {}.",
            order.opposite()
        ));
    }
    // A program may write its first fields as whole bytes, and only the rest a bit at a time.
    let lengths = trial
        .unpacker
        .packing
        .fields()
        .iter()
        .map_while(|field| field.length_at(0));
    let ends = lengths.scan(0, |end, length| {
        *end += length as usize;
        Some(*end)
    });
    let is_valid_if_mirrored_from = |&start: &usize| {
        let mut file = trial.file.to_vec();
        file.iter_mut()
            .skip(start)
            .for_each(|byte| *byte = byte.reverse_bits());
        Trial {
            file: &file,
            ..trial
        }
        .is_valid()
    };
    let start = [0]
        .into_iter()
        .chain(ends.map(|bits| bits / 8))
        .find(is_valid_if_mirrored_from)?;
    Some(format!(
        "The file has the other bit order: from byte {start} on, the right bits fill each byte from its {used} bit, and not from its {due} bit."
    ))
}

fn other_byte_order(trial: Trial) -> Option<String> {
    let packing = &trial.unpacker.packing;
    let (order, mut other) = (packing.other_byte_order(), trial.unpacker.clone());
    other.packing = format!("{packing} {order}").parse().ok()?;
    let is_valid = Trial {
        unpacker: &other,
        ..trial
    }
    .is_valid();
    is_valid.then(|| format!("The bytes of its sizes are in the other order: the file is valid if you add {order} to the packing."))
}

fn text_mode(trial: Trial) -> Option<String> {
    let is_valid = |file: &[u8]| file != trial.file && Trial { file, ..trial }.is_valid();
    let as_latin1 = str::from_utf8(trial.file)
        .ok()
        .filter(|text| is_str_latin1(text));
    let is_added = |at: usize| trial.file[at..].starts_with(b"\r\n");
    let without_returns = Vec::from_iter(
        (0..trial.file.len())
            .filter(|&at| !is_added(at))
            .map(|at| trial.file[at]),
    );
    let effect = if as_latin1.is_some_and(|text| is_valid(&encode_latin1_lossy(text))) {
        "each byte from 128 on has become two, in UTF-8"
    } else if is_valid(&without_returns) {
        "each byte 0x0a has gained a 0x0d before it"
    } else {
        return None;
    };
    Some(format!(
        "The file was written as text, so {effect}. Open it in binary mode."
    ))
}

fn unshifted_last_byte(trial: Trial) -> Option<String> {
    let order = trial.unpacker.packing.order;
    let (&last, rest) = trial.file.split_last()?;
    let last = order.arrange(last);
    let is_valid_if_shifted = |&shift: &u32| {
        let file = [rest, &[order.arrange(last << shift)]].concat();
        last != 0
            && Trial {
                file: &file,
                ..trial
            }
            .is_valid()
    };
    let shift = (1..=last.leading_zeros().min(7)).find(is_valid_if_shifted)?;
    Some(format!(
        "Only the last byte is wrong: its padding comes before the message's last bits, and not after them. Shift that byte by {} before you write it.",
        count_of(shift, "bit")
    ))
}

fn spoilt_words(trial: Trial) -> Option<String> {
    let code = record(trial.unpacker, trial.file, None).0.solution?;
    let header =
        trial.last_field(|field| !matches!(field.meaning, Meaning::Word(..) | Meaning::Fault(_)));
    let start = header.map_or(0, |field| field.position as usize + field.bits.len());
    let order = trial.unpacker.packing.order;
    let bits = trial
        .file
        .iter()
        .flat_map(|&byte| bits_of(order.arrange(byte).into(), 8));
    let explains = |&&(spoil, _): &&(Spoiler, &str)| {
        let mut stored = bits.clone().skip(start);
        let (mut length, mut is_changed) = (0, false);
        let is_stored = |word: Option<&Word>| {
            word.is_some_and(|word| {
                let spoilt = spoil(word);
                length += spoilt.len();
                is_changed |= spoilt != *word;
                spoilt.digits().all(|bit| stored.next() == Some(bit))
            })
        };
        words(&Splitter::new(&code.alphabet), &code, trial.original).all(is_stored)
            && is_changed
            && length >= FEWEST_BITS
    };
    SPOILERS
        .iter()
        .find(explains)
        .map(|&(_, sentence)| sentence.into())
}

/// A symbol that the code lacks has no word.
fn words<'a>(
    splitter: &'a Splitter,
    code: &'a Solution,
    text: &'a [u8],
) -> impl Iterator<Item = Option<&'a Word>> {
    splitter.pieces(text).map(|piece| code.word_of(piece).ok())
}
