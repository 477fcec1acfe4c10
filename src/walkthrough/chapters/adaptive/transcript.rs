//! All that happens as a text is sent. Each change can be undone, so no tree is kept.

use std::ops::Range;
use std::sync::Arc;

use crate::huffman::adaptive::{Change, Sender, Sent, Speller, symbols_of};
use crate::huffman::{Alphabet, Rule, SymbolId, Word};
use crate::layout::{Charset, count_of};
use crate::walkthrough::tape::{Tape, TapeCell};

/// Of a longer text, only so many symbols are stepped.
pub const MOST_STEPPED: usize = 10_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SenderStep {
    Send,
    Change(Change),
}

impl SenderStep {
    pub fn change(self) -> Option<Change> {
        match self {
            Self::Send => None,
            Self::Change(change) => Some(change),
        }
    }
}

pub struct Transcript {
    pub alphabet: Arc<Alphabet>,
    pub rule: Rule,
    pub sent: Vec<Sent>,
    pub(super) operations: Vec<SenderStep>,
    /// Where each symbol's operations start.
    pub(super) starts: Vec<usize>,
}

impl Transcript {
    /// Sends the alphabet's own text.
    pub fn of(alphabet: &Arc<Alphabet>, rule: Rule) -> Self {
        Self::of_message(alphabet, Speller::of(alphabet), &symbols_of(alphabet), rule)
    }

    pub fn of_message(
        alphabet: &Arc<Alphabet>,
        speller: Speller,
        message: &[SymbolId],
        rule: Rule,
    ) -> Self {
        let mut transcript = Self {
            alphabet: alphabet.clone(),
            rule,
            sent: Vec::new(),
            operations: Vec::new(),
            starts: Vec::new(),
        };
        let mut sender = Sender::spelling_by(speller, alphabet, rule);
        for &symbol in message.iter().take(MOST_STEPPED) {
            transcript.starts.push(transcript.operations.len());
            transcript.operations.push(SenderStep::Send);
            let sent = sender.send(symbol, &mut |change| {
                transcript.operations.push(SenderStep::Change(change))
            });
            transcript.sent.push(sent);
        }
        transcript
    }

    /// Returns how many operations the first so many symbols take.
    pub(super) fn operations_for(&self, symbols: usize) -> usize {
        self.starts
            .get(symbols)
            .copied()
            .unwrap_or(self.operations.len())
    }

    pub(super) fn ends_a_symbol(&self, operations: usize) -> bool {
        self.operations
            .get(operations)
            .is_none_or(|&next| next == SenderStep::Send)
    }

    /// Numbers a node as books do: the root's is the highest, and there is one for every node to
    /// come.
    pub(super) fn number(&self, rank: usize) -> usize {
        let agreed = self
            .alphabet
            .repertoire
            .as_ref()
            .map_or(0, |agreed| 2 * agreed.len() - 1);
        agreed.max(2 * self.alphabet.len() + 1) - rank
    }

    /// Returns the symbols at these places of the message.
    pub fn tape(&self, places: Range<usize>, charset: Charset) -> Tape<'_> {
        let shown = &self.sent[places];
        let bits =
            |part: fn(&Sent) -> &Word| shown.iter().map(|sent| part(sent).len()).sum::<usize>();
        let words = bits(|sent| &sent.word);
        let spellings = bits(|sent| &sent.spelling);
        let cell = move |nth: usize| {
            let Sent {
                symbol,
                word,
                spelling,
            } = shown[nth].clone();
            let label = charset.label(self.alphabet.symbol(symbol));
            TapeCell {
                label: if spelling.is_empty() {
                    label
                } else {
                    format!("new {label}")
                },
                word,
                spelling,
            }
        };
        Tape {
            caption: format!(
                "{}: {words} in codes, {spellings} in spellings",
                count_of(words + spellings, "bit")
            ),
            length: shown.len(),
            current: None,
            cell: Box::new(cell),
        }
    }
}
