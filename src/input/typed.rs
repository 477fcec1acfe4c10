//! Reading a source that was typed.

use super::framing::Framing;
use super::reader::{Document, Hints};
use super::{Draft, Error, Source, count_text};

impl Source {
    pub fn from_draft(draft: Draft, framing: Framing) -> Result<Self, Error> {
        let hints = Hints {
            unit: framing.cut.unit,
            ..Hints::default()
        };
        let source = match &draft {
            Draft::Text(text) => count_text(text.as_bytes(), framing.cut)?,
            Draft::Weights(list) => Document::typed(list, &hints).weights()?,
        };
        Self {
            draft: Some(draft),
            ..source
        }
        .framed(framing)
    }
}
