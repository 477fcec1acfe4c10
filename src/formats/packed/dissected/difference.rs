//! Finding the first bit in which a file differs from its original, packed, and what that means.
//!
//! The first difference is often harmless, since a tie may be broken either way, or is only a size
//! that follows from a later mistake. So the meaning comes from reading the file by its own tree.

use std::io;

use super::mistakes;
use super::recorder::{ReadField, record};
use super::sentences::name;
use super::trial::Trial;
use crate::formats::finding::Difference;
use crate::formats::packed::fault::{Cause, Fault};
use crate::formats::packed::receiver::Meaning;
use crate::formats::packed::unpack::Unpacker;
use crate::formats::place::Place;
use crate::formats::symbols::mention;
use crate::huffman::{Splitter, Symbol};
use crate::layout::{count_of, shorten};

pub fn find(unpacker: &Unpacker, file: &[u8], original: &[u8]) -> io::Result<Option<Difference>> {
    let code = unpacker
        .code
        .as_ref()
        .ok_or_else(|| io::Error::other(Cause::NoCode))?;
    let trial = Trial {
        unpacker,
        code,
        file,
        original,
    };
    let expected = trial
        .packed_with(code)
        .map_err(|refusal| io::Error::other(format!("the original cannot be packed: {refusal}")))?;
    let Some(byte) = first_unequal(file, &expected) else {
        return Ok(None);
    };
    let bytes = file.get(byte).zip(expected.get(byte));
    let bit = bytes.map_or(0, |(a, b)| {
        unpacker.packing.order.arrange(a ^ b).leading_zeros()
    });
    let position = 8 * byte as u64 + u64::from(bit);

    let (message, fault) = trial.message();
    let wrong_byte = first_unequal(&message, original);
    let (meaning, shows_at) = match (wrong_byte, &fault) {
        (None, None) => (tell_valid(trial), position),
        _ if let Some(options) = trial.convention() => (
            format!("The file is valid under another tie rule: {options} gives these very bytes."),
            position,
        ),
        _ => {
            let (symptom, shows_at) = symptom(trial, &message, fault.as_ref());
            (mistakes::find(trial).unwrap_or(symptom), shows_at)
        }
    };
    Ok(Some(Difference {
        place: Place::of_bit(position),
        output: wrong_byte.map(|byte| byte as u64),
        meaning,
        shows_at: Place::of_bit(shows_at),
        aside: Some(tell_first_difference(trial, &expected, position)),
    }))
}

/// If one only starts with the other, they differ where the shorter ends.
fn first_unequal(a: &[u8], b: &[u8]) -> Option<usize> {
    (a != b).then(|| a.iter().zip(b).take_while(|(a, b)| a == b).count())
}

fn tell_first_difference(trial: Trial, expected: &[u8], position: u64) -> String {
    let [found, wanted] = [trial.file, expected].map(|file| {
        let field = Trial { file, ..trial }.last_field(|field| field.position <= position);
        match field.filter(|field| position < field.position + field.bits.len() as u64) {
            Some(ReadField {
                meaning: Meaning::Fault(_),
                bits,
                ..
            }) => format!("the bits {}", shorten(bits.as_str(), 64)),
            Some(ReadField {
                meaning: Meaning::Padding,
                bits,
                ..
            }) => format!("the padding {bits}"),
            Some(field) => name(&field.meaning),
            None if position < 8 * file.len() as u64 => "other bits".into(),
            None => "nothing more".into(),
        }
    });
    format!(
        "The file first differs from huffscope's at {}, where it has {found} and huffscope's has {wanted}.",
        Place::of_bit(position)
    )
}

/// The file gives its original back.
fn tell_valid(trial: Trial) -> String {
    let (account, _) = record(trial.unpacker, trial.file, None);
    let verdict = match (
        trial.convention(),
        account.message_bits - account.best_bits(),
    ) {
        (Some(options), _) => {
            format!("Its tree follows another tie rule: {options} gives these very bytes.")
        }
        (None, 0) => {
            "Its code is as short as Huffman's, so at most it breaks ties in another way.".into()
        }
        (None, slack) => format!(
            "But its code takes {} more than Huffman's.",
            count_of(slack, "bit")
        ),
    };
    format!("The file is valid, and gives the original back. {verdict}")
}

/// Says what first goes wrong in a file that gives this message, and after how many of its bits.
fn symptom(trial: Trial, message: &[u8], fault: Option<&Fault>) -> (String, u64) {
    let original = trial.original;
    if let Some(byte) =
        first_unequal(message, original).filter(|&byte| byte < message.len().min(original.len()))
        && let Some(word) = trial.last_field(|field| field.output <= byte as u64)
    {
        return (
            tell_wrong_word(trial, &word, byte, message[byte]),
            word.position,
        );
    }
    let (length, due) = (count_of(message.len(), "byte"), original.len());
    let state = match fault.map(|fault| &fault.cause) {
        Some(Cause::NoEnd) if message.starts_with(original) => {
            "The whole message is there, but the word of EOF is missing after it, or its last bits were never written.".into()
        }
        _ if message == original => "The message is right.".into(),
        Some(_) if message.is_empty() => "No message can be read.".into(),
        Some(Cause::NoEnd | Cause::CountNotReached { .. }) if message.len() < due && due - message.len() <= 8 => {
            format!("The message starts rightly, but has {length} where the original has {due}. Were its last bits flushed?")
        }
        _ => format!("The message starts rightly, but has {length} where the original has {due}."),
    };
    match fault {
        Some(Fault { position, cause }) => (
            format!("{state} At {}, {cause}.", Place::of_bit(*position)),
            *position,
        ),
        None => (state, 8 * trial.file.len() as u64),
    }
}

/// This word writes the `byte` of the output that is `found` to be wrong.
fn tell_wrong_word(trial: Trial, word: &ReadField, byte: usize, found: u8) -> String {
    let [found, wanted] = [found, trial.original[byte]].map(|byte| mention(Symbol::Byte(byte)));
    let due = record(trial.unpacker, trial.file, None)
        .0
        .solution
        .and_then(|code| {
            let splitter = Splitter::new(&code.alphabet);
            let piece = splitter
                .pieces(trial.original)
                .find(|piece| piece.bytes.end > byte)?;
            code.word_of(piece)
                .ok()
                .map(|word| format!("whose word is {word}"))
        });
    let code = match trial.unpacker.packing.has_tree() {
        true => "the file's code.",
        false => {
            "the code that the file is read by. The file holds no tree, so if your program built another code, give that with --code-file."
        }
    };
    format!(
        "The message first goes wrong at its byte {byte}. The word {}, at {}, gives {found}. The original has {wanted}, {} in {code}",
        word.bits,
        Place::of_bit(word.position),
        due.unwrap_or("which has no word".into())
    )
}
