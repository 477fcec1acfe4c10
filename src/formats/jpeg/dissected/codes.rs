//! A scan's tables as trees, whose symbols are named by what they mean.

use std::sync::Arc;

use crate::formats::jpeg::read::{Class, Pass, Scan, Usage};
use crate::formats::open_block::NamedCode;
use crate::huffman::methods::canonical_code;
use crate::huffman::{Alphabet, Convention, Solution};
use crate::layout::{count_of, list_of};

pub fn symbol_name(class: Class, symbol: u8) -> String {
    match (class, symbol >> 4, symbol & 15) {
        (Class::Dc, ..) => format!("size{symbol}"),
        (Class::Ac, 0, 0) => "end".into(),
        (Class::Ac, 15, 0) => "skip16".into(),
        (Class::Ac, run, 0) => format!("end{}-{}", 1 << run, (2 << run) - 1),
        (Class::Ac, 0, size) => format!("size{size}"),
        (Class::Ac, zeros, size) => format!("skip{zeros},size{size}"),
    }
}

/// The symbols keep the order of the file, so a word's index is its symbol's id.
pub fn of_table(usage: &Usage, scan: &Scan) -> NamedCode {
    let table = &usage.table;
    let name = |(index, &symbol): (usize, &u8)| {
        // A table may list a symbol twice.
        let repeats = table.symbols[..index]
            .iter()
            .filter(|&&other| other == symbol);
        (symbol_name(table.id.class, symbol) + &"'".repeat(repeats.count()))
            .as_str()
            .into()
    };
    let counts = table
        .symbols
        .iter()
        .enumerate()
        .map(name)
        .zip(usage.counts.iter().copied());
    let users = scan
        .components
        .iter()
        .filter(|member| member.tables.contains(&table.id));
    let users = list_of(users.map(|member| member.name.clone()), 4);
    NamedCode {
        name: format!("table {}, for {users}", table.id),
        solution: solution(Alphabet::of_labels(counts), &table.lengths),
        about: format!("{} {}", about(table.id.class, scan.pass), tell_fit(usage)),
    }
}

/// This stands in for the code of a scan that has none.
pub fn none(about: &str) -> NamedCode {
    NamedCode {
        name: "code".into(),
        solution: solution(Alphabet::of_labels([]), &[]),
        about: about.into(),
    }
}

fn solution(alphabet: Alphabet, lengths: &[u8]) -> Arc<Solution> {
    let code = canonical_code(lengths);
    Arc::new(Solution::given(
        Arc::new(alphabet),
        &code,
        Convention::default(),
    ))
}

fn about(class: Class, pass: Pass) -> &'static str {
    match (class, pass) {
        (Class::Dc, Pass::Lossless) => {
            "A symbol here is a size: how many extra bits give a sample's difference from its prediction."
        }
        (Class::Dc, _) => {
            "A symbol here is a size: how many extra bits give the change in a block's average."
        }
        (Class::Ac, _) => {
            "A symbol here says how many zeros to skip, and how many extra bits the next number has."
        }
    }
}

fn tell_fit(usage: &Usage) -> String {
    let (bits, best) = (usage.bits(), usage.best_bits);
    let verdict = match bits.checked_sub(best) {
        _ if bits == 0 => return "None of its code words was read.".into(),
        None => format!("a table with no word of all ones would take {best}"),
        Some(0) => "no table that JPEG allows could do better".into(),
        Some(saved) => format!(
            "the best table that JPEG allows would save {saved}, or {:.1}%",
            100.0 * saved as f64 / bits as f64
        ),
    };
    format!(
        "The weights are this scan's counts. They take {}; {verdict}.",
        count_of(bits, "bit")
    )
}
