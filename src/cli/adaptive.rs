//! `encode` and `decode` by an adaptive code, which holds the whole message in memory.

use std::io::Write;

use anyhow::{Result, anyhow, bail};

use super::console::Console;
use super::digits::digits_in;
use super::options::ProblemOptions;
use crate::huffman::adaptive::{Sender, Sent, Speller, receive};
use crate::huffman::{Arity, Rule, Splitter};
use crate::input::{Framing, Source};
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

/// Returns the text of `--after`, which has no end, or else an empty text.
fn earlier_source(problem: &ProblemOptions) -> Result<Source> {
    let text = problem
        .method
        .after
        .as_deref()
        .unwrap_or_default()
        .as_encoded_bytes();
    let framing = Framing {
        has_end: false,
        ..problem.source.framing()
    };
    let source = Source::of_text(text, framing)?.agreed_on(problem.method.alphabet.clone());
    let suited = problem.recipe().suits(&source.alphabet);
    suited.map_err(|refusal| anyhow!("--after: {}", options::explain(refusal)))?;
    Ok(source)
}

pub fn encode(
    message: &[u8],
    rule: Rule,
    problem: &ProblemOptions,
    console: &mut Console,
) -> Result<()> {
    let own = adaptive_source(message, problem, console)?.alphabet;
    let earlier = earlier_source(problem)?.alphabet;
    let known = Splitter::new(&own);
    let others = earlier.ids().map(|id| earlier.symbol(id).clone());
    let both = own.with_unused(others.filter(|symbol| known.id(symbol).is_none()));
    let (mut sender, known) = (
        Sender::spelling_by(Speller::of(&own), &both, rule),
        Splitter::new(&both),
    );
    for symbol in known
        .pieces(earlier.text.bytes())
        .flat_map(|piece| piece.symbol)
    {
        sender.send(symbol, &mut |_| {});
    }
    for Sent { word, spelling, .. } in sender.send_text() {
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
    // The receiver gets its tree as it would have, by receiving the earlier text.
    let earlier = earlier_source(problem)?.alphabet;
    let sent = Vec::from_iter(Sender::spelling_by(speller.clone(), &earlier, rule).send_text());
    let earlier_bits = Vec::from_iter(
        sent.iter()
            .flat_map(|sent| sent.word.digits().chain(sent.spelling.digits())),
    );
    let mut received = receive(&[&earlier_bits[..], &bits].concat(), rule, &speller);
    received
        .message
        .drain(..sent.len().min(received.message.len()));
    received.used = received.used.saturating_sub(earlier_bits.len());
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
