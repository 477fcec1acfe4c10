//! A scan, for a program.

use serde::Serialize;
use serde_json::{Value, json};

use super::outline::{Costs, kind};
use crate::formats::jpeg::read::{Section, Spending, Structure, Usage};

#[derive(Serialize)]
struct ScanRecord<'a> {
    r#type: String,
    offset: u64,
    complete: bool,
    #[serde(flatten)]
    costs: Costs,
    tables: Vec<Value>,
    components: Vec<ComponentRecord<'a>>,
}

#[derive(Serialize)]
struct ComponentRecord<'a> {
    name: &'a str,
    #[serde(flatten)]
    spending: Spending,
}

/// Returns `None` if a fault comes before the section's scan.
pub fn scan(section: &Section, is_whole: bool) -> Option<Value> {
    let scan = section.scan.as_ref()?;
    let components = scan.components.iter().map(|member| ComponentRecord {
        name: &member.name,
        spending: member.spending,
    });
    Some(json!(ScanRecord {
        r#type: kind(scan).into(),
        offset: section.bits.start / 8,
        complete: is_whole,
        costs: Costs::of([section]),
        tables: scan.tables.iter().map(table).collect(),
        components: components.collect(),
    }))
}

fn table(usage: &Usage) -> Value {
    let table = &usage.table;
    json!({
        "class": table.id.class.to_string().to_lowercase(),
        "id": table.id.number,
        "symbols": usage.counts.iter().sum::<u64>(),
        "word_bits": usage.bits(),
        "best_bits": usage.best_bits,
        "values": table.symbols,
        "lengths": table.lengths,
        "counts": usage.counts,
    })
}

pub fn total(structure: &Structure) -> Value {
    json!(Costs::of(&structure.sections))
}
