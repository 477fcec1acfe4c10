//! The exchange argument, and the knapsack in which it fails.

use std::io::{self, Write};
use std::sync::Arc;

use serde::ser::SerializeMap;
use serde_json::json;
use strum::{Display, VariantArray};

use super::json::{list, write_object};
use super::prose::paragraph;
use super::steps::Tour;
use super::table::{Align, Table};
use crate::huffman::{Convention, Solution};
use crate::layout::Charset;
use crate::lesson::knapsack::{Knapsack, show};
use crate::walkthrough::chapters::{Greed, ProofWalk};
use crate::walkthrough::{Heading, MethodPane, Story, Stride, Travel, Walkthrough};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    Text,
    Json,
    Html,
    Latex,
}

pub fn write(
    out: &mut impl Write,
    mut walk: ProofWalk,
    format: Format,
    charset: Charset,
) -> io::Result<()> {
    let start = walk.proof().start.clone();
    let tour = |walk| Tour::whole("Why no code beats Huffman's", Story::of_proof(walk), &start);
    match format {
        Format::Text => text(out, Story::of_proof(walk), charset),
        Format::Html => tour(walk)?.slides(out),
        Format::Latex => tour(walk)?.handout(out),
        Format::Json => {
            let records = (0..walk.step_count()).map(|step| {
                walk.travel(Travel::ToStep(step));
                json!({
                    "action": walk.narrate(Stride::Operation, Charset::Document).to_string(),
                    "total": start.alphabet.show(walk.total()),
                })
            });
            write_object(out, |object| {
                object.serialize_entry("steps", &list(records))
            })
        }
    }
}

pub fn write_knapsack(
    out: &mut impl Write,
    sack: Knapsack,
    format: Format,
    charset: Charset,
) -> io::Result<()> {
    let no_code = Arc::new(Solution::huffman(Arc::default(), Convention::default()));
    let greed = Greed::new(no_code.clone(), sack);
    let tour = |greed| Tour::whole("Where greed fails", Story::of_greed(greed), &no_code);
    match format {
        Format::Text => text(out, Story::of_greed(greed), charset),
        Format::Html => tour(greed)?.slides(out),
        Format::Latex => tour(greed)?.handout(out),
        Format::Json => write_object(out, |object| {
            let mut values = ["greedy", "best", "fractional"]
                .into_iter()
                .zip(greed.values());
            values.try_for_each(|(name, value)| object.serialize_entry(name, &show(value)))
        }),
    }
}

/// The knapsack's items stand above its first step.
fn text(out: &mut impl Write, mut story: Story, charset: Charset) -> io::Result<()> {
    for step in 0..story.step_count() {
        story.travel(Travel::ToStep(step));
        if let MethodPane::Knapsack { items, loads, .. } = story.method_pane(charset)
            && !loads[0].is_made
        {
            let column = |heading: &Heading| match *heading {
                Heading::Text(name) => (name, Align::Left),
                Heading::Number(name) => (name, Align::Right),
            };
            let columns = &Vec::from_iter(items.headings.iter().map(column));
            write!(out, "{}", if step > 0 { "\n" } else { "" })?;
            Table {
                columns,
                rows: (0..items.length).map(|nth| (items.row)(nth).cells),
            }
            .text(out, charset)?;
            writeln!(out)?;
        }
        let action = story.narrate(Stride::Operation, charset).to_string();
        paragraph(out, &action, &format!("{:>3}. ", step + 1), charset)?;
    }
    Ok(())
}
