//! The methods and the queues side by side.

use std::io::{self, Write};

use serde::ser::SerializeMap;
use serde_json::json;

use super::ReportFormat;
use super::json::{list, write_object};
use super::prose::paragraph;
use super::table::{Align, Table};
use crate::huffman::{MAX_LIST_SYMBOLS, QueueKind};
use crate::layout::Charset;
use crate::lesson::compare::blocks::{BlockResult, BlockSeries};
use crate::lesson::compare::methods::{Comparison, MethodResult, Transmission};
use crate::wording::totals::{coded_name, digit_name};

/// `codes` lists them all.
const MOST_SYMBOLS_LISTED: usize = 64;

pub fn write(
    out: &mut impl Write,
    comparison: &Comparison,
    blocks: &BlockSeries,
    format: ReportFormat,
    charset: Charset,
) -> io::Result<()> {
    if format == ReportFormat::Json {
        return json(out, comparison, blocks);
    }
    let alphabet = &comparison.alphabet;
    let methods = &comparison.methods;
    let average = format!(
        "{}s per {}",
        digit_name(comparison.arity),
        coded_name(alphabet)
    );
    let columns = &[
        ("method", Align::Left),
        ("total", Align::Right),
        (&average, Align::Right),
        ("longest", Align::Right),
        ("variance", Align::Right),
    ];
    let row = |MethodResult { name, figures, .. }: &MethodResult| {
        vec![
            name.clone(),
            alphabet.show_alike(figures.total),
            format!("{:.4}", figures.average),
            figures.longest.to_string(),
            format!("{:.4}", figures.variance),
        ]
    };
    let entropy = vec![
        "(entropy)".into(),
        String::new(),
        format!("{:.4}", comparison.entropy()),
    ];
    Table {
        columns,
        rows: methods.iter().map(row).chain([entropy]),
    }
    .text(out, charset)?;
    writeln!(out)?;

    let mut columns = vec![("symbol", Align::Left), ("ideal length", Align::Right)];
    columns.extend(
        methods
            .iter()
            .map(|method| (method.name.as_str(), Align::Right)),
    );
    let used: Vec<_> = alphabet.used().collect();
    let rows = used.iter().take(MOST_SYMBOLS_LISTED).map(|&id| {
        let lengths = methods
            .iter()
            .map(|method| method.lengths[id.index()].to_string());
        [
            charset.label(alphabet.symbol(id)),
            format!("{:.2}", comparison.ideal_length(id)),
        ]
        .into_iter()
        .chain(lengths)
        .collect()
    });
    Table {
        columns: &columns,
        rows,
    }
    .text(out, charset)?;
    if used.len() > MOST_SYMBOLS_LISTED {
        writeln!(out, "and {} more", used.len() - MOST_SYMBOLS_LISTED)?;
    }
    writeln!(out)?;

    let row = |&(queue, count): &(QueueKind, Option<u64>)| {
        vec![
            queue.to_string(),
            count.map_or("left out".into(), |count| count.to_string()),
        ]
    };
    Table {
        columns: &[("queue", Align::Left), ("comparisons", Align::Right)],
        rows: comparison.queues.iter().map(row),
    }
    .text(out, charset)?;
    for note in left_out(comparison)
        .into_iter()
        .chain(comparison.size.map(|size| size.tell()))
    {
        writeln!(out)?;
        paragraph(out, &note, "", charset)?;
    }
    transmissions(out, comparison, charset)?;
    if blocks.results.len() < 2 {
        return Ok(());
    }
    writeln!(out)?;
    let row = |it: &BlockResult| {
        vec![
            it.block.get().to_string(),
            it.count.to_string(),
            format!("{:.4}", it.per_symbol),
        ]
    };
    let rate = format!("{}s per symbol", digit_name(comparison.arity));
    Table {
        columns: &[
            ("--block", Align::Right),
            ("blocks", Align::Right),
            (&rate, Align::Right),
        ],
        rows: blocks.results.iter().map(row),
    }
    .text(out, charset)?;
    writeln!(out)?;
    paragraph(out, &blocks.tell(), "", charset)
}

fn transmissions(
    out: &mut impl Write,
    comparison: &Comparison,
    charset: Charset,
) -> io::Result<()> {
    if comparison.transmissions.is_empty() {
        return Ok(());
    }
    let columns = &[
        ("sent", Align::Left),
        ("words", Align::Right),
        ("header or spellings", Align::Right),
        ("bits in all", Align::Right),
    ];
    let row = |it: &Transmission| {
        vec![
            it.name.clone(),
            it.words.to_string(),
            it.rest.to_string(),
            it.total().to_string(),
        ]
    };
    writeln!(out)?;
    Table {
        columns,
        rows: comparison.transmissions.iter().map(row),
    }
    .text(out, charset)
}

pub fn left_out(comparison: &Comparison) -> Option<String> {
    let is_incomplete = comparison.queues.iter().any(|(_, count)| count.is_none());
    is_incomplete.then(|| {
        format!(
            "The list's count is left out: its scans are quadratic, and too slow past \
             {MAX_LIST_SYMBOLS} symbols."
        )
    })
}

fn json(out: &mut impl Write, comparison: &Comparison, blocks: &BlockSeries) -> io::Result<()> {
    write_object(out, |object| {
        object.serialize_entry("entropy", &comparison.entropy())?;
        let method = |MethodResult { name, figures, .. }: &MethodResult| {
            let total = comparison.alphabet.show(figures.total);
            json!({"name": name, "total": total, "average": figures.average, "longest": figures.longest, "variance": figures.variance})
        };
        object.serialize_entry("methods", &list(comparison.methods.iter().map(method)))?;
        let counted = comparison.queues.iter().filter_map(|&(queue, count)| {
            Some(json!({"name": queue.to_string(), "comparisons": count?}))
        });
        object.serialize_entry("queues", &list(counted))?;
        let sent = |it: &Transmission| json!({"name": it.name, "words": it.words.to_string(), "total": it.total().to_string()});
        object.serialize_entry("sent", &list(comparison.transmissions.iter().map(sent)))?;
        let block = |it: &BlockResult| json!({"block": it.block.get(), "count": it.count, "per_symbol": it.per_symbol});
        object.serialize_entry("blocks", &list(blocks.results.iter().map(block)))?;
        if let Some(note) = left_out(comparison) {
            object.serialize_entry("note", &note)?;
        }
        if let Some(size) = comparison.size {
            let exact = |parts: &[(&str, u128)]| {
                serde_json::Map::from_iter(
                    parts
                        .iter()
                        .map(|&(name, bits)| (name.into(), bits.to_string().into())),
                )
            };
            let payload_padding = size.payload.next_multiple_of(8) - size.payload;
            object.serialize_entry(
                "size_in_bits",
                &exact(&[
                    ("original", size.original),
                    ("payload", size.payload),
                    ("padding", payload_padding),
                    ("tree", size.header),
                    ("lengths", size.lengths),
                ]),
            )?;
            object.serialize_entry(
                "file_in_bits",
                &exact(&[
                    ("header", size.header),
                    ("count", size.count),
                    ("payload", size.payload),
                    ("padding", size.padding()),
                ]),
            )?;
        }
        Ok(())
    })
}
