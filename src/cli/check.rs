//! `check`: a verdict on a code.

use std::io::Write;
use std::sync::Arc;

use anyhow::{Result, anyhow, bail};

use super::console::{Console, Status};
use super::options::ProblemOptions;
use super::source::{NO_SOURCE, UnknownSymbols};
use crate::export::{ReportFormat, reports};
use crate::huffman::{Recipe, Solution};
use crate::input::Source;
use crate::lesson::check::Judgement;
use crate::lesson::options;

pub fn check(problem: &ProblemOptions, format: ReportFormat, console: &mut Console) -> Result<()> {
    let named = problem.named_or_piped()?;
    let (source, Some(code)) = problem.source_and_code(named, UnknownSymbols::Refuse)? else {
        bail!("check needs the code to judge, such as --code a=0,b=10,c=11 or --code-file PATH");
    };
    console.notify(&source.notices);
    let recipe = Recipe {
        canonical: false,
        ..problem.recipe()
    };
    let answer = Solution::given_under(source.alphabet.clone(), &code, recipe);
    let ours = ours(&source, answer.recipe)?;
    let judgement = Judgement::new(Arc::new(answer), &ours);
    if !judgement.verdict.is_right() {
        console.status = Status::WrongCode;
    }
    reports::verdict(&mut console.out, &judgement, format, console.charset)?;
    if format == ReportFormat::Text && source.notices.iter().any(|notice| notice == NO_SOURCE) {
        writeln!(console.out, "{}", judgement.tell_whether_full())?;
    }
    Ok(())
}

fn ours(source: &Source, recipe: Recipe) -> Result<Solution> {
    Solution::new(source.alphabet.clone(), recipe)
        .map_err(|refusal| anyhow!(options::explain(refusal)))
}
