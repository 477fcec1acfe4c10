//! The verdict on a code.

use std::io::{self, Write};

use serde::ser::SerializeMap;
use serde_json::{Map, Value, json};

use super::json::write_object;
use super::prose::paragraph;
use super::{ReportFormat, drawing};
use crate::huffman::{Convention, Solution, Word};
use crate::layout::{Charset, Namer};
use crate::lesson::check::{Judgement, Verdict};
use crate::walkthrough::Lineup;

pub fn verdict(
    out: &mut impl Write,
    judgement: &Judgement,
    format: ReportFormat,
    charset: Charset,
) -> io::Result<()> {
    if format == ReportFormat::Text {
        paragraph(out, &judgement.headline(), "", charset)?;
        paragraph(out, &judgement.reason(charset), "", charset)?;
        writeln!(out, "Its Kraft sum is {}.", judgement.answer.figures.kraft)?;
        if let Some(free) = judgement.tell_free() {
            paragraph(out, &free, "", charset)?;
        }
        if let Some(filled) = judgement.with_free_leaves() {
            writeln!(out)?;
            drawing::text::write(
                out,
                Namer::new(filled.forest(), charset),
                Lineup::FinalPlaces,
            )?;
            writeln!(out)?;
        }
        return Ok(());
    }
    write_object(out, |object| {
        verdict_fields(judgement)
            .iter()
            .try_for_each(|(name, value)| object.serialize_entry(name, value))
    })
}

pub(super) fn verdict_fields(judgement: &Judgement) -> Map<String, Value> {
    let Solution {
        alphabet, figures, ..
    } = &*judgement.answer;
    let convention = |it: Convention| json!({"ties": it.ties.to_string(), "order": it.order.to_string(), "first_bit": it.first_bit as u8});
    let mut fields = Map::new();
    let mut add = |name: &str, value: Value| fields.insert(name.into(), value);
    add("verdict", judgement.verdict.name().into());
    add("total", alphabet.show(figures.total).into());
    add("best", alphabet.show(judgement.best).into());
    add("kraft", figures.kraft.to_string().into());
    add("huffman_builds", judgement.huffman_builds().into());
    add("full", judgement.is_full().into());
    add(
        "conventions",
        judgement
            .conventions()
            .into_iter()
            .map(convention)
            .collect(),
    );
    if let Verdict::NotPrefixFree {
        prefix,
        longer,
        ambiguity,
    } = &judgement.verdict
    {
        add(
            "clash",
            json!([prefix, longer].map(|&symbol| alphabet.symbol(symbol).name())),
        );
        add(
            "ambiguous",
            json!(ambiguity.as_ref().map(|ambiguity| &ambiguity.bits)),
        );
    }
    if let Some(free) = judgement.free() {
        add("free", free.words.iter().map(Word::as_str).collect());
    }
    if let Some(room) = judgement.room() {
        add("room", room.to_string().into());
    }
    add("reason", judgement.reason(Charset::Document).into());
    fields
}
