//! The worked solution.

use std::io::{self, Write};
use std::sync::Arc;

use serde_json::json;
use strum::{Display, VariantArray};

use super::json::Object;
use super::table::paragraph;
use super::{codes, escape};
use crate::huffman::{Build, Cursor, NodeId, Operation, QueueKind, Solution, Step, Stride};
use crate::layout::{Charset, Namer};
use crate::lesson::narration::Narrator;

/// A longer queue, printed after every merge, would bury the steps.
const MOST_SYMBOLS_WITH_QUEUE: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    Text,
    Json,
    Markdown,
}

struct Entry {
    text: String,
    /// Named, and only where it has changed.
    queue: Option<String>,
}

pub fn write(
    out: &mut impl Write,
    solution: &Arc<Solution>,
    detail: Stride,
    format: Format,
    charset: Charset,
) -> io::Result<()> {
    let charset = if format == Format::Text {
        charset
    } else {
        Charset::Document
    };
    if format == Format::Json {
        return json(out, solution, detail);
    }
    for (number, Entry { text, queue }) in (1..).zip(entries(solution, detail, charset)) {
        if format == Format::Text {
            paragraph(out, &text, &format!("{number:>3}. "), charset)?;
            queue.map_or(Ok(()), |queue| paragraph(out, &queue, "     ", charset))?;
        } else {
            let queue = queue.map_or(String::new(), |queue| {
                format!("  \n    {}", escape::markdown(&queue))
            });
            writeln!(out, "{number}. {}{queue}", escape::markdown(&text))?;
        }
    }
    writeln!(out)?;
    codes::write(
        out,
        solution,
        if format == Format::Text {
            codes::Format::Text
        } else {
            codes::Format::Markdown
        },
        charset,
    )
}

fn entries(
    solution: &Arc<Solution>,
    detail: Stride,
    charset: Charset,
) -> impl Iterator<Item = Entry> {
    let mut cursor = Cursor::at_start(solution.clone());
    let mut is_done = false;
    let mut last_queue = None;
    std::iter::from_fn(move || {
        if is_done {
            return None;
        }
        let text = match (
            cursor.step(),
            solution.build().filter(|_| detail == Stride::Merge),
        ) {
            (Step::Merging(Operation::Insert { merge }), Some(build)) => {
                Narrator::new(&cursor, charset).whole_merge(build, merge)
            }
            (Step::Merging(_), Some(_)) => "The queue is put in order.".into(),
            _ => Narrator::new(&cursor, charset).tell(),
        };
        let queue = queue_line(&cursor, charset);
        let has_changed = std::mem::replace(&mut last_queue, queue.clone()) != queue;
        is_done = cursor.is_at_end();
        advance(&mut cursor, detail);
        Some(Entry {
            text,
            queue: queue.filter(|_| has_changed),
        })
    })
}

/// To the next step that gets an entry.
fn advance(cursor: &mut Cursor, detail: Stride) {
    if detail != Stride::Merge {
        return cursor.forward(detail);
    }
    // Only merging has a unit larger than the operation.
    match cursor
        .solution()
        .build()
        .map(|build| (build.preparations, build.operation_count()))
    {
        Some((ready, _)) if cursor.number() < ready => cursor.seek(ready),
        Some((_, merged)) if cursor.number() < merged => cursor.forward(Stride::Merge),
        _ => cursor.forward(Stride::Operation),
    }
    // The table below reads off the codes.
    while matches!(cursor.step(), Step::Read(_)) {
        cursor.forward(Stride::Operation);
    }
}

fn waiting(cursor: &Cursor) -> Option<Vec<NodeId>> {
    let queue = cursor
        .queue()
        .filter(|_| cursor.solution().coded.len() <= MOST_SYMBOLS_WITH_QUEUE)?;
    Some(queue.entries().map(|entry| entry.node).collect())
}

fn queue_line(cursor: &Cursor, charset: Charset) -> Option<String> {
    let solution = cursor.solution();
    let nodes = waiting(cursor)?;
    let namer = Namer {
        forest: solution.forest_at(0),
        charset,
    };
    let tags = |nodes: &[NodeId]| {
        if nodes.is_empty() {
            "empty".into()
        } else {
            nodes
                .iter()
                .map(|&node| namer.tag(node))
                .collect::<Vec<_>>()
                .join("  ")
        }
    };
    Some(match cursor.queue()?.second_queue(solution.build()?) {
        Some(split) => format!(
            "leaves: {};  merged: {}",
            tags(&nodes[..split]),
            tags(&nodes[split..])
        ),
        None if solution.recipe.queue == QueueKind::List => format!("list: {}", tags(&nodes)),
        None if cursor.number() < solution.step_after_merges(0) => {
            format!("array: {}", tags(&nodes))
        }
        None => format!("heap: {}", tags(&nodes)),
    })
}

fn json(out: &mut impl Write, solution: &Arc<Solution>, detail: Stride) -> io::Result<()> {
    let mut object = Object::new(out);
    let mut cursor = Cursor::at_start(solution.clone());
    let weights = |nodes: &[NodeId]| {
        nodes
            .iter()
            .map(|&node| solution.forest_at(0).weight(node))
            .collect::<Vec<_>>()
    };
    let mut heap_after = |merges| {
        cursor.seek(solution.step_after_merges(merges));
        waiting(&cursor).map(|nodes| weights(&nodes))
    };
    if let Some(heap) = heap_after(0) {
        object.field("heap", heap)?;
    }
    let mut merge = |build: &Build, merge| {
        let mut record = json!({"take": weights(build.taken_by(merge)), "weight": weights(&[build.merged(merge)])[0]});
        if let Some(heap) = heap_after(merge + 1) {
            record["heap"] = heap.into();
        }
        record
    };
    let merges = solution
        .build()
        .into_iter()
        .flat_map(|build| (0..build.merges()).map(move |nth| (build, nth)));
    object.list("merges", merges.map(|(build, nth)| merge(build, nth)))?;
    // The merges say it all, unless there are none or more detail is wanted.
    if detail != Stride::Merge || solution.build().is_none() {
        object.list(
            "steps",
            entries(solution, detail, Charset::Document).map(|entry| entry.text),
        )?;
    }
    object.field("total", solution.alphabet.show(solution.figures.total))?;
    object.end()
}
