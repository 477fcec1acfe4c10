//! What has been sent before the field's message: nothing, or the source's text.

use std::sync::Arc;

use crate::huffman::adaptive::{Sender, symbols_of};
use crate::huffman::{Alphabet, Digit, Rule, SymbolId, Weight};
use crate::layout::{Sentence, sentence};
use crate::tui::action::Input;
use crate::tui::coded_source::CodedSource;
use crate::tui::keymap::mention_input;
use crate::tui::outcome::{ActionError, Outcome};
use crate::tui::workspace::{AdaptiveStart, Workspace};
use crate::walkthrough::chapters::MOST_STEPPED;

/// A longer text would leave the message too few of the symbols that can be stepped.
const LONGEST: usize = MOST_STEPPED / 2;

#[derive(Default)]
pub struct Preamble {
    pub start: AdaptiveStart,
    pub alphabet: Arc<Alphabet>,
    pub message: Vec<SymbolId>,
    pub bits: Vec<Digit>,
}

impl Preamble {
    pub fn new(coded: &CodedSource, rule: Rule, start: AdaptiveStart) -> Outcome<Self> {
        let alphabet = &coded.source.alphabet;
        if start == AdaptiveStart::EmptyTree {
            return Ok(Self::default());
        }
        if alphabet.end().is_some() || alphabet.sum() > LONGEST as Weight {
            return Err(ActionError::CannotGoOn { longest: LONGEST });
        }
        let mut bits = Vec::new();
        for sent in Sender::new(alphabet, rule).send_text() {
            bits.extend(sent.word.digits().chain(sent.spelling.digits()));
        }
        Ok(Self {
            start,
            alphabet: alphabet.clone(),
            message: symbols_of(alphabet),
            bits,
        })
    }

    /// Returns the other of the two preambles, which the workspace then remembers.
    pub fn switched(&self, workspace: &mut Workspace, rule: Rule) -> Outcome<Arc<Self>> {
        let other = match self.start {
            AdaptiveStart::EmptyTree => AdaptiveStart::AfterText,
            AdaptiveStart::AfterText => AdaptiveStart::EmptyTree,
        };
        let preamble = Self::new(&workspace.coded, rule, other)?;
        workspace.drafts.adaptive_start = other;
        Ok(Arc::new(preamble))
    }

    pub fn caption(&self, coded: &CodedSource) -> String {
        let start = match self.start {
            AdaptiveStart::EmptyTree => "from the empty tree",
            AdaptiveStart::AfterText => "after your text",
        };
        format!("{}, {start}", coded.solution().recipe.method)
    }

    pub fn tell(&self) -> Sentence {
        let key = mention_input(Input::SwitchStart);
        match self.start {
            AdaptiveStart::EmptyTree => sentence!(
                "This starts from the empty tree. {} goes on from your text's tree.",
                key
            ),
            AdaptiveStart::AfterText => sentence!(
                "This goes on from your text's tree. {} starts from the empty tree.",
                key
            ),
        }
    }
}
