//! Reading a source that was typed.

use super::{Draft, Error, Source, count_text, list};
use crate::huffman::Unit;

impl Source {
    pub fn from_draft(draft: Draft, unit: Unit) -> Result<Self, Error> {
        let source = match &draft {
            Draft::Text(text) => count_text(text.as_bytes(), unit)?,
            Draft::Weights(list) => {
                let mut notices = Vec::new();
                Self::new(list::read_weights(list, unit, &mut notices)?, notices)
            }
        };
        Ok(Self {
            draft: Some(draft),
            ..source
        })
    }
}
