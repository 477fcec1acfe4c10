//! One DEFLATE block, in the terms of an [`OpenBlock`].

use std::sync::Arc;

use strum::VariantArray;

use super::fields;
use crate::formats::deflate::read::{Field, FieldMeaning, Fit, Trace, TracedField};
use crate::formats::deflate::{CodeKind, END_OF_BLOCK};
use crate::formats::dissection::{FieldView, NamedCode, OpenBlock};
use crate::layout::{Charset, count_of};

pub struct TracedBlock {
    trace: Trace,
    /// The list is indexed by [`CodeKind`].
    codes: Vec<NamedCode>,
    fault: Option<String>,
}

impl TracedBlock {
    pub fn new(trace: Trace, fault: Option<String>) -> Self {
        let named = |(&code_kind, fit): (&CodeKind, Fit)| NamedCode {
            name: format!("{code_kind} code"),
            solution: Arc::new(trace.block.usage(code_kind).solution(code_kind)),
            about: format!("{} {}", about(code_kind), tell_fit(fit)),
        };
        let codes = CodeKind::VARIANTS
            .iter()
            .zip(trace.block.spending().fits)
            .map(named)
            .collect();
        Self {
            trace,
            codes,
            fault,
        }
    }

    /// Returns how much output there is before a field.
    fn yielded_before(&self, nth: usize) -> usize {
        nth.checked_sub(1).map_or(self.trace.inherited, |before| {
            self.trace.fields[before].yielded
        })
    }

    fn is_data(&self, nth: usize) -> bool {
        matches!(
            self.trace.fields[nth].field.meaning,
            FieldMeaning::StoredByte | FieldMeaning::Word { .. }
        )
    }
}

fn is_distance(field: &Field) -> bool {
    matches!(field.word(), Some((CodeKind::Distance, _)))
}

impl OpenBlock for TracedBlock {
    fn codes(&self) -> &[NamedCode] {
        &self.codes
    }

    fn field_count(&self) -> usize {
        self.trace.fields.len()
    }

    fn field(&self, nth: usize) -> FieldView {
        let TracedField {
            field,
            start,
            yielded,
        } = self.trace.fields[nth];
        let about = match field.meaning {
            FieldMeaning::LengthOf(symbol) => Some((CodeKind::CodeLength, Some(symbol.into()))),
            FieldMeaning::NoWord(code_kind) => Some((code_kind, None)),
            _ => field
                .word()
                .map(|(code_kind, symbol)| (code_kind, Some(symbol))),
        };
        let yields = self.yielded_before(nth)..yielded;
        let source = yields
            .start
            .checked_sub(field.value as usize)
            .filter(|_| is_distance(&field));
        let word = start..start + field.word_length();
        FieldView {
            place: (field.place.byte, field.place.bit),
            number: word.end..start + usize::from(field.length),
            word,
            code: about.map(|(code_kind, symbol)| {
                (
                    code_kind as usize,
                    symbol.and_then(|symbol| self.trace.block.usage(code_kind).id(symbol)),
                )
            }),
            copies: source.map_or(0..0, |source| source..source + yields.len()),
            yields,
        }
    }

    fn is_landmark(&self, nth: usize) -> bool {
        let starts_data = self.is_data(nth) && (nth == 0 || !self.is_data(nth - 1));
        starts_data
            || matches!(self.trace.fields[nth].field.word(), Some((CodeKind::Literal, symbol)) if symbol > END_OF_BLOCK)
    }

    fn tell(&self, nth: usize, charset: Charset) -> String {
        let sentences = fields::tell(&self.trace.fields[nth].field, charset);
        let is_cut = self.trace.is_partial && nth + 1 == self.field_count();
        if is_cut {
            sentences
                + " To step through the rest of this long block, go to its offset from the list."
        } else {
            sentences
        }
    }

    fn fault(&self) -> Option<&str> {
        self.fault.as_deref()
    }

    fn bytes(&self) -> &[u8] {
        &self.trace.bytes
    }

    fn output(&self) -> &[u8] {
        &self.trace.output
    }

    fn cost(&self, byte: usize) -> Option<f64> {
        let fields = &self.trace.fields;
        let nth = fields.partition_point(|traced| traced.yielded <= byte);
        let TracedField { field, yielded, .. } =
            fields.get(nth).filter(|_| byte >= self.trace.inherited)?;
        // A match is its length and then its distance.
        let length = nth
            .checked_sub(1)
            .filter(|_| is_distance(field))
            .map_or(0, |before| fields[before].field.length);
        Some(f64::from(length + field.length) / (yielded - self.yielded_before(nth)) as f64)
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

/// Says how far a file's code is from the best for its counts.
fn tell_fit(Fit { bits, best }: Fit) -> String {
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
