//! An alphabet together with where it came from.

use std::sync::Arc;

use crate::huffman::Alphabet;

/// A source as it is typed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Draft {
    Text(String),
    Weights(String),
}

#[derive(Clone, Debug, Default)]
pub struct Source {
    pub alphabet: Arc<Alphabet>,
    /// As it was read or counted, before any products or `EOF`.
    pub unframed: Arc<Alphabet>,
    /// A text whose letters were folded was this before.
    pub unfolded: Option<Arc<[u8]>>,
    /// What was typed, if it did not come from a file.
    pub draft: Option<Draft>,
    /// Every guess that was made in reading it, and anything odd about it.
    pub notices: Vec<String>,
    /// Only a code was given, and each of its symbols weighs 1.
    pub lacks_weights: bool,
}

impl Source {
    pub fn new(alphabet: Alphabet, notices: Vec<String>) -> Self {
        let alphabet = Arc::new(alphabet);
        Self {
            unframed: alphabet.clone(),
            alphabet,
            unfolded: None,
            draft: None,
            notices,
            lacks_weights: false,
        }
    }

    /// For whoever is shown its weights.
    pub fn remarks(&self) -> Vec<String> {
        let lack = self
            .lacks_weights
            .then(|| "there is no source, so every symbol of the code weighs 1".into());
        lack.into_iter()
            .chain(self.notices.iter().cloned())
            .collect()
    }
}
