//! The worked solution, for a program.

use std::io::{self, Write};
use std::iter;
use std::sync::Arc;

use serde::ser::SerializeMap;
use serde_json::json;

use super::Steps;
use super::stops::{Stops, waiting};
use crate::export::json::{Object, list, write_object};
use crate::huffman::adaptive::{Sender, Sent};
use crate::huffman::{Build, Coding, Cursor, NodeId, Solution};
use crate::layout::{Charset, Referent, Sentence};
use crate::walkthrough::{Stride, Walkthrough};

pub fn write(out: &mut impl Write, steps: &Steps) -> io::Result<()> {
    let Steps { coding, detail, .. } = *steps;
    let solution = coding.solution();
    write_object(out, |object| {
        match solution.build() {
            Some(build) => json_merges(object, solution, build)?,
            None => object.serialize_entry("merges", &json!([]))?,
        }
        if let Coding::Adaptive(adaptive) = coding {
            let alphabet = &solution.alphabet;
            let record = |Sent {
                              symbol,
                              word,
                              spelling,
                          }| json!({"symbol": alphabet.symbol(symbol).name(), "word": word.as_str(), "spelling": spelling.as_str()});
            object.serialize_entry(
                "sent",
                &list(Sender::new(alphabet, adaptive.rule).send_text().map(record)),
            )?;
        }
        // The merges say it all, unless there are none or more detail is wanted.
        if detail != Stride::Merge || solution.build().is_none() || !steps.messages.is_empty() {
            let mut stops = Stops::new(steps);
            let sentences = iter::from_fn(|| {
                Some(as_published(
                    stops.advance()?.narrate(detail, Charset::Document),
                    coding,
                ))
            });
            object.serialize_entry("steps", &list(sentences))?;
        }
        object.serialize_entry("total", &solution.alphabet.show(solution.figures.total))
    })
}

/// Programs have been given the steps of an adaptive code with "word" for a symbol's code, as the
/// field in `sent` is named too.
fn as_published(mut sentence: Sentence, coding: &Coding) -> String {
    if let Coding::Adaptive(_) = coding {
        let own_words = sentence
            .parts
            .iter_mut()
            .filter(|(_, referent)| *referent == Referent::Nothing);
        own_words.for_each(|(text, _)| *text = text.replace(" code", " word"));
    }
    sentence.to_string()
}

fn json_merges(
    object: &mut Object<impl Write>,
    solution: &Solution,
    build: &Arc<Build>,
) -> serde_json::Result<()> {
    let weight = |&node: &NodeId| solution.alphabet.show(build.tree[node].weight);
    let weights = |nodes: &[NodeId]| nodes.iter().map(weight).collect::<Vec<_>>();
    let mut cursor = Cursor::at_start(build.clone());
    let mut heap_after = |merges| {
        cursor.seek(build.operations_after(merges));
        waiting(solution, &cursor).map(|nodes| weights(&nodes))
    };
    if let Some(heap) = heap_after(0) {
        object.serialize_entry("heap", &heap)?;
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
    object.serialize_entry("merges", &list(records))
}
