//! `encode` and `decode`. With a code at hand, both stream.

use std::ffi::OsString;
use std::io::{self, Cursor, IsTerminal, Read, Write};

use anyhow::{Result, anyhow, bail, ensure};

use super::adaptive;
use super::console::Console;
use super::digits::{decode_digits, encode_digits, tell_in_digits};
use super::held_output::HeldOutput;
use super::options::ProblemOptions;
use super::packing::PackOptions;
use super::paths::is_dash;
use crate::formats::packed::{
    BitReader, BitWriter, Cause, Fault, MessageWriter, Notation, Refusal, Unpacker, pack,
};
use crate::huffman::{Alphabet, Arity, BlockSize, Solution, Splitter};
use crate::input::is_name_of_space;
use crate::lesson::check::clash;

const MANY_DIGITS: &str = "a code with more than two digits";
const ADAPTIVE: &str = "an adaptive code";

fn open(argument: OsString, problem: &ProblemOptions) -> Result<Box<dyn Read>> {
    if !is_dash(&argument) {
        return Ok(Box::new(Cursor::new(argument.into_encoded_bytes())));
    }
    ensure!(
        !problem.reads_stdin(),
        "standard input cannot be both the source and the message"
    );
    Ok(Box::new(io::stdin()))
}

fn whole(mut input: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    input.read_to_end(&mut bytes).map(|_| bytes)
}

pub fn encode(
    message: OsString,
    options: &PackOptions,
    problem: &ProblemOptions,
    console: &mut Console,
) -> Result<()> {
    let notation = options.notation();
    ensure!(
        notation != Notation::Raw || !io::stdout().is_terminal(),
        "raw bytes are not for a terminal; add > FILE, or say --bits hex"
    );
    let mut message: Box<dyn Read> =
        Box::new(problem.source.framing().folded(open(message, problem)?));
    if let Some(rule) = problem.recipe().method.adaptive_rule() {
        options.require_bare(ADAPTIVE)?;
        return adaptive::encode(&whole(message)?, rule, problem, console);
    }
    let mut source = problem.named()?;
    if source.is_none() && !problem.has_code() {
        let text = whole(message)?;
        source = Some(problem.source.count(&text)?);
        message = Box::new(Cursor::new(text));
    }
    let solution = problem.static_code(source, console)?;
    console.notify(clash(&solution).as_slice());
    if only_names_space(&solution) {
        let text = whole(message)?;
        if text.contains(&b' ') {
            console.notify(&["spaces only separate here; to code them, write the symbol as \" \", or give a source that has one".into()]);
        }
        message = Box::new(Cursor::new(text));
    }
    let mut out = HeldOutput::new(&mut console.out);
    let encoded = if solution.recipe.arity == Arity::BINARY {
        let packing = problem.ended(options.packing(), Some(&solution));
        pack(
            &packing,
            &solution,
            &mut message,
            BitWriter::new(&mut out, notation, packing.order),
        )
    } else {
        options.require_bare(MANY_DIGITS)?;
        encode_digits(&whole(message)?, &solution, &mut out)
    };
    encoded.map_err(|refusal| explain_refusal(refusal, &solution.alphabet))?;
    if notation != Notation::Raw {
        writeln!(out)?;
    }
    Ok(out.release()?)
}

/// Says whether a given code has a symbol such as `space`, and none that is one.
fn only_names_space(solution: &Solution) -> bool {
    let alphabet = &solution.alphabet;
    solution.is_given()
        && alphabet
            .ids()
            .any(|id| is_name_of_space(alphabet.symbol(id)))
        && Splitter::new(alphabet).id(&' '.into()).is_none()
}

fn explain_refusal(refusal: Refusal, alphabet: &Alphabet) -> anyhow::Error {
    let is_number = |id| alphabet.symbol(id).name().parse::<u32>().is_ok();
    match refusal {
        Refusal::Io(error) => error.into(),
        Refusal::NoWord { .. } if alphabet.block > BlockSize::ONE => {
            anyhow!(
                "{refusal}; under --block, the message is cut into whole blocks, which are counted here"
            )
        }
        Refusal::NoWord { .. } if alphabet.len() > 1 && alphabet.ids().all(is_number) => {
            anyhow!("{refusal}; if the symbols are the numbers of characters, say --char-codes")
        }
        _ => refusal.into(),
    }
}

pub fn decode(
    bits: OsString,
    options: &PackOptions,
    problem: &ProblemOptions,
    console: &mut Console,
) -> Result<()> {
    let mut bits = open(bits, problem)?;
    if let Some(rule) = problem.recipe().method.adaptive_rule() {
        options.require_bare(ADAPTIVE)?;
        return adaptive::decode(&whole(bits)?, rule, problem, console);
    }
    let code = problem.code_to_read(&options.packing(), console)?;
    if let Some(code) = code
        .as_ref()
        .filter(|code| code.recipe.arity != Arity::BINARY)
    {
        options.require_bare(MANY_DIGITS)?;
        return Ok(console.write_exactly(&decode_digits(&whole(bits)?, code)?)?);
    }
    let unpacker = problem.unpacker(options.packing(), code)?;
    let reader = BitReader::new(&mut bits, options.notation(), unpacker.packing.order);
    let notice = if io::stdout().is_terminal() {
        let mut message = Vec::new();
        let notice = unpack(&unpacker, reader, &mut message)?;
        console.write_exactly(&message)?;
        notice
    } else {
        let mut out = HeldOutput::new(&mut console.out);
        let notice = unpack(&unpacker, reader, &mut out)?;
        out.release()?;
        notice
    };
    console.out.flush()?;
    console.notify(notice.as_slice());
    Ok(())
}

/// Returns a notice, if anything is odd.
fn unpack(unpacker: &Unpacker, reader: BitReader, out: impl Write) -> Result<Option<String>> {
    match unpacker.unpack(reader, &mut MessageWriter::new(out)) {
        Ok(oddity) => Ok(oddity.map(|oddity| oddity.to_string())),
        Err(Fault {
            cause: Cause::Io(error),
            ..
        }) => Err(error.into()),
        Err(fault) if unpacker.packing.filler.is_none() => {
            bail!(tell_in_digits(&fault, Arity::BINARY))
        }
        Err(fault) => bail!("{fault}"),
    }
}
