//! Finding the first bit in which a file differs from its original, packed, and what that means.
//!
//! The first difference is often harmless, since a tie may be broken either way. So the file is
//! also read by its own tree, and in the ways in which it may have been written by mistake.

use std::io;
use std::sync::Arc;

use super::recorder::{ReadField, record};
use super::sentences::name;
use crate::formats::finding::Difference;
use crate::formats::packed::bit_reader::BitReader;
use crate::formats::packed::bit_writer::BitWriter;
use crate::formats::packed::fault::{Cause, Fault, Oddity, Refusal};
use crate::formats::packed::notation::Notation;
use crate::formats::packed::pack::pack;
use crate::formats::packed::receiver::{Meaning, MessageWriter};
use crate::formats::packed::unpack::Unpacker;
use crate::formats::place::{BitOrder, Place};
use crate::formats::symbols::mention;
use crate::huffman::{Convention, Solution, Symbol};
use crate::layout::{count_of, shorten};

pub fn find(unpacker: &Unpacker, file: &[u8], original: &[u8]) -> io::Result<Option<Difference>> {
    let code = unpacker
        .code
        .as_ref()
        .ok_or_else(|| io::Error::other(Cause::NoCode))?;
    let case = Case {
        unpacker,
        code,
        file,
        original,
    };
    let expected = case
        .packed_with(code)
        .map_err(|refusal| io::Error::other(format!("the original cannot be packed: {refusal}")))?;
    let Some(position) = first_difference(file, &expected, unpacker.packing.order) else {
        return Ok(None);
    };
    let (message, outcome) = message_in(unpacker, file);
    let wrong_byte = first_unequal(&message, original);
    let [found, wanted] = [file, &expected].map(|bytes| case.field_at(bytes, position));
    let is_in_tree = matches!(
        &wanted,
        Some(ReadField {
            meaning: Meaning::Inner(_) | Meaning::Leaf { .. },
            ..
        })
    );
    let subject = if is_in_tree {
        "That may be only another way to break a tie. By the file's own tree, the message"
    } else {
        "The message"
    };
    let sentences = [
        tell_fields(found, wanted),
        case.diagnose(subject, &message, outcome),
    ];
    Ok(Some(Difference {
        place: Place::of_bit(position),
        output: wrong_byte.map(|byte| byte as u64),
        meaning: sentences.join(" "),
    }))
}

/// If one only starts with the other, they differ where the shorter ends.
fn first_unequal(a: &[u8], b: &[u8]) -> Option<usize> {
    (a != b).then(|| a.iter().zip(b).take_while(|(a, b)| a == b).count())
}

fn first_difference(file: &[u8], expected: &[u8], order: BitOrder) -> Option<u64> {
    let byte = first_unequal(file, expected)?;
    let bit = file
        .get(byte)
        .zip(expected.get(byte))
        .map_or(0, |(a, b)| order.arrange(a ^ b).leading_zeros());
    Some(8 * byte as u64 + u64::from(bit))
}

/// Returns as much of the message as can be read, and what is wrong after that.
fn message_in(unpacker: &Unpacker, mut file: &[u8]) -> (Vec<u8>, Option<Fault>) {
    let mut message = Vec::new();
    let reader = BitReader::new(&mut file, Notation::Raw, unpacker.packing.order);
    let fault = match unpacker.unpack(reader, &mut MessageWriter::new(&mut message)) {
        Err(fault) | Ok(Some(Oddity::AfterEnd(fault))) => Some(fault),
        Ok(_) => None,
    };
    (message, fault)
}

struct Case<'a> {
    unpacker: &'a Unpacker,
    /// The file should have been written with this code.
    code: &'a Solution,
    file: &'a [u8],
    original: &'a [u8],
}

