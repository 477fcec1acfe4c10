//! Reading a source that was typed.

use super::reader::{Document, Hints};
use super::{Draft, Error, Source, count_text};
use crate::huffman::Unit;

impl Source {
    pub fn from_draft(draft: Draft, unit: Unit) -> Result<Self, Error> {
        let source = match &draft {
            Draft::Text(text) => count_text(text.as_bytes(), unit)?,
            Draft::Weights(list) => Document::typed(
                list,
                &Hints {
                    unit,
                    ..Hints::default()
                },
            )
            .weights()?,
        };
        Ok(Self {
            draft: Some(draft),
            ..source
        })
    }
}
