//! A row for each answer of a class.

use std::io::{self, Write};

use serde::ser::SerializeMap;
use serde_json::{Map, json};
use strum::{Display, VariantArray};

use super::json::{list, write_object};
use super::reports::verdict_fields;
use super::table::{Align, Table};
use crate::layout::{Charset, cell};
use crate::lesson::practice::grading::{Grade, mistakes};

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

fn text(out: &mut impl Write, grades: &[Grade], charset: Charset) -> io::Result<()> {
    let columns = &[
        ("file", Align::Left),
        ("verdict", Align::Left),
        ("total", Align::Right),
        ("reason", Align::Left),
    ];
    let row = |grade: &Grade| {
        vec![
            charset.safe(&grade.file).into(),
            grade.verdict().into(),
            grade.total(),
            grade.reason(charset),
        ]
    };
    Table {
        columns,
        rows: grades.iter().map(row),
    }
    .text(out, charset)?;
    let right = grades.iter().filter(|grade| grade.is_right()).count();
    write!(out, "\nRight: {right} of {}.", grades.len())?;
    if let Some(judgement) = grades
        .iter()
        .find_map(|grade| grade.judgement.as_ref().ok())
    {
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
        .try_for_each(|(mistake, count)| writeln!(out, "{count:>4}  {mistake}"))
}

fn json(out: &mut impl Write, grades: &[Grade]) -> io::Result<()> {
    let record = |grade: &Grade| {
        let mut fields = Map::from_iter([("file".into(), grade.file.as_str().into())]);
        match &grade.judgement {
            Ok(judgement) => fields.extend(verdict_fields(judgement)),
            Err(unread) => fields.extend([
                ("verdict".into(), grade.verdict().into()),
                ("reason".into(), unread.reason.as_str().into()),
            ]),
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
    writer.write_record(["file", "verdict", "total", "reason"])?;
    for grade in grades {
        let is_number = grade.file.parse::<f64>().is_ok();
        let file = if is_number {
            format!("'{}", grade.file)
        } else {
            as_text(&grade.file)
        };
        writer.write_record([
            file,
            grade.verdict().into(),
            grade.total(),
            as_text(&grade.reason(Charset::Document)),
        ])?;
    }
    out.write_all(&writer.into_inner().map_err(|error| error.into_error())?)
}
