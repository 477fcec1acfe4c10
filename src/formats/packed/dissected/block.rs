//! The fields of a packed file, in the terms of an [`OpenBlock`].

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::sync::Arc;

use super::recorder::{Account, ReadField, record};
use super::sentences;
use crate::cancel::Cancellable;
use crate::formats::finding::Bookmark;
use crate::formats::open_block::{
    ByteOutput, CodeFocus, FieldView, HeaderFact, MOST_FIELDS, NamedCode, OpenBlock, Output,
};
use crate::formats::packed::packing::{Packing, PackingField};
use crate::formats::packed::receiver::Meaning;
use crate::formats::packed::unpack::Unpacker;
use crate::formats::place::{BitOrder, Place};
use crate::formats::symbols::readable;
use crate::huffman::decode::follow;
use crate::huffman::{Alphabet, Code, Convention, NodeId, Origin, Solution, Tree, Word};
use crate::layout::{Charset, count_of};

pub struct PackedBlock {
    packing: Packing,
    fields: Vec<ReadField>,
    is_partial: bool,
    /// The message starts at this field.
    first_word: usize,
    code: [NamedCode; 1],
    bytes: Vec<u8>,
    output: Vec<u8>,
}

impl PackedBlock {
    pub fn read(unpacker: &Unpacker, mut file: &File, at: Bookmark) -> io::Result<Self> {
        let (mut fields, mut is_partial) = (Vec::new(), false);
        let mut keep = |field: ReadField| {
            if fields.len() == MOST_FIELDS {
                is_partial |= at.is_before(Place::of_bit(field.position));
                if !is_partial {
                    fields.clear();
                }
            }
            fields.extend((!is_partial).then_some(field));
            !is_partial
        };
        // Any damage was found when the file was first read.
        _ = record(unpacker, Cancellable(file), Some(&mut keep));
        file.rewind()?;
        let (account, _) = record(unpacker, Cancellable(file), None);
        let start = fields.first().map_or(0, |field| field.position / 8);
        let end = fields
            .last()
            .map_or(0, |field| field.position + field.bits.len() as u64)
            .div_ceil(8);
        let mut bytes = Vec::new();
        file.seek(SeekFrom::Start(start))?;
        file.take(end - start).read_to_end(&mut bytes)?;
        let is_word = |field: &ReadField| matches!(field.meaning, Meaning::Word(..));
        Ok(Self {
            packing: unpacker.packing.clone(),
            first_word: fields.iter().position(is_word).unwrap_or(fields.len()),
            output: output_of(&fields, &account),
            code: [named_code(&account, unpacker.packing.has_tree())],
            fields,
            is_partial,
            bytes,
        })
    }

    fn tree(&self) -> &Tree {
        self.code[0].solution.tree()
    }

    /// Returns the node that a field makes or leads to.
    fn node_of(&self, field: &ReadField) -> Option<NodeId> {
        let at = |path: &Word| follow(self.tree(), &Vec::from_iter(path.digits()));
        match &field.meaning {
            Meaning::Leaf { path, .. } if path.is_empty() => at(&Word::from_iter([0])),
            Meaning::Inner(path) | Meaning::Leaf { path, .. } => at(path),
            Meaning::Word(..) => at(&field.bits),
            _ => None,
        }
    }

    /// Returns how much of [`Self::output`] there is before a field.
    fn yielded_before(&self, nth: usize) -> usize {
        match self.fields.get(nth) {
            Some(field) => ((field.output - self.fields[0].output) as usize).min(self.output.len()),
            None => self.output.len(),
        }
    }

    fn cost(&self, byte: usize) -> Option<f64> {
        let first = self.fields.first()?.output;
        let nth = self
            .fields
            .partition_point(|field| field.output - first <= byte as u64)
            - 1;
        let bytes = self.yielded_before(nth + 1) - self.yielded_before(nth);
        Some(self.fields[nth].bits.len() as f64 / bytes as f64)
    }

    fn header(&self, fields_read: usize) -> Vec<HeaderFact> {
        let read = &self.fields[..fields_read];
        let fact = |field: &PackingField| {
            let own = Vec::from_iter(read.iter().filter(|read| belongs_to(&read.meaning, field)));
            let leaves = own
                .iter()
                .filter(|read| matches!(read.meaning, Meaning::Leaf { .. }))
                .count();
            let value = own.last().map(|last| match &last.meaning {
                Meaning::Magic(bytes) => hex::encode(bytes),
                Meaning::Size(_, value) => value.to_string(),
                _ => format!("{}, {leaves} with a symbol", count_of(own.len(), "node")),
            });
            let is_new = read
                .last()
                .is_some_and(|last| belongs_to(&last.meaning, field));
            HeaderFact {
                name: field.name(),
                value,
                is_new,
            }
        };
        let (header, _) = self.packing.header_and_trailer();
        header
            .iter()
            .filter(|&field| *field != PackingField::Pad)
            .map(fact)
            .collect()
    }
}

