//! `steps` and `prove`, which tell a story as a text, as slides or as a handout.

use std::ffi::OsStr;
use std::sync::Arc;

use anyhow::{Context, Result, bail, ensure};

use super::args::{ProveArgs, StepsArgs};
use super::commands::{solve, solve_any};
use super::console::Console;
use super::digits::{decode_digits, digits_in};
use crate::export::proof;
use crate::export::steps::Steps;
use crate::huffman::{Arity, Coding, Piece, Solution, Splitter, SymbolId};
use crate::input::Framing;
use crate::layout::quoted;
use crate::lesson::check::clash;
use crate::lesson::knapsack::Knapsack;
use crate::lesson::proof::Proof;
use crate::walkthrough::chapters::ProofWalk;
use crate::walkthrough::{EncodedMessage, Messages};
use crate::wording::options;

pub fn steps(args: &StepsArgs, console: &mut Console) -> Result<()> {
    let coding = solve_any(&args.problem, console)?;
    let steps = Steps {
        coding: &coding,
        detail: args.detail,
        title: args.title.as_deref(),
        messages: messages(args, &coding)?,
    };
    Ok(steps.write(&mut console.out, args.format, console.charset)?)
}

fn messages(args: &StepsArgs, coding: &Coding) -> Result<Messages> {
    let (mut messages, solution) = (Messages::default(), coding.solution());
    if let Some(message) = &args.encode {
        let pieces = pieces_of(message, solution, args.problem.source.framing())?;
        messages.to_encode = Some(Arc::new(EncodedMessage::new(solution, pieces.into_iter())));
    }
    if let Some(bits) = &args.decode {
        if let Some(clash) = clash(solution) {
            bail!("--decode: {clash}");
        }
        decode_digits(bits.as_bytes(), solution).context("--decode")?;
        messages.to_decode = Some(digits_in(bits, solution.recipe.arity)?);
    }
    ensure!(
        messages.is_empty() || matches!(coding, Coding::Static(_)),
        "an adaptive code encodes its own text as it goes, so --encode and --decode do not apply"
    );
    Ok(messages)
}

/// Returns the pieces of the message of `--encode`, each of which has a code word.
fn pieces_of(message: &OsStr, solution: &Solution, framing: Framing) -> Result<Vec<Piece>> {
    let message = framing.fold(message.as_encoded_bytes());
    let pieces = Vec::from_iter(Splitter::new(&solution.alphabet).split(&message));
    if let Some(symbol) = pieces
        .iter()
        .find_map(|piece| solution.word_of(piece.clone()).err())
    {
        bail!("--encode: {} has no code word", quoted(symbol));
    }
    ensure!(!pieces.is_empty(), "--encode: the message has no symbols");
    Ok(pieces)
}

pub fn symbols_of(message: &OsStr, solution: &Solution, framing: Framing) -> Result<Vec<SymbolId>> {
    let pieces = pieces_of(message, solution, framing)?;
    Ok(pieces.into_iter().flat_map(|piece| piece.symbol).collect())
}

pub fn prove(args: &ProveArgs, console: &mut Console) -> Result<()> {
    if let Some(capacity) = args.knapsack {
        let sack = Knapsack::new(capacity, args.items.clone().unwrap_or_default());
        return Ok(proof::write_knapsack(
            &mut console.out,
            sack,
            args.format,
            console.charset,
        )?);
    }
    let start = solve(&args.problem, console)?.solution().clone();
    ensure!(
        start.recipe.arity == Arity::BINARY,
        options::needs_binary("prove")
    );
    if let Some(clash) = clash(&start) {
        bail!(clash);
    }
    let proof = match args.problem.method.method {
        Some(_) => Proof::new(&start),
        None => Proof::unless_huffman(&start),
    };
    Ok(proof::write(
        &mut console.out,
        ProofWalk::new(proof),
        args.format,
        console.charset,
    )?)
}
