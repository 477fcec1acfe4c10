//! `worksheet`: exercises from a seed, or one from the teacher's own source.

use std::sync::Arc;

use anyhow::{Result, ensure};
use itertools::Itertools;

use super::args::WorksheetArgs;
use super::console::Console;
use super::lecture::symbols_of;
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
                "--unit, --block, --eof and the like need a source of your own"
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
    let task = |alphabet| {
        let mut task = Task::new(Solution::huffman(alphabet, convention), &mut rng);
        if let Some(word) = &args.encode {
            task.to_encode = symbols_of(word, &task.solution, args.source.framing())?;
        }
        anyhow::Ok(task)
    };
    let tasks = alphabets.into_iter().map(task).try_collect()?;
    let questions = args.questions.iter().copied().sorted().dedup().collect();
    let parts = match (args.key_only, args.key) {
        (true, _) => Parts::Key,
        (false, true) => Parts::Both,
        (false, false) => Parts::Exercises,
    };
    Ok(Worksheet {
        seed,
        convention,
        tasks,
        questions,
        parts,
    }
    .write(&mut console.out, args.format, console.charset)?)
}
