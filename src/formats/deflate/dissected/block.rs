//! One DEFLATE block, in the terms of an [`OpenBlock`].

use std::sync::Arc;

use strum::VariantArray;

use super::sentences;
use crate::formats::deflate::format::{CodeKind, END_OF_BLOCK};
use crate::formats::deflate::read::{FieldMeaning, Fit, Trace, TracedField};
use crate::formats::open_block::{ByteOutput, CodeFocus, FieldView, NamedCode, OpenBlock, Output};
use crate::formats::place::BitOrder;
use crate::huffman::SymbolId;
use crate::layout::{Charset, count_of};

pub struct TracedBlock {
    trace: Trace,
    /// Both lists are indexed by [`CodeKind`].
    codes: Vec<NamedCode>,
    /// The symbols of each code's tree have these numbers in the standard.
    symbol_numbers: Vec<Vec<usize>>,
}

impl TracedBlock {
    pub fn new(trace: Trace) -> Self {
        let named = |(&code_kind, Fit { bits, best }): (&CodeKind, Fit)| {
            let (solution, numbers) = trace.block.solution(code_kind);
            let code = NamedCode {
                name: format!("{code_kind} code"),
                solution: Arc::new(solution),
                about: format!("{} {}", about(code_kind), tell_fit(bits, best)),
            };
            (code, numbers)
        };
        let fits = CodeKind::VARIANTS.iter().zip(trace.block.spending().fits);
        let (codes, symbol_numbers) = fits.map(named).unzip();
        Self {
            trace,
            codes,
            symbol_numbers,
        }
    }

    /// Returns how much output there is before a field.
    fn yielded_before(&self, nth: usize) -> usize {
        nth.checked_sub(1).map_or(self.trace.inherited, |before| {
            self.trace.fields[before].yielded
        })
    }

    fn focus(&self, code_kind: CodeKind, symbol: Option<usize>) -> CodeFocus {
        let code = code_kind as usize;
        let index = symbol.and_then(|symbol| self.symbol_numbers[code].binary_search(&symbol).ok());
        let node =
            index.and_then(|index| self.codes[code].solution.tree().leaf(SymbolId::new(index)));
        CodeFocus { code, node }
    }

    fn cost(&self, byte: usize) -> Option<f64> {
        let fields = &self.trace.fields;
        let nth = fields.partition_point(|traced| traced.yielded <= byte);
        let TracedField { field, yielded, .. } =
            fields.get(nth).filter(|_| byte >= self.trace.inherited)?;
        // A match is its length and then its distance.
        let length = nth
            .checked_sub(1)
            .filter(|_| field.is_distance())
            .map_or(0, |before| fields[before].field.length);
        Some(f64::from(length + field.length) / (yielded - self.yielded_before(nth)) as f64)
    }
}

impl OpenBlock for TracedBlock {
    fn codes(&self) -> &[NamedCode] {
        &self.codes
    }

    fn field_count(&self) -> usize {
        self.trace.fields.len()
    }

    fn is_partial(&self) -> bool {
        self.trace.is_partial
    }

    fn field(&self, nth: usize) -> FieldView {
        let TracedField { field, start, .. } = self.trace.fields[nth];
        let focus = match field.meaning {
            FieldMeaning::LengthOf(symbol) => {
                Some(self.focus(CodeKind::CodeLength, Some(symbol.into())))
            }
            FieldMeaning::NoWord(code_kind) => Some(self.focus(code_kind, None)),
            _ => field
                .word()
                .map(|(code_kind, symbol)| self.focus(code_kind, Some(symbol))),
        };
        let word = start..start + field.word_length();
        FieldView {
            place: field.place,
            number: word.end..start + usize::from(field.length),
            word,
            focus,
        }
    }

    fn is_landmark(&self, nth: usize) -> bool {
        let field = |nth: usize| &self.trace.fields[nth].field;
        let starts_data = field(nth).is_data() && (nth == 0 || !field(nth - 1).is_data());
        starts_data
            || matches!(field(nth).word(), Some((CodeKind::Literal, symbol)) if symbol > END_OF_BLOCK)
    }

    fn tell(&self, nth: usize, charset: Charset) -> String {
        sentences::tell(&self.trace.fields[nth].field, charset)
    }

    fn bytes(&self) -> &[u8] {
        &self.trace.bytes
    }

    fn bit_order(&self) -> BitOrder {
        BitOrder::LowFirst
    }

    fn output(&self, fields_read: usize) -> Output<'_> {
        let last = fields_read.checked_sub(1);
        let new = last.map_or(0..0, |last| {
            self.yielded_before(last)..self.yielded_before(fields_read)
        });
        let distance = last
            .map(|last| self.trace.fields[last].field)
            .filter(|field| field.is_distance());
        let source = distance.and_then(|distance| new.start.checked_sub(distance.value as usize));
        Output::Bytes(ByteOutput {
            bytes: &self.trace.output[..new.end],
            copied: source.map_or(0..0, |source| source..source + new.len()),
            new,
            cost: Box::new(|byte| self.cost(byte)),
        })
    }
}

fn about(code_kind: CodeKind) -> &'static str {
    match code_kind {
        CodeKind::Literal => {
            "A literal/length code stands for a byte, the length of a copy, or the block's end."
        }
        CodeKind::Distance => {
            "A distance code follows each length, and says how far back the copy starts."
        }
        CodeKind::CodeLength => {
            "The header gives the other two codes by their lengths, which the code-length code packs."
        }
    }
}

/// Says how far a file's code, which takes `bits`, is from the best for its counts.
fn tell_fit(bits: u64, best: u64) -> String {
    let verdict = match bits - best {
        _ if bits == 0 => return "This block holds none of its code words.".into(),
        0 => "no code could do better".into(),
        _ => format!("Huffman's code would take {best}"),
    };
    format!(
        "The weights are this block's counts. They take {}; {verdict}.",
        count_of(bits, "bit")
    )
}
