//! `encode` and `decode`. Each checks all of its input before it prints any of the result.

use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::sync::Arc;

use anyhow::{Result, anyhow, bail, ensure};

use super::console::Console;
use super::options::ProblemOptions;
use super::paths::is_dash;
use super::source::UnknownSymbols;
use crate::huffman::adaptive::{Sender, Sent, Speller, receive};
use crate::huffman::decode::{DecodedWord, Meaning};
use crate::huffman::{self, Arity, BlockSize, Digit, Piece, Rule, Solution, Splitter, Word};
use crate::input::{Source, is_name_of_space, quoted};
use crate::layout::shorten;
use crate::lesson::check::clash;
use crate::wording::options;
use crate::wording::totals::{digit_name, digit_range};

fn read(argument: OsString, problem: &ProblemOptions) -> Result<Vec<u8>> {
    if !is_dash(&argument) {
        return Ok(argument.into_encoded_bytes());
    }
    ensure!(
        !problem.reads_stdin(),
        "standard input cannot be both the source and the message"
    );
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn solve(
    problem: &ProblemOptions,
    source: Option<Source>,
    console: &Console,
) -> Result<Arc<Solution>> {
    let (source, code) = problem.source_and_code(source, UnknownSymbols::Admit)?;
    console.notify(&source.notices);
    Ok(problem
        .solve_quickly(&source, code.as_ref())?
        .solution()
        .clone())
}

pub fn encode(message: OsString, problem: &ProblemOptions, console: &mut Console) -> Result<()> {
    let message = read(message, problem)?;
    if let Some(rule) = problem.recipe().method.adaptive_rule() {
        return encode_adaptively(&message, rule, problem, console);
    }
    let source = match problem.named()? {
        None if !problem.has_code() => Some(problem.source.count(&message)?),
        named => named,
    };
    let solution = solve(problem, source, console)?;
    console.notify(clash(&solution).as_slice());
    let splitter = Splitter::new(&solution.alphabet);
    let word = |piece: &Piece| {
        piece
            .symbol
            .as_ref()
            .ok()
            .and_then(|&id| solution.code.word(id))
    };
    if let Some((piece, position)) = splitter
        .split(&message)
        .zip(1u64..)
        .find(|(piece, _)| word(piece).is_none())
    {
        let symbol = piece
            .symbol
            .map_or_else(|unknown| unknown, |id| solution.alphabet.symbol(id).clone());
        let alphabet = &solution.alphabet;
        let are_numbers = alphabet.len() > 1
            && alphabet
                .ids()
                .all(|id| alphabet.symbol(id).name().parse::<u32>().is_ok());
        let hint = if alphabet.block > BlockSize::ONE {
            "; under --block, the message is cut into whole blocks, which are counted here"
        } else if are_numbers {
            "; if the symbols are the numbers of characters, say --char-codes"
        } else {
            ""
        };
        bail!(
            "{}, at position {position} of the message, has no code{hint}",
            quoted(symbol)
        );
    }
    let alphabet = &solution.alphabet;
    if solution.is_given()
        && message.contains(&b' ')
        && splitter.id(&' '.into()).is_none()
        && alphabet
            .ids()
            .any(|id| is_name_of_space(alphabet.symbol(id)))
    {
        console.notify(&["spaces only separate here; to code them, write the symbol as \" \", or give a source that has one".into()]);
    }
    for word in splitter.split(&message).filter_map(|piece| word(&piece)) {
        console.out.write_all(word.as_str().as_bytes())?;
    }
    Ok(writeln!(console.out)?)
}

pub fn decode(bits: OsString, problem: &ProblemOptions, console: &mut Console) -> Result<()> {
    let bits = read(bits, problem)?;
    if let Some(rule) = problem.recipe().method.adaptive_rule() {
        return decode_adaptively(&bits, rule, problem, console);
    }
    let solution = solve(problem, problem.named()?, console)?;
    if let Some(clash) = clash(&solution) {
        bail!(clash);
    }
    let digits = digits(&String::from_utf8_lossy(&bits), solution.recipe.arity)?;
    let noun = digit_name(solution.recipe.arity);
    let mut message = Vec::new();
    let mut last = None;
    for DecodedWord {
        digits: range,
        meaning,
    } in huffman::decode::decode_message(solution.forest(), &digits)
    {
        let run = || {
            shorten(
                digits[range.clone()]
                    .iter()
                    .copied()
                    .collect::<Word>()
                    .as_str(),
                70,
            )
        };
        match meaning {
            Meaning::Symbol(id) => {
                solution.alphabet.append(&mut message, id);
                last = Some(id);
            }
            Meaning::DeadEnd => bail!(
                "{noun} {} leads nowhere: no word starts with {}",
                range.end,
                run()
            ),
            Meaning::Waiting(_) => bail!(
                "the {noun}s end inside a code word: {}, from {noun} {} on, is unfinished",
                run(),
                range.start + 1
            ),
        }
    }
    ensure!(
        solution.alphabet.end().is_none_or(|end| last == Some(end)),
        "the {noun}s end after {noun} {}, without the word of EOF",
        digits.len()
    );
    Ok(console.write_exactly(&message)?)
}

/// An adaptive code starts from nothing, so the message is its only source.
fn adaptive_source(message: &[u8], problem: &ProblemOptions, console: &Console) -> Result<Source> {
    if problem.named()?.is_some() {
        console.notify(&["an adaptive code starts from nothing, so the source is not used".into()]);
    }
    let source = problem
        .source
        .count(message)?
        .agreed_on(problem.method.alphabet.clone());
    console.notify(&source.notices);
    problem
        .recipe()
        .suits(&source.alphabet)
        .map_err(|refusal| anyhow!(options::explain(refusal)))?;
    Ok(source)
}

fn encode_adaptively(
    message: &[u8],
    rule: Rule,
    problem: &ProblemOptions,
    console: &mut Console,
) -> Result<()> {
    let source = adaptive_source(message, problem, console)?;
    for Sent { word, spelling, .. } in Sender::new(&source.alphabet, rule).send_text() {
        console.out.write_all(word.as_str().as_bytes())?;
        console.out.write_all(spelling.as_str().as_bytes())?;
    }
    Ok(writeln!(console.out)?)
}

fn decode_adaptively(
    bits: &[u8],
    rule: Rule,
    problem: &ProblemOptions,
    console: &mut Console,
) -> Result<()> {
    let speller = Speller::of(&adaptive_source(b"", problem, console)?.alphabet);
    let bits = digits(&String::from_utf8_lossy(bits), Arity::BINARY)?;
    let received = receive(&bits, rule, &speller);
    if let Some(fault) = options::explain_ending(&received) {
        bail!(fault);
    }
    let alphabet = received.alphabet(problem.source.framing().cut);
    match (problem.source.eof, alphabet.end()) {
        (true, None) => bail!("the bits end after bit {}, without EOF", bits.len()),
        (false, Some(_)) => bail!(
            "the new symbol that ends at bit {} is no character; under --eof it is EOF",
            received.used
        ),
        (true, Some(_)) | (false, None) => Ok(console.write_exactly(alphabet.text.bytes())?),
    }
}

fn digits(text: &str, arity: Arity) -> Result<Vec<Digit>> {
    let base = arity.get() as u32;
    let noun = digit_name(arity);
    let known = digit_range(arity);
    let digit = |(character, position): (char, u64)| match character.to_digit(base) {
        Some(digit) => Ok(digit as Digit),
        None => bail!(
            "{noun} {position} is {}, but only {known} can be decoded",
            quoted(character)
        ),
    };
    // Windows programs put a byte order mark before what they save.
    let text = text.trim_start_matches('\u{feff}').trim();
    // A program may print its bits as a list, such as `[0, 1, 1]` or `['0', '11']`.
    let list = text
        .strip_prefix(['[', '(', '{'])
        .and_then(|rest| rest.strip_suffix([']', ')', '}']));
    list.unwrap_or(text)
        .chars()
        .filter(|character| !character.is_whitespace() && !matches!(character, ',' | '\'' | '"'))
        .zip(1..)
        .map(digit)
        .collect()
}