fn belongs_to(meaning: &Meaning, field: &PackingField) -> bool {
    match (meaning, field) {
        (Meaning::Magic(found), PackingField::Magic(expected)) => found == expected,
        (Meaning::Size(read, _), PackingField::Size(size, _)) => read == size,
        (Meaning::Inner(_) | Meaning::Leaf { .. }, PackingField::Tree(_)) => true,
        _ => false,
    }
}

fn output_of(fields: &[ReadField], account: &Account) -> Vec<u8> {
    let mut output = Vec::new();
    for field in fields {
        if let (&Meaning::Word(id, _), Some(solution)) = (&field.meaning, &account.solution) {
            solution.alphabet.append(&mut output, id);
        }
    }
    output
}

/// Of a code that is not in the file, only the symbols that occur are shown.
fn named_code(account: &Account, is_in_file: bool) -> NamedCode {
    let words = account.solution.iter().flat_map(|solution| {
        let shown = solution
            .code
            .words()
            .filter(|(id, _)| is_in_file || account.counts[id.index()] > 0);
        shown.map(|(id, word)| {
            (
                (
                    readable(solution.alphabet.symbol(id).clone()),
                    account.counts[id.index()],
                ),
                word.clone(),
            )
        })
    });
    let (counts, code): (Vec<_>, Code) = words.unzip();
    let alphabet = Arc::new(Alphabet::counted(counts, Origin::Listed));
    let start = if is_in_file {
        "This file holds a header with its tree, and then a message. Each step reads one field of it."
    } else {
        "This file holds no tree, so each step reads one field of it by the code that was given."
    };
    NamedCode {
        name: if is_in_file {
            "stored code"
        } else {
            "given code"
        }
        .into(),
        solution: Arc::new(Solution::given(alphabet, &code, Convention::default())),
        about: format!("{start} The weights are the counts in its message."),
    }
}

impl OpenBlock for PackedBlock {
    fn codes(&self) -> &[NamedCode] {
        &self.code
    }

    fn field_count(&self) -> usize {
        self.fields.len()
    }

    fn is_partial(&self) -> bool {
        self.is_partial
    }

    fn field(&self, nth: usize) -> FieldView {
        let field = &self.fields[nth];
        let start = (field.position - self.fields[0].position / 8 * 8) as usize;
        let end = start + field.bits.len();
        let word = start..if matches!(field.meaning, Meaning::Word(..)) {
            end
        } else {
            start
        };
        FieldView {
            place: Place::of_bit(field.position),
            number: word.end..end,
            word,
            focus: Some(CodeFocus {
                code: 0,
                node: self.node_of(field),
            }),
        }
    }

    /// A long stride stops at each field of the header, at the whole tree and at the last word.
    fn is_landmark(&self, nth: usize) -> bool {
        let meaning = |nth: usize| self.fields.get(nth).map(|field| &field.meaning);
        !matches!(
            (meaning(nth), meaning(nth + 1)),
            (Some(Meaning::Word(..)), Some(Meaning::Word(..)))
                | (
                    Some(Meaning::Inner(_) | Meaning::Leaf { .. }),
                    Some(Meaning::Inner(_) | Meaning::Leaf { .. })
                )
        )
    }

    fn tell(&self, nth: usize, charset: Charset) -> String {
        charset
            .safe(&sentences::tell(&self.fields[nth], &self.packing))
            .into()
    }

    fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    fn bit_order(&self) -> BitOrder {
        self.packing.order
    }

    fn output(&self, fields_read: usize) -> Output<'_> {
        if fields_read <= self.first_word && self.first_word > 0 {
            return Output::Header(self.header(fields_read));
        }
        let new =
            self.yielded_before(fields_read.saturating_sub(1))..self.yielded_before(fields_read);
        Output::Bytes(ByteOutput {
            bytes: &self.output[..new.end],
            new,
            copied: 0..0,
            cost: Box::new(|byte| self.cost(byte)),
        })
    }

    /// The nodes were made in the order in which they are stored.
    fn nodes_known(&self, fields_read: usize) -> Option<usize> {
        if !self.packing.has_tree()
            || fields_read > self.first_word
            || self.fields.first()?.position > 0
        {
            return None;
        }
        let nodes = self.fields[..fields_read]
            .iter()
            .filter_map(|field| self.node_of(field));
        Some(nodes.map(|node| node.index() + 1).max().unwrap_or(0))
    }
}
