//! The worked solution.

use std::io::{self, Write};
use std::sync::Arc;

use serde_json::json;
use strum::{Display, VariantArray};

use super::json::Object;
use super::table::paragraph;
use super::{codes, escape};
use crate::huffman::adaptive::{Sender, Sent};
use crate::huffman::{Build, Cursor, NodeId, QueueKind, Solution};
use crate::layout::{Charset, Namer};
use crate::walkthrough::{Story, Stride, Travel, Walkthrough, Working};

/// A longer queue, printed after every merge, would bury the steps.
const MOST_SYMBOLS_WITH_QUEUE: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    Text,
    Json,
    Markdown,
}

/// One step of the worked solution.
struct Told {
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
    for (number, Told { text, queue }) in (1..).zip(entries(solution, detail, charset)) {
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
) -> impl Iterator<Item = Told> {
    let mut story = Story::of(solution);
    let mut is_over = false;
    let mut last_queue = None;
    std::iter::from_fn(move || {
        if is_over {
            return None;
        }
        let text = story.narrate(detail, charset);
        let queue = match story.working(charset) {
            Working::Queue(cursor) => queue_line(solution, cursor, charset),
            Working::Nothing
            | Working::Unordered(_)
            | Working::Ledger(_)
            | Working::Coins(_)
            | Working::Bits(_)
            | Working::Totals(_)
            | Working::File { .. } => None,
        };
        let has_changed = queue != last_queue;
        last_queue.clone_from(&queue);
        is_over = story.is_at_end();
        // The queue in order is worth an entry of its own, though a whole merge strides past it.
        match story.step_after_merges(0) {
            Some(ready) if detail == Stride::Merge && story.position().step < ready => {
                story.travel(Travel::ToStep(ready));
            }
            Some(_) | None => story.travel(Travel::Forward(detail)),
        }
        Some(Told {
            text,
            queue: queue.filter(|_| has_changed),
        })
    })
}

/// `None` where there are too many to list.
fn waiting(solution: &Solution, cursor: &Cursor) -> Option<Vec<NodeId>> {
    let nodes = cursor.queue().entries().map(|entry| entry.node);
    (solution.coded.len() <= MOST_SYMBOLS_WITH_QUEUE).then(|| nodes.collect())
}

fn queue_line(solution: &Solution, cursor: &Cursor, charset: Charset) -> Option<String> {
    let nodes = waiting(solution, cursor)?;
    let build = cursor.build();
    let namer = Namer {
        forest: cursor.forest(&solution.alphabet),
        charset,
    };
    let tags = |nodes: &[NodeId]| {
        let tags: Vec<_> = nodes.iter().map(|&node| namer.tag(node)).collect();
        if tags.is_empty() {
            "empty".into()
        } else {
            tags.join("  ")
        }
    };
    Some(match cursor.queue().second_queue(build) {
        Some(split) => format!(
            "leaves: {};  merged: {}",
            tags(&nodes[..split]),
            tags(&nodes[split..])
        ),
        None if build.recipe.queue == QueueKind::List => format!("list: {}", tags(&nodes)),
        None if cursor.done() < build.preparations => format!("array: {}", tags(&nodes)),
        None => format!("heap: {}", tags(&nodes)),
    })
}

fn json(out: &mut impl Write, solution: &Arc<Solution>, detail: Stride) -> io::Result<()> {
    let mut object = Object::new(out);
    match solution.build() {
        Some(build) => json_merges(&mut object, solution, build)?,
        None => object.list("merges", Vec::<()>::new())?,
    }
    if let Some(adaptation) = solution.adaptation() {
        let alphabet = &solution.alphabet;
        let record = |Sent {
                          symbol,
                          word,
                          spelling,
                      }| json!({"symbol": alphabet.symbol(symbol).name(), "word": word.as_str(), "spelling": spelling.as_str()});
        object.list(
            "sent",
            Sender::new(alphabet, adaptation.rule)
                .send_text()
                .map(record),
        )?;
    }
    // The merges say it all, unless there are none or more detail is wanted.
    if detail != Stride::Merge || solution.build().is_none() {
        let told = entries(solution, detail, Charset::Document);
        object.list("steps", told.map(|told| told.text))?;
    }
    object.field("total", solution.alphabet.show(solution.figures.total))?;
    object.end()
}

fn json_merges(
    object: &mut Object<impl Write>,
    solution: &Solution,
    build: &Arc<Build>,
) -> io::Result<()> {
    let weight = |&node: &NodeId| solution.alphabet.show(build.tree[node].weight);
    let weights = |nodes: &[NodeId]| nodes.iter().map(weight).collect::<Vec<_>>();
    let mut cursor = Cursor::at_start(build.clone());
    let mut heap_after = |merges| {
        cursor.seek(build.operations_after(merges));
        waiting(solution, &cursor).map(|nodes| weights(&nodes))
    };
    if let Some(heap) = heap_after(0) {
        object.field("heap", heap)?;
    }
    let records = (0..build.merges()).map(|merge| {
        let mut record = json!({
            "take": weights(build.taken_by(merge)),
            "weight": weight(&build.merged(merge)),
        });
        if let Some(heap) = heap_after(merge + 1) {
            record["heap"] = heap.into();
        }
        record
    });
    object.list("merges", records)
}
