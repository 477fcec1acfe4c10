//! Every optimal list of lengths.

use std::io::{self, Write};

use serde::ser::SerializeMap;

use super::codes;
use super::json::{list, write_object};
use super::prose::paragraph;
use super::table::{Align, Table};
use crate::huffman::Coding;
use crate::layout::Charset;
use crate::lesson::compare::answers::{RightAnswer, RightAnswers};

pub fn write(
    out: &mut impl Write,
    coding: &Coding,
    answers: &RightAnswers,
    baseline: f64,
    format: codes::Format,
    charset: Charset,
) -> io::Result<()> {
    let charset = if format == codes::Format::Text {
        charset
    } else {
        Charset::Document
    };
    let alphabet = &answers.alphabet;
    let labels: Vec<_> = alphabet
        .ids()
        .map(|id| charset.label(alphabet.symbol(id)))
        .collect();
    let mut columns: Vec<_> = labels
        .iter()
        .map(|label| (label.as_str(), Align::Right))
        .collect();
    columns.extend([
        ("variance", Align::Right),
        ("Huffman builds it with", Align::Left),
    ]);
    let row = |answer: &RightAnswer| {
        let lengths = answer.lengths.iter().map(usize::to_string);
        lengths
            .chain([format!("{:.4}", answer.variance), answer.built_by()])
            .collect()
    };
    let table = Table {
        columns: &columns,
        rows: answers.lists.iter().map(row),
    };
    match format {
        codes::Format::Json => json(out, coding, answers, baseline),
        codes::Format::Text => {
            codes::write_against(out, coding, baseline, format, charset)?;
            writeln!(out)?;
            paragraph(out, &answers.tell(), "", charset)?;
            writeln!(out)?;
            table.text(out, charset)
        }
        codes::Format::Markdown => table.markdown(out),
        codes::Format::Latex => table.latex(out),
        codes::Format::Csv
        | codes::Format::Xlsx
        | codes::Format::C
        | codes::Format::Rust
        | codes::Format::Python => Err(io::Error::other(format!(
            "--all is written as text, json, markdown or latex, not {format}"
        ))),
    }
}

fn json(
    out: &mut impl Write,
    coding: &Coding,
    answers: &RightAnswers,
    baseline: f64,
) -> io::Result<()> {
    write_object(out, |object| {
        codes::json_fields(object, coding, baseline)?;
        object.serialize_entry(
            "optimal_lengths",
            &list(answers.lists.iter().map(|answer| &answer.lengths)),
        )?;
        object.serialize_entry(
            "optimal_variances",
            &list(answers.lists.iter().map(|answer| answer.variance)),
        )?;
        object.serialize_entry("more", &answers.has_more)
    })
}
