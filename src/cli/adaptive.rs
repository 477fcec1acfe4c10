//! `encode` and `decode` by an adaptive code, which holds the whole message in memory.

use std::io::Write;

use anyhow::{Result, anyhow, bail};

use super::console::Console;
use super::digits::digits_in;
use super::options::ProblemOptions;
use crate::huffman::adaptive::{Sender, Sent, Speller, receive};
use crate::huffman::{Arity, Rule};
use crate::input::Source;
use crate::wording::options;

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

pub fn encode(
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

pub fn decode(
    bits: &[u8],
    rule: Rule,
    problem: &ProblemOptions,
    console: &mut Console,
) -> Result<()> {
    let speller = Speller::of(&adaptive_source(b"", problem, console)?.alphabet);
    let bits = digits_in(&String::from_utf8_lossy(bits), Arity::BINARY)?;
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
