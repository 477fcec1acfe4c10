//! `check`: a verdict on one code, or on each of a class's.

use std::collections::BTreeSet;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, bail, ensure};

use super::args::CheckArgs;
use super::console::{Console, Status};
use super::paths::name_of;
use super::problem::{UnknownSymbols, build};
use super::source::open;
use crate::export::{ReportFormat, grades, reports};
use crate::huffman::{Code, Recipe, Solution};
use crate::input::reader::CodeRow;
use crate::input::{self, Problem, Source};
use crate::lesson::check::Judgement;
use crate::lesson::practice::exercise;
use crate::lesson::practice::grading::{Grade, Standard, Unread, with_other_questions};

pub fn check(args: &CheckArgs, console: &mut Console) -> Result<()> {
    let problem = &args.problem;
    let named = match args
        .seed
        .and_then(|seed| exercise::sheet(seed, args.symbols).nth(args.exercise - 1))
    {
        Some(alphabet) => Some(Source::new(alphabet, Vec::new())),
        None => problem.named_or_piped()?,
    };
    if args.answers.is_empty() {
        return judge_one(named, args, console);
    }
    let source = named.context(
        "--answers needs the question: a source such as -w or -t, or a worksheet's --seed",
    )?;
    console.notify(&source.remarks());
    let ours = build(&source, problem.recipe())?;
    let files = files_in(&args.answers);
    ensure!(!files.is_empty(), "there is no file among the --answers");
    let mut exercises = BTreeSet::new();
    let grade = |path: &PathBuf| grade_file(path, args, ours.solution(), &mut exercises, console);
    let grades: Vec<_> = files.iter().map(grade).collect();
    if exercises.len() > 1 {
        console.notify(&[format!(
            "only exercise {} is graded; --exercise picks another",
            args.exercise
        )]);
    }
    for Grade { file, .. } in with_other_questions(&grades) {
        console.notify(&[format!(
            "{file}: its questions differ from those of the other sheets"
        )]);
    }
    if !grades.iter().all(Grade::is_right) {
        console.status = Status::FoundWrong;
    }
    Ok(grades::write(
        &mut console.out,
        &grades,
        args.format,
        console.charset,
    )?)
}

impl CheckArgs {
    fn standard(&self) -> Standard {
        if self.exact {
            Standard::Identical
        } else {
            Standard::Optimal
        }
    }
}

fn judge_one(named: Option<Source>, args: &CheckArgs, console: &mut Console) -> Result<()> {
    let (problem, format, standard) = (&args.problem, &args.format, args.standard());
    let (source, Some(code)) = problem.source_and_code(named, UnknownSymbols::Refuse)? else {
        bail!("check needs the code to judge, such as --code a=0,b=10,c=11 or --code-file PATH");
    };
    console.notify(&source.remarks());
    let answer = Solution::given_under(
        source.alphabet.clone(),
        &code,
        Recipe {
            canonical: false,
            ..problem.recipe()
        },
    );
    let ours = build(&source, answer.recipe)?;
    let judgement = Judgement::new(Arc::new(answer), ours.solution());
    if !standard.accepts(&judgement.verdict) {
        console.status = Status::FoundWrong;
    }
    let Console { out, charset, .. } = console;
    match format {
        grades::Format::Json => reports::verdict(out, &judgement, ReportFormat::Json, *charset)?,
        grades::Format::Text => {
            reports::verdict(out, &judgement, ReportFormat::Text, *charset)?;
            if let Some(objection) = standard.objection(&judgement.verdict) {
                writeln!(out, "{objection}")?;
            }
            if source.lacks_weights {
                writeln!(out, "{}", judgement.tell_whether_full())?;
            }
        }
        grades::Format::Csv => {
            let file = problem
                .method
                .code_file
                .as_deref()
                .map(name_of)
                .unwrap_or_default();
            grades::write(
                out,
                &[Grade::of_code(file, Some(Ok(judgement)), standard)],
                *format,
                *charset,
            )?;
        }
    }
    Ok(())
}

fn unread(error: anyhow::Error) -> Unread {
    let problem = error
        .downcast_ref::<input::Error>()
        .map(|error| &error.problem);
    Unread {
        reason: format!("{error:#}"),
        has_other_symbols: matches!(
            problem,
            Some(Problem::MissingWords(_) | Problem::UnknownSymbol { .. })
        ),
    }
}

/// Adds the numbers of a sheet's exercises to `exercises`.
fn grade_file(
    path: &Path,
    args: &CheckArgs,
    ours: &Solution,
    exercises: &mut BTreeSet<usize>,
    console: &Console,
) -> Grade {
    let hints = args.problem.code_hints(Some(&ours.alphabet));
    let mut sheet = None;
    let mut judge = || {
        // A pipe would keep the whole class waiting.
        ensure!(path.metadata()?.is_file(), "it is not an ordinary file");
        let document = open(path, &hints)?;
        let numbers = document.exercises();
        sheet = document.sheet_exercise(args.exercise);
        ensure!(
            numbers.is_empty() || sheet.is_some(),
            "the sheet has no exercise {}",
            args.exercise
        );
        exercises.extend(numbers);
        if sheet
            .as_ref()
            .is_some_and(|sheet| sheet.code_row() == CodeRow::Absent)
        {
            return Ok(None);
        }
        let (code, notices) = document.answer(&ours.alphabet, sheet.as_ref())?;
        let named = |notice| format!("{}: {notice}", path.display());
        console.notify(&Vec::from_iter(notices.iter().map(named)));
        judgement_on(&code, ours).map(Some)
    };
    let judgement = judge().map_err(unread).transpose();
    let mut grade = Grade::of_code(path.display().to_string(), judgement, args.standard());
    if let Some(sheet) = sheet {
        grade.mark(&sheet, ours);
    }
    grade
}

fn judgement_on(code: &Code, ours: &Solution) -> Result<Judgement> {
    let arity = ours.recipe.arity.get();
    ensure!(
        code.digits_needed() <= arity,
        "it has more than {arity} digits"
    );
    Ok(Judgement::new(
        Arc::new(Solution::given_under(
            ours.alphabet.clone(),
            code,
            ours.recipe,
        )),
        ours,
    ))
}

/// Returns the files in order of name. Inside a folder, hidden files are passed over, and links to
/// folders are not followed. What cannot be listed stays in the list, to get a row of its own.
fn files_in(paths: &[PathBuf]) -> BTreeSet<PathBuf> {
    let mut files = BTreeSet::new();
    let mut pending = paths.to_vec();
    while let Some(path) = pending.pop() {
        let Ok(entries) = fs::read_dir(&path) else {
            files.insert(path);
            continue;
        };
        for entry in entries
            .flatten()
            .filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."))
        {
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                pending.push(entry.path());
            } else {
                files.insert(entry.path());
            }
        }
    }
    files
}
