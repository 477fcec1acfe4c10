//! A row for each answer of a class.

use std::io::{self, Write};

use itertools::{Itertools, chain};
use serde::ser::SerializeMap;
use serde_json::{Map, json};
use strum::{Display, VariantArray};

use super::json::{list, write_object};
use super::reports::verdict_fields;
use super::table::{Align, Table};
use crate::layout::{Charset, cell};
use crate::lesson::practice::grading::{Grade, mistakes};
use crate::lesson::practice::marking::Part;
use crate::lesson::practice::task::Question;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    Text,
    Json,
    Csv,
}

pub fn write(
    out: &mut impl Write,
    grades: &[Grade],
    format: Format,
    charset: Charset,
) -> io::Result<()> {
    match format {
        Format::Text => text(out, grades, charset),
        Format::Json => json(out, grades),
        Format::Csv => csv(out, grades),
    }
}

/// Returns the questions that any of the sheets asks, each of which gets a column.
fn questions(grades: &[Grade]) -> Vec<Question> {
    let parts = grades.iter().flat_map(|grade| &grade.parts);
    parts.map(|part| part.question).sorted().dedup().collect()
}

fn marks(grade: &Grade, questions: &[Question]) -> impl Iterator<Item = String> {
    questions.iter().map(|&question| {
        let part = grade.parts.iter().find(|part| part.question == question);
        part.map_or("", |part| part.mark.name()).into()
    })
}

fn text(out: &mut impl Write, grades: &[Grade], charset: Charset) -> io::Result<()> {
    let questions = questions(grades);
    let names = questions
        .iter()
        .map(|question| format!("{question}?"))
        .collect_vec();
    let mut columns = vec![
        ("file", Align::Left),
        ("verdict", Align::Left),
        ("total", Align::Right),
    ];
    columns.extend(
        chain(names.iter().map(String::as_str), ["reason"]).map(|name| (name, Align::Left)),
    );
    let row = |grade: &Grade| {
        let start = [
            charset.safe(&grade.file).into(),
            grade.verdict().into(),
            grade.total(),
        ];
        chain!(start, marks(grade, &questions), [grade.reason(charset)]).collect()
    };
    Table {
        columns: &columns,
        rows: grades.iter().map(row),
    }
    .text(out, charset)?;
    let right = grades.iter().filter(|grade| grade.is_right()).count();
    write!(out, "\nRight: {right} of {}.", grades.len())?;
    if let Some(judgement) = grades.iter().find_map(Grade::judged) {
        write!(
            out,
            " The best total is {}.",
            judgement.answer.alphabet.show_alike(judgement.best)
        )?;
    }
    writeln!(
        out,
        "{}",
        if right < grades.len() {
            " The commonest mistakes:"
        } else {
            ""
        }
    )?;
    mistakes(grades, charset)
        .iter()
        .try_for_each(|(mistake, count)| writeln!(out, "{count:>4}  {mistake}"))?;
    if grades.iter().any(|grade| grade.parts.is_empty()) {
        writeln!(
            out,
            "Only the code is graded, except on a filled-in copy of the Markdown worksheet."
        )?;
    }
    Ok(())
}

fn json(out: &mut impl Write, grades: &[Grade]) -> io::Result<()> {
    let record = |grade: &Grade| {
        let mut fields = Map::from_iter([("file".into(), grade.file.as_str().into())]);
        fields.extend(grade.judged().into_iter().flat_map(verdict_fields));
        fields.insert("verdict".into(), grade.verdict().into());
        fields.insert("reason".into(), grade.reason(Charset::Document).into());
        fields.insert("right".into(), grade.is_right().into());
        if !grade.parts.is_empty() {
            let part = |part: &Part| (part.question.to_string(), json!(part.mark.is_right()));
            fields.insert(
                "parts".into(),
                Map::from_iter(grade.parts.iter().map(part)).into(),
            );
        }
        fields
    };
    let mistake = |(mistake, count)| json!({"mistake": mistake, "count": count});
    write_object(out, |object| {
        object.serialize_entry("answers", &list(grades.iter().map(record)))?;
        object.serialize_entry(
            "mistakes",
            &list(mistakes(grades, Charset::Document).into_iter().map(mistake)),
        )
    })
}

fn csv(out: &mut impl Write, grades: &[Grade]) -> io::Result<()> {
    // A name or a reason may start like a formula, as a symbol may.
    let as_text = |text: &str| cell::write(&text.into()).into_owned();
    let mut writer = csv::Writer::from_writer(Vec::new());
    let questions = questions(grades);
    let names = questions
        .iter()
        .map(|question| format!("{question}_mark"))
        .chain(["right".into()]);
    writer.write_record(chain(
        ["file", "verdict", "total", "reason"].map(String::from),
        names,
    ))?;
    for grade in grades {
        let is_number = grade.file.parse::<f64>().is_ok();
        let file = if is_number {
            format!("'{}", grade.file)
        } else {
            as_text(&grade.file)
        };
        let reason = as_text(&grade.reason(Charset::Document));
        let start = [file, grade.verdict().into(), grade.total(), reason];
        writer.write_record(chain!(
            start,
            marks(grade, &questions),
            [grade.is_right().to_string()]
        ))?;
    }
    out.write_all(&writer.into_inner().map_err(|error| error.into_error())?)
}
