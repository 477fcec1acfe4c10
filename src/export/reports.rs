//! The verdict on a code, and the exchange argument.

use std::io::{self, Write};

use serde_json::json;

use super::ReportFormat;
use super::json::Object;
use super::table::paragraph;
use crate::layout::Charset;
use crate::lesson::check::{Judgement, Verdict};
use crate::lesson::proof::Proof;
use crate::walkthrough::chapters::ProofWalk;
use crate::walkthrough::{Stride, Travel, Walkthrough};

pub fn verdict(
    out: &mut impl Write,
    judgement: &Judgement,
    format: ReportFormat,
    charset: Charset,
) -> io::Result<()> {
    let alphabet = &judgement.answer.alphabet;
    let figures = &judgement.answer.figures;
    if format == ReportFormat::Text {
        paragraph(out, &judgement.headline(), "", charset)?;
        paragraph(out, &judgement.reason(charset), "", charset)?;
        return writeln!(out, "Its Kraft sum is {}.", figures.kraft);
    }
    let mut object = Object::new(out);
    object.field("verdict", judgement.verdict.name())?;
    object.field("total", alphabet.show(figures.total))?;
    object.field("best", alphabet.show(judgement.best))?;
    object.field("kraft", figures.kraft.to_string())?;
    let conventions = judgement.conventions().into_iter();
    object.list(
        "conventions",
        conventions.map(
            |it| json!({"ties": it.ties.to_string(), "order": it.order.to_string(), "first_bit": it.first_bit as u8}),
        ),
    )?;
    if let Verdict::NotPrefixFree {
        prefix,
        longer,
        ambiguity,
    } = &judgement.verdict
    {
        object.field(
            "clash",
            [prefix, longer].map(|&symbol| alphabet.symbol(symbol).name()),
        )?;
        object.field(
            "ambiguous",
            ambiguity.as_ref().map(|ambiguity| &ambiguity.bits),
        )?;
    }
    object.field("reason", judgement.reason(Charset::Document))?;
    object.end()
}

pub fn proof(
    out: &mut impl Write,
    proof: Proof,
    format: ReportFormat,
    charset: Charset,
) -> io::Result<()> {
    let mut walk = ProofWalk::new(proof);
    let steps = 0..walk.step_count();
    if format == ReportFormat::Text {
        for step in steps {
            walk.travel(Travel::ToStep(step));
            let action = walk.narrate(Stride::Operation, charset);
            paragraph(out, &action, &format!("{:>3}. ", step + 1), charset)?;
        }
        return Ok(());
    }
    let records = steps.map(|step| {
        walk.travel(Travel::ToStep(step));
        json!({
            "action": walk.narrate(Stride::Operation, Charset::Document),
            "total": walk.proof().start.alphabet.show(walk.total()),
        })
    });
    let mut object = Object::new(out);
    object.list("steps", records)?;
    object.end()
}
