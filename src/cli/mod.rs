//! The command line: arguments, and one short function for each command.

mod adaptive;
mod args;
mod check;
mod commands;
mod console;
mod conversion;
mod digits;
mod effects;
mod explore;
mod gzip;
mod held_output;
mod inputs;
mod inspect;
mod lecture;
mod manual;
mod message;
mod options;
mod packing;
mod parsing;
mod paths;
mod problem;
mod progress;
mod source;
mod worksheet;

use std::io::Write;
use std::process::ExitCode;

use anyhow::Result;

use self::args::{Cli, Command};
use self::console::{Console, is_closed_pipe};

/// Runs huffscope on the process's own arguments.
pub fn run() -> ExitCode {
    let (cli, matches) = parsing::parse();
    let mut console = Console::new(cli.display.charset());
    console.notify(&effects::notices(&matches));
    let outcome = dispatch(cli, &mut console);
    // What was written before an error is still worth having.
    let flushed = console.out.flush();
    if let Err(error) = outcome.and_then(|()| Ok(flushed?))
        && !is_closed_pipe(&error)
    {
        console.fail(&error);
    }
    ExitCode::from(console.status as u8)
}

fn dispatch(cli: Cli, console: &mut Console) -> Result<()> {
    let Some(command) = cli.command else {
        return explore::explorer(cli.explorer, &cli.display, console);
    };
    match command {
        Command::Codes {
            problem,
            format,
            baseline,
            all,
        } => commands::codes(&problem, format, baseline, all, console),
        Command::Steps(args) => lecture::steps(&args, console),
        Command::Tree {
            problem,
            format,
            merge,
        } => commands::tree(&problem, merge, format, console),
        Command::Encode {
            message,
            packed,
            problem,
        } => message::encode(
            message,
            &packed,
            &problem.under(packed.pack.as_ref()),
            console,
        ),
        Command::Decode {
            bits,
            packed,
            problem,
        } => message::decode(bits, &packed, &problem.under(packed.pack.as_ref()), console),
        Command::Check(args) => check::check(&args, console),
        Command::Prove(args) => lecture::prove(&args, console),
        Command::Compare { problem, format } => commands::compare(&problem, format, console),
        Command::Quiz { exercise, problem } => explore::quiz(&exercise, &problem, &cli.display),
        Command::Worksheet(args) => worksheet::worksheet(&args, console),
        Command::Compress(files) => gzip::compress(&files, console),
        Command::Decompress { files, stream } => gzip::decompress(&files, stream.start(), console),
        Command::Inspect(mut args) => {
            args.problem = args.problem.under(args.pack.as_ref());
            inspect::inspect(&args, &cli.display, console)
        }
        Command::Examples => commands::examples(console),
        Command::Completions { shell } => commands::completions(shell, console),
        Command::Man => manual::write(&mut console.out),
    }
}
