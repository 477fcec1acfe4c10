//! An alphabet together with where it came from.

use std::sync::Arc;

use super::{Error, count_text, list};
use crate::huffman::{Alphabet, Unit};

/// A source as it is typed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Draft {
    Text(String),
    Weights(String),
}

#[derive(Clone, Debug, Default)]
pub struct Source {
    pub alphabet: Arc<Alphabet>,
    /// What was typed, if it did not come from a file.
    pub draft: Option<Draft>,
    /// Every guess that was made in reading it, and anything odd about it.
    pub notices: Vec<String>,
}

impl Source {
    pub fn new(alphabet: Alphabet, notices: Vec<String>) -> Self {
        Self {
            alphabet: Arc::new(alphabet),
            draft: None,
            notices,
        }
    }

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
