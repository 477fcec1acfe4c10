//! Reading a source that was typed.

use super::framing::Framing;
use super::reader::{Document, Hints};
use super::{Draft, Error, Source};

impl Source {
    pub fn from_draft(draft: Draft, framing: Framing) -> Result<Self, Error> {
        let hints = Hints {
            unit: framing.cut.unit,
            ..Hints::default()
        };
        let source = match &draft {
            Draft::Text(text) => Self::of_text(text.as_bytes(), framing)?,
            Draft::Weights(list) => Document::typed(list, &hints).weights()?.framed(framing)?,
        };
        Ok(Self {
            draft: Some(draft),
            ..source
        })
    }
}
