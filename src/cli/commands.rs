//! The commands that print a document.

use std::io::{self, IsTerminal, Write};

use anyhow::{Result, bail, ensure};
use clap::CommandFactory;

use super::args::Cli;
use super::console::Console;
use super::options::ProblemOptions;
use super::problem::UnknownSymbols;
use crate::export::drawing::{self, Extent};
use crate::export::{ReportFormat, answers, codes, comparison, tree};
use crate::huffman::{Code, Coding};
use crate::input::{Source, examples};
use crate::lesson::check::clash;
use crate::lesson::compare::answers::RightAnswers;
use crate::lesson::compare::blocks::BlockSeries;
use crate::lesson::compare::methods::Comparison;

use crate::walkthrough::chapters::MOST_STEPPED;
use crate::walkthrough::{Stage, Story, Travel, Walkthrough};

fn read(problem: &ProblemOptions, console: &Console) -> Result<(Source, Option<Code>)> {
    let (source, code) =
        problem.source_and_code(problem.named_or_piped()?, UnknownSymbols::Admit)?;
    console.notify(&source.remarks());
    Ok((source, code))
}

pub fn solve(problem: &ProblemOptions, console: &Console) -> Result<Coding> {
    let (source, code) = read(problem, console)?;

    problem.solve(&source, code.as_ref())
}

/// Solves for a command that can show a code which is not prefix-free. That gets a notice.
pub fn solve_any(problem: &ProblemOptions, console: &Console) -> Result<Coding> {
    solve(problem, console).inspect(|coding| console.notify(clash(coding.solution()).as_slice()))
}

pub fn codes(
    problem: &ProblemOptions,
    format: codes::Format,
    baseline: f64,
    lists_all: bool,
    console: &mut Console,
) -> Result<()> {
    ensure!(
        format != codes::Format::Xlsx || !io::stdout().is_terminal(),
        "a workbook is not for a terminal; add > codes.xlsx"
    );
    let (source, code) = read(problem, console)?;
    let coding = problem.solve_quickly(&source, code.as_ref())?;
    console.notify(clash(coding.solution()).as_slice());
    let Console { out, charset, .. } = console;
    if lists_all {
        let all = RightAnswers::of(&coding.solution().alphabet)?;
        return Ok(answers::write(
            out, &coding, &all, baseline, format, *charset,
        )?);
    }
    Ok(codes::write_against(
        out, &coding, baseline, format, *charset,
    )?)
}

pub fn tree(
    problem: &ProblemOptions,
    merge: Option<usize>,
    format: tree::Format,
    console: &mut Console,
) -> Result<()> {
    let coding = solve_any(problem, console)?;
    match format {
        tree::Format::Drawn(format) => {
            let story = merge
                .map(|merges| story_after(&coding, merges))
                .transpose()?;
            let stage = story
                .as_ref()
                .map_or_else(|| Stage::finished(coding.solution()), Story::stage);
            console.notify(drawing::notice(&stage, format).as_slice());
            Ok(drawing::write(
                &mut console.out,
                &stage,
                || Extent::of_story(&coding),
                format,
                console.charset,
            )?)
        }
        tree::Format::Flat(form) => {
            ensure!(
                merge.is_none(),
                "only a finished tree can be flattened, so --merge does not apply"
            );
            let (text, notice) = tree::flatten(coding.solution(), form, problem.method.leaf_mark)?;
            console.notify(notice.as_slice());
            Ok(console.write_exactly(&text)?)
        }
    }
}

pub fn story_after(coding: &Coding, merges: usize) -> Result<Story> {
    let mut story = Story::of(coding);
    let Some(step) = story.step_after_merges(merges) else {
        let last = match coding {
            Coding::Static(solution) => solution.merge_count(),
            Coding::Adaptive(adaptive) => MOST_STEPPED.min(adaptive.last.alphabet.sum() as usize),
        };
        bail!("--merge {merges} is past the last merge, which is {last}");
    };
    story.travel(Travel::ToStep(step));
    Ok(story)
}

pub fn compare(
    problem: &ProblemOptions,
    format: ReportFormat,
    console: &mut Console,
) -> Result<()> {
    let (source, code) = read(problem, console)?;
    let coding = problem.solve(&source, code.as_ref())?;
    console.notify(clash(coding.solution()).as_slice());
    let comparison = Comparison::new(coding.solution());
    let blocks = BlockSeries::of(&source, problem.source.framing(), comparison.arity);
    if format == ReportFormat::Json {
        console.notify(comparison::left_out(&comparison).as_slice());
    }
    Ok(comparison::write(
        &mut console.out,
        &comparison,
        &blocks,
        format,
        console.charset,
    )?)
}

pub fn examples(console: &mut Console) -> Result<()> {
    Ok(examples::all()
        .try_for_each(|example| writeln!(console.out, "{:20}{}", example.name, example.about))?)
}

pub fn completions(shell: clap_complete::Shell, console: &mut Console) -> Result<()> {
    // The generator panics on a failed write, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(
        shell,
        &mut Cli::command(),
        env!("CARGO_PKG_NAME"),
        &mut script,
    );
    Ok(console.out.write_all(&script)?)
}