impl Case<'_> {
    fn packed_with(&self, code: &Solution) -> Result<Vec<u8>, Refusal> {
        let (packing, mut bytes) = (&self.unpacker.packing, Vec::new());
        pack(
            packing,
            code,
            &mut { self.original },
            BitWriter::new(&mut bytes, Notation::Raw, packing.order),
        )?;
        Ok(bytes)
    }

    /// Returns the last field before the first that fails the test.
    fn last_field(&self, file: &[u8], test: impl Fn(&ReadField) -> bool) -> Option<ReadField> {
        let mut last = None;
        let mut keep = |field| {
            let passes = test(&field);
            if passes {
                last = Some(field);
            }
            passes
        };
        _ = record(self.unpacker, file, Some(&mut keep));
        last
    }

    /// Returns the field that holds a bit, unless the file or its reading ends before that.
    fn field_at(&self, file: &[u8], position: u64) -> Option<ReadField> {
        let field = self.last_field(file, |field| field.position <= position);
        field.filter(|field| position < field.position + field.bits.len() as u64)
    }

    /// The file gives this message, and then has this fault. `subject` names that message.
    fn diagnose(&self, subject: &str, message: &[u8], fault: Option<Fault>) -> String {
        let wrong_byte = first_unequal(message, self.original);
        if wrong_byte.is_none() && fault.is_none() {
            return self.tell_valid();
        }
        if let Some(sentence) = self.other_bit_order() {
            return sentence;
        }
        if let Some(options) = self.convention_of_file() {
            return format!(
                "The file is valid under another tie rule: {options} gives these very bytes."
            );
        }
        let tell = |Fault { position, cause }| format!("At {}, {cause}.", Place::of_bit(position));
        let is_all_there = message.starts_with(self.original);
        match (wrong_byte, fault) {
            (_, Some(Fault { cause: Cause::NoEnd, .. })) if is_all_there => {
                "The whole message is there, but the word of EOF is missing after it, or its last bits were never written.".into()
            }
            (None, Some(fault)) => format!("{subject} is right. {}", tell(fault)),
            (Some(byte), _) if byte < message.len().min(self.original.len()) => {
                let place = self.last_field(self.file, |field| field.output <= byte as u64).map_or(0, |field| field.position);
                let [found, wanted] = [message, self.original].map(|bytes| mention(Symbol::Byte(bytes[byte])));
                format!("{subject} first goes wrong at its byte {byte}: the word at {} gives {found}, and not {wanted}.", Place::of_bit(place))
            }
            (_, Some(fault)) if message.is_empty() => format!("No message can be read. {}", tell(fault)),
            (_, fault) => {
                let cause = fault.map_or(String::new(), |fault| format!(" {}", tell(fault)));
                format!("{subject} starts rightly, but has {} where the original has {}.{cause}", count_of(message.len(), "byte"), self.original.len())
            }
        }
    }

    /// The file gives its original back.
    fn tell_valid(&self) -> String {
        let (account, _) = record(self.unpacker, self.file, None);
        let verdict = match (
            self.convention_of_file(),
            account.message_bits - account.best_bits(),
        ) {
            (Some(options), _) => {
                format!("Its tree follows another tie rule: {options} gives these very bytes.")
            }
            (None, 0) => {
                "Its code is as short as Huffman's, so at most it breaks ties in another way."
                    .into()
            }
            (None, slack) => format!(
                "But its code takes {} more than Huffman's.",
                count_of(slack, "bit")
            ),
        };
        format!("The file is valid, and gives the original back. {verdict}")
    }

    /// Returns the options under which the original is packed into this very file.
    fn convention_of_file(&self) -> Option<String> {
        let gives_file = |&convention: &Convention| {
            let code = Solution::huffman(Arc::clone(&self.code.alphabet), convention);
            self.packed_with(&code)
                .is_ok_and(|bytes| bytes == self.file)
        };
        let Convention {
            ties,
            order,
            first_bit,
        } = Convention::all()
            .filter(|_| self.code.is_huffman())
            .find(gives_file)?;
        Some(format!(
            "--ties {ties} --order {order} --first-bit {first_bit}"
        ))
    }

    fn other_bit_order(&self) -> Option<String> {
        let is_valid = |unpacker, file| matches!(message_in(unpacker, file), (message, None) if message == self.original);
        let mut other = self.unpacker.clone();
        let order = other.packing.order;
        other.packing.order = order.opposite();
        let (used, due) = (order.opposite().first_end(), order.first_end());
        if is_valid(&other, self.file) {
            return Some(format!(
                "The file has the other bit order: it is valid as {}, {used} bit first.",
                order.opposite()
            ));
        }
        let mirrored = Vec::from_iter(self.file.iter().map(|byte| byte.reverse_bits()));
        is_valid(self.unpacker, &mirrored).then(|| {
            format!("The file has the other bit order: the right bits fill each byte from its {used} bit, and not from its {due} bit.")
        })
    }
}

/// Says what each of the two has at the difference.
fn tell_fields(found: Option<ReadField>, wanted: Option<ReadField>) -> String {
    let tell = |field: &Option<ReadField>| match field {
        Some(ReadField {
            meaning: Meaning::Fault,
            bits,
            ..
        }) => format!("the bits {}", shorten(bits.as_str(), 64)),
        Some(ReadField {
            meaning: Meaning::Padding,
            bits,
            ..
        }) => format!("the padding {bits}"),
        Some(field) => name(&field.meaning),
        None => "nothing more".into(),
    };
    let sentence = format!(
        "The file has {} there, where huffscope writes {}.",
        tell(&found),
        tell(&wanted)
    );
    match found.zip(wanted) {
        Some((found, wanted)) if has_bytes_reversed(&found, &wanted) => {
            sentence + " That is the same number with its bytes in the other order."
        }
        _ => sentence,
    }
}

fn has_bytes_reversed(found: &ReadField, wanted: &ReadField) -> bool {
    let bytes = |field: &ReadField| {
        Vec::from_iter(field.bits.as_str().as_bytes().chunks(8).map(<[u8]>::to_vec))
    };
    matches!(wanted.meaning, Meaning::Size(..) | Meaning::Magic(_))
        && bytes(found).iter().rev().eq(&bytes(wanted))
}
