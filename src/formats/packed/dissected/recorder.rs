//! Keeping account of a packed file as it is read.

use std::io::{self, Read};
use std::sync::Arc;

use crate::formats::packed::bit_reader::BitReader;
use crate::formats::packed::fault::{Fault, Oddity};
use crate::formats::packed::notation::Notation;
use crate::formats::packed::receiver::{Meaning, Receiver};
use crate::formats::packed::unpack::Unpacker;
use crate::huffman::{Solution, SymbolId, Word, least_cost};

/// Some bits of the file that mean one thing.
#[derive(Clone)]
pub struct ReadField {
    /// So many bits of the file come before it, and so many bytes of the output.
    pub position: u64,
    pub output: u64,
    pub bits: Word,
    pub meaning: Meaning,
}

/// What the bits of a file were spent on.
#[derive(Clone, Default)]
pub struct Account {
    pub solution: Option<Arc<Solution>>,
    /// The word of each symbol was read so often.
    pub counts: Vec<u64>,
    pub header_bits: u64,
    pub tree_bits: u64,
    pub message_bits: u64,
    pub padding_bits: u64,
    pub bytes: u64,
}

impl Account {
    /// `EOF` does not count.
    pub fn symbols(&self) -> u64 {
        let end = self
            .solution
            .as_ref()
            .and_then(|solution| solution.alphabet.end());
        self.counts.iter().sum::<u64>() - end.map_or(0, |end| self.counts[end.index()])
    }

    /// Returns what Huffman's code takes for the same counts.
    pub fn best_bits(&self) -> u64 {
        least_cost(
            self.counts
                .iter()
                .copied()
                .filter(|&count| count > 0)
                .collect(),
        )
    }
}

/// Takes a field, and says whether to read on.
pub type Watcher<'a> = &'a mut dyn FnMut(ReadField) -> bool;

struct Recorder<'a> {
    account: Account,
    watcher: Option<Watcher<'a>>,
    position: u64,
    has_enough: bool,
}

impl Receiver for Recorder<'_> {
    fn field(&mut self, bits: Word, meaning: Meaning) {
        let (account, position, length) = (&mut self.account, self.position, bits.len() as u64);
        self.position += length;
        match meaning {
            Meaning::Magic(_) | Meaning::Size(..) => account.header_bits += length,
            Meaning::Inner(_) | Meaning::Leaf { .. } => account.tree_bits += length,
            Meaning::Padding => account.padding_bits += length,
            Meaning::Word(..) | Meaning::Fault(_) => {}
        }
        if let Some(watcher) = self.watcher.as_mut().filter(|_| !self.has_enough) {
            self.has_enough = !watcher(ReadField {
                position,
                output: account.bytes,
                bits,
                meaning,
            });
        }
    }

    fn code(&mut self, solution: &Arc<Solution>) {
        self.account.counts = vec![0; solution.alphabet.len()];
        self.account.solution = Some(solution.clone());
    }

    fn word(&mut self, id: SymbolId) {
        let Some(solution) = &self.account.solution else {
            return;
        };
        let (symbol, length) = (
            solution.alphabet.symbol(id),
            solution.code.length(id) as u64,
        );
        let is_separated = self.account.bytes > 0 && !symbol.bytes().is_empty();
        let bytes = symbol.bytes().len()
            + if is_separated {
                solution.alphabet.separator.len()
            } else {
                0
            };
        match solution.code.word(id).filter(|_| self.watcher.is_some()) {
            Some(word) => self.field(word.clone(), Meaning::Word(id, symbol.clone())),
            None => self.position += length,
        }
        self.account.counts[id.index()] += 1;
        self.account.message_bits += length;
        self.account.bytes += bytes as u64;
    }

    fn pause(&mut self) -> io::Result<()> {
        if self.has_enough {
            Err(io::Error::other("stopped on request"))
        } else {
            Ok(())
        }
    }
}

pub fn record(
    unpacker: &Unpacker,
    mut file: impl Read,
    watcher: Option<Watcher>,
) -> (Account, Result<Option<Oddity>, Fault>) {
    let mut recorder = Recorder {
        account: Account::default(),
        watcher,
        position: 0,
        has_enough: false,
    };
    let reader = BitReader::new(&mut file, Notation::Raw, unpacker.packing.order);
    let outcome = unpacker.unpack(reader, &mut recorder);
    (recorder.account, outcome)
}
