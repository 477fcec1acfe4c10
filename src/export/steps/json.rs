//! The worked solution, for a program.

use std::io::{self, Write};
use std::sync::Arc;

use serde_json::json;

use super::stops::{each_stop, waiting};
use crate::export::json::Object;
use crate::huffman::adaptive::{Sender, Sent};
use crate::huffman::{Build, Coding, Cursor, NodeId, Solution};
use crate::layout::Charset;
use crate::walkthrough::{Stride, Walkthrough};

pub fn write(out: &mut impl Write, coding: &Coding, detail: Stride) -> io::Result<()> {
    let solution = coding.solution();
    let mut object = Object::new(out);
    match solution.build() {
        Some(build) => json_merges(&mut object, solution, build)?,
        None => object.list("merges", Vec::<()>::new())?,
    }
    if let Coding::Adaptive(adaptive) = coding {
        let alphabet = &solution.alphabet;
        let record = |Sent {
                          symbol,
                          word,
                          spelling,
                      }| json!({"symbol": alphabet.symbol(symbol).name(), "word": word.as_str(), "spelling": spelling.as_str()});
        object.list(
            "sent",
            Sender::new(alphabet, adaptive.rule).send_text().map(record),
        )?;
    }
    // The merges say it all, unless there are none or more detail is wanted.
    if detail != Stride::Merge || solution.build().is_none() {
        object.begin_list("steps")?;
        each_stop(coding, detail, |_, story| {
            object.item(story.narrate(detail, Charset::Document))
        })?;
        object.end_list()?;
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
