//! The code table and its totals.

use std::io::{self, Write};

use compact_str::{CompactString, ToCompactString};
use serde::Serialize;
use serde::ser::SerializeMap;
use strum::{Display, VariantArray};

use super::json::{Object, list, write_object};
use super::prose::facts;
use super::source_code::{self, Language};
use super::table::{Align, Table};
use crate::huffman::{Coding, Origin, PlainSize, Solution, SymbolId, Weight, Word};
use crate::layout::{Charset, cell};
use crate::wording::totals::{self, Compression};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    Text,
    Json,
    Csv,
    Markdown,
    Latex,
    Xlsx,
    C,
    Rust,
    Python,
}

pub fn write(
    out: &mut impl Write,
    coding: &Coding,
    format: Format,
    charset: Charset,
) -> io::Result<()> {
    write_against(out, coding, Compression::USUAL_BASELINE, format, charset)
}

/// The compression ratio is against `baseline` bits for each symbol.
pub fn write_against(
    out: &mut impl Write,
    coding: &Coding,
    baseline: f64,
    format: Format,
    charset: Charset,
) -> io::Result<()> {
    let solution = coding.solution();
    let figures = || {
        let mut figures = totals::figures(coding);
        figures.extend(
            Compression::of(coding, baseline)
                .iter()
                .flat_map(Compression::figures),
        );
        figures
    };
    match format {
        Format::Json => write_object(out, |object| json_fields(object, coding, baseline)),
        Format::Csv => csv(out, solution),
        Format::Xlsx => super::workbook::write(out, solution),
        Format::C => source_code::write(out, solution, Language::C),
        Format::Rust => source_code::write(out, solution, Language::Rust),
        Format::Python => source_code::write(out, solution, Language::Python),
        Format::Text => {
            table(solution, charset).text(out, charset)?;
            writeln!(out)?;
            facts(
                out,
                &[
                    vec![("source", totals::symbols(&solution.alphabet))],
                    figures(),
                ]
                .concat(),
            )
        }
        Format::Markdown => {
            table(solution, Charset::Document).markdown(out)?;
            writeln!(out)?;
            figures()
                .iter()
                .try_for_each(|(name, value)| writeln!(out, "- {name}: {value}"))
        }
        Format::Latex => table(solution, Charset::Document).latex(out),
    }
}

fn cost(solution: &Solution, id: SymbolId) -> Weight {
    solution.alphabet.weight(id) * solution.code.length(id) as Weight
}

/// The last row holds the sums.
pub(super) fn table(
    solution: &Solution,
    charset: Charset,
) -> Table<'static, impl Iterator<Item = Vec<String>> + Clone> {
    let alphabet = &solution.alphabet;
    let row = move |id| {
        let word = solution.code.word(id).map_or("-".into(), Word::to_string);
        vec![
            charset.label(alphabet.symbol(id)),
            alphabet.show_alike(alphabet.weight(id)),
            word,
            solution.code.length(id).to_string(),
            alphabet.show_alike(cost(solution, id)),
        ]
    };
    let sums = vec![
        "sum".into(),
        alphabet.show_alike(alphabet.sum()),
        String::new(),
        String::new(),
        alphabet.show_alike(solution.figures.total),
    ];
    let columns = &[
        ("symbol", Align::Left),
        ("weight", Align::Right),
        ("code", Align::Left),
        ("length", Align::Right),
        ("weight × length", Align::Right),
    ];
    Table {
        columns,
        rows: alphabet.ids().map(row).chain([sums]),
    }
}

fn csv(out: &mut impl Write, solution: &Solution) -> io::Result<()> {
    // The library's own conversion would hide a closed pipe inside another error.
    let plain = |error: csv::Error| match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    };
    let mut writer = csv::Writer::from_writer(out);
    let alphabet = &solution.alphabet;
    writer.write_record(cell::CSV_HEADER).map_err(plain)?;
    for id in alphabet.ids() {
        let weight = alphabet.scale.show_compact(alphabet.weight(id));
        let length = solution.code.length(id).to_compact_string();
        let word = solution.code.word(id).map_or("", Word::as_str);
        writer
            .write_record([
                cell::write(alphabet.symbol(id)).as_ref(),
                &weight,
                &length,
                word,
                &alphabet.scale.show_compact(cost(solution, id)),
            ])
            .map_err(plain)?;
    }
    writer.flush()
}

#[derive(Serialize)]
pub struct SymbolRecord<'a> {
    symbol: CompactString,
    weight: String,
    code: Option<&'a str>,
    length: usize,
}

pub fn records(solution: &Solution) -> impl Iterator<Item = SymbolRecord<'_>> {
    solution.alphabet.ids().map(|id| SymbolRecord {
        symbol: solution.alphabet.symbol(id).name(),
        weight: solution.alphabet.show(solution.alphabet.weight(id)),
        code: solution.code.word(id).map(Word::as_str),
        length: solution.code.length(id),
    })
}

pub(super) fn json_fields(
    object: &mut Object<impl Write>,
    coding: &Coding,
    baseline: f64,
) -> serde_json::Result<()> {
    let solution = coding.solution();
    let alphabet = &solution.alphabet;
    let figures = &solution.figures;
    object.serialize_entry("symbols", &list(records(solution)))?;
    object.serialize_entry("total", &alphabet.show(figures.total))?;
    object.serialize_entry("fixed", &alphabet.show(figures.fixed))?;
    object.serialize_entry("kraft", &figures.kraft.to_string())?;
    object.serialize_entry("average", &figures.average)?;
    object.serialize_entry("entropy", &figures.entropy)?;
    if let Coding::Adaptive(adaptive) = coding {
        object.serialize_entry("sent_bits", &adaptive.bits().to_string())?;
    }
    object.serialize_entry("per_symbol", &solution.per_symbol())?;
    object.serialize_entry("efficiency", &figures.efficiency())?;
    object.serialize_entry("redundancy", &figures.redundancy())?;
    object.serialize_entry("variance", &figures.variance)?;
    if let Some(Compression { ratio, bytes, .. }) = Compression::of(coding, baseline) {
        object.serialize_entry("ratio", &ratio)?;
        if let Some(bytes) = bytes {
            object.serialize_entry("bytes", &bytes.to_string())?;
        }
    }
    if let Some(plain) = PlainSize::of(alphabet) {
        if let Some(ascii) = plain.ascii {
            object.serialize_entry("ascii_bits", &ascii.to_string())?;
        }
        object.serialize_entry("utf8_bits", &plain.utf8.to_string())?;
    }
    if let Origin::Counted(unit) = alphabet.origin {
        object.serialize_entry("unit", &unit.to_string())?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::tests::seeded;
    use crate::huffman::{Alphabet, Convention};
    use crate::input::reader::{Document, Hints};

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn any_symbols_read_back(
            names in prop::collection::btree_set("([a1 ,;'\"=#\t\r\n\x1b\0\u{a0}-]|<U\\+41>|0x41){1,3}", 0..8),
        ) {
            let alphabet = Alphabet::counted(
                names.iter().map(|name| name.as_str().into()).zip(1..),
                Origin::Listed,
            );
            for format in [Format::Csv, Format::Json, Format::Xlsx] {
                let mut file = Vec::new();
                write(
                    &mut file,
                    &Solution::huffman(alphabet.clone().into(), Convention::default()).into(),
                    format,
                    Charset::Terminal,
                )
                .unwrap();
                prop_assert_eq!(
                    &*Document::saved(&file[..], None, &Hints::default())
                        .unwrap()
                        .weights()
                        .unwrap()
                        .alphabet,
                    &alphabet
                );
            }
        }
    }
}
