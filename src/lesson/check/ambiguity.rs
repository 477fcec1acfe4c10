//! Sardinas and Patterson's test, run shortest first so that it also finds the shortest example.
//!
//! Two readings of the same bits race each other. All that matters of a state is the overhang by
//! which one is ahead, which is the end of some word, so there are only so many.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap, HashSet};

use crate::huffman::{Code, SymbolId};

/// Bits with two readings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ambiguity {
    pub bits: String,
    pub readings: [Vec<SymbolId>; 2],
}

/// One reading taking one more symbol.
struct Extension<'a> {
    before: Option<usize>,
    side: usize,
    symbol: SymbolId,
    overhang: &'a str,
    leader: usize,
}

impl Ambiguity {
    /// Returns `None` if the code is uniquely decodable.
    pub fn shortest(code: &Code) -> Option<Self> {
        let mut words: Vec<_> = code
            .words()
            .map(|(symbol, word)| (word.as_str(), symbol))
            .collect();
        words.sort_unstable();
        // Two symbols with one word are ambiguous already, so a third adds nothing.
        let words: Vec<_> = words
            .chunk_by(|a, b| a.0 == b.0)
            .flat_map(|equals| equals.iter().copied().take(2))
            .collect();
        let lengths: BTreeSet<_> = words.iter().map(|(word, _)| word.len()).collect();
        let from = |start: &str| &words[words.partition_point(|&(word, _)| word < start)..];

        let mut extensions: Vec<_> = words
            .iter()
            .map(|&(overhang, symbol)| Extension {
                before: None,
                side: 0,
                symbol,
                overhang,
                leader: 0,
            })
            .collect();
        let mut pending: BinaryHeap<_> = extensions
            .iter()
            .enumerate()
            .map(|(index, first)| Reverse((first.overhang.len(), index)))
            .collect();
        let mut seen = HashSet::new();
        while let Some(Reverse((length, index))) = pending.pop() {
            let Extension {
                before,
                symbol: last,
                overhang,
                leader,
                ..
            } = extensions[index];
            if overhang.is_empty() {
                return Some(Self::retrace(code, &extensions, index));
            }
            if before.is_some() && !seen.insert(overhang) {
                continue;
            }
            let shorter = lengths.range(..overhang.len()).flat_map(|&end| {
                from(&overhang[..end])
                    .iter()
                    .take_while(move |(word, _)| *word == &overhang[..end])
            });
            let longer = from(overhang)
                .iter()
                .take_while(|(word, _)| word.starts_with(overhang));
            // The readings must differ from their first symbols on.
            for &(word, symbol) in shorter
                .chain(longer)
                .filter(|&&(_, symbol)| before.is_some() || symbol != last)
            {
                let side = 1 - leader;
                let (overhang, leader, length) = match word.strip_prefix(overhang) {
                    Some(beyond) => (beyond, side, length + beyond.len()),
                    None => (&overhang[word.len()..], leader, length),
                };
                if seen.contains(overhang) {
                    continue;
                }
                pending.push(Reverse((length, extensions.len())));
                extensions.push(Extension {
                    before: Some(index),
                    side,
                    symbol,
                    overhang,
                    leader,
                });
            }
        }
        None
    }

    fn retrace(code: &Code, extensions: &[Extension], last: usize) -> Self {
        let mut readings = [Vec::new(), Vec::new()];
        for step in std::iter::successors(Some(&extensions[last]), |step| {
            Some(&extensions[step.before?])
        }) {
            readings[step.side].push(step.symbol);
        }
        for reading in readings.iter_mut() {
            reading.reverse();
        }
        readings.sort();
        let bits = readings[0]
            .iter()
            .filter_map(|&symbol| code.word(symbol))
            .map(|word| word.as_str())
            .collect();
        Self { bits, readings }
    }
}
