//! A message as digits that fill no bytes, as that of a code with more than two digits is.

use std::io::{self, Write};

use anyhow::{Result, anyhow, bail};

use crate::formats::packed::{Cause, Fault, Refusal, brief_bits, is_ignored, not_a_digit};
use crate::huffman::decode::{DecodedWord, Meaning, decode_message};
use crate::huffman::{Arity, Digit, Solution, Splitter, Word};
use crate::lesson::check::clash;
use crate::wording::totals::{digit_name, digit_range};

pub fn digits_in(text: &str, arity: Arity) -> io::Result<Vec<Digit>> {
    let known = format!("{} can be decoded", digit_range(arity));
    let digit = |(character, position): (char, u64)| match character.to_digit(arity.get() as u32) {
        Some(digit) => Ok(digit as Digit),
        None => Err(not_a_digit(digit_name(arity), position, character, &known)),
    };
    text.chars()
        .filter(|&character| !is_ignored(character))
        .zip(1..)
        .map(digit)
        .collect()
}

pub fn encode_digits(
    message: &[u8],
    solution: &Solution,
    out: &mut impl Write,
) -> Result<(), Refusal> {
    for (piece, position) in Splitter::new(&solution.alphabet).split(message).zip(1..) {
        let word = solution
            .word_of(piece)
            .map_err(|symbol| Refusal::NoWord { symbol, position })?;
        out.write_all(word.as_str().as_bytes())?;
    }
    Ok(())
}

pub fn decode_digits(text: &[u8], solution: &Solution) -> Result<Vec<u8>> {
    if let Some(clash) = clash(solution) {
        bail!(clash);
    }
    let arity = solution.recipe.arity;
    let digits = digits_in(&String::from_utf8_lossy(text), arity)?;
    let fail =
        |cause: Cause, position: usize| anyhow!(tell_in_digits(&cause.at(position as u64), arity));
    let (mut message, mut last) = (Vec::new(), None);
    for DecodedWord {
        digits: range,
        meaning,
    } in decode_message(solution.forest(), &digits)
    {
        let word = || Word::from_iter(digits[range.clone()].iter().copied());
        match meaning {
            Meaning::Symbol(id) => solution.alphabet.append(&mut message, *last.insert(id)),
            Meaning::DeadEnd => return Err(fail(Cause::DeadEnd(word()), range.start)),
            Meaning::Waiting(_) => return Err(fail(Cause::Unfinished(word()), range.start)),
        }
    }
    match solution.alphabet.end() {
        Some(end) if last != Some(end) => Err(fail(Cause::NoEnd, digits.len())),
        _ => Ok(message),
    }
}

/// Where there are no bytes, a place is a digit, counted from 1.
pub fn tell_in_digits(Fault { position, cause }: &Fault, arity: Arity) -> String {
    let noun = digit_name(arity);
    match cause {
        Cause::DeadEnd(word) => format!(
            "{noun} {} leads nowhere: no word starts with {}",
            position + word.len() as u64,
            brief_bits(word)
        ),
        Cause::Unfinished(word) => format!(
            "the {noun}s end inside a code word: {}, from {noun} {} on, is unfinished",
            brief_bits(word),
            position + 1
        ),
        Cause::NoEnd => format!("the {noun}s end after {noun} {position}, without the word of EOF"),
        _ => format!("at {noun} {}: {cause}", position + 1),
    }
}
