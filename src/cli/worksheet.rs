//! `worksheet`: exercises from a seed, or one from the teacher's own source.

use std::sync::Arc;

use anyhow::{Result, ensure};

use super::args::WorksheetArgs;
use super::console::Console;
use super::source::Keep;
use crate::export::worksheet::{Parts, Worksheet};
use crate::huffman::Solution;
use crate::input::Framing;
use crate::lesson::practice::exercise::{self, Rng, SYMBOLS, new_seed};
use crate::lesson::practice::task::Task;

pub fn worksheet(args: &WorksheetArgs, console: &mut Console) -> Result<()> {
    let convention = args.convention.convention();
    let (seed, alphabets) = match args.source.named(Keep::Start)? {
        Some(source) => {
            console.notify(&source.notices);
            let count = source.alphabet.used().count();
            ensure!(
                SYMBOLS.contains(&count),
                "an exercise has {} to {} symbols, and this source has {count}",
                SYMBOLS.start(),
                SYMBOLS.end()
            );
            // The same without a seed too, so that a key printed later fits the sheet.
            (args.exercise.seed.unwrap_or(1), vec![source.alphabet])
        }
        None => {
            ensure!(
                args.source.framing() == Framing::default(),
                "--unit, --block and --eof need a source of your own"
            );
            let seed = args.exercise.seed.unwrap_or_else(new_seed);
            if args.exercise.seed.is_none() {
                console.notify(&[format!(
                    "--seed {seed} prints this sheet again, and with --key-only its key"
                )]);
            }
            (
                seed,
                exercise::sheet(seed, args.exercise.symbols)
                    .take(args.count)
                    .map(Arc::new)
                    .collect(),
            )
        }
    };
    // A stream of its own, so that the questions leave the weights as they are.
    let mut rng = Rng(!seed);
    let tasks = alphabets
        .into_iter()
        .map(|alphabet| Task::new(Solution::huffman(alphabet, convention), &mut rng))
        .collect();
    let parts = match (args.key_only, args.key) {
        (true, _) => Parts::Key,
        (false, true) => Parts::Both,
        (false, false) => Parts::Exercises,
    };
    Ok(Worksheet {
        seed,
        convention,
        tasks,
        parts,
    }
    .write(&mut console.out, args.format, console.charset)?)
}
