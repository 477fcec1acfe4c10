//! What all the screens and tools share.

use std::sync::Arc;

use super::answer::Answer;
use super::coded_source::CodedSource;
use super::files::Files;
use super::look::Look;
use super::player::Player;
use super::text_field::TextField;
use crate::input::Draft;
use crate::lesson::practice::by_hand::HandTree;
use crate::tui::view::View;

#[derive(Clone)]
pub struct Workspace {
    pub coded: CodedSource,
    /// The user's own code, which Check edits and Proof starts from.
    pub answer: Option<Answer>,
    pub view: View,
    pub player: Player,
    pub drafts: Drafts,
    /// The notes are shown until the next key.
    pub notes: Vec<String>,
    pub look: Look,
    pub files: Arc<dyn Files>,
}

/// What was left in the tools' fields.
#[derive(Clone, Default)]
pub struct Drafts {
    pub message: TextField,
    pub bits: TextField,
    /// A source that did not read, and so never became the coded source.
    pub source: Option<Draft>,
    pub adaptive_start: AdaptiveStart,
    pub by_hand: Option<Arc<HandTree>>,
}

/// The tree from which an adaptive code encodes and decodes what is typed.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum AdaptiveStart {
    #[default]
    EmptyTree,
    /// The message follows the source's text.
    AfterText,
}

impl Workspace {
    pub fn new(coded: CodedSource, look: Look, files: Arc<dyn Files>) -> Self {
        Self {
            answer: Answer::given_in(&coded),
            notes: coded.source.remarks(),
            coded,
            view: View::default(),
            player: Player::default(),
            drafts: Drafts::default(),
            look,
            files,
        }
    }

    pub fn adopt(&mut self, coded: CodedSource) {
        if Arc::ptr_eq(coded.solution(), self.coded.solution()) {
            return;
        }
        if coded.source.alphabet != self.coded.source.alphabet {
            self.view.selection = None;
        }
        if let Some(given) = Answer::given_in(&coded) {
            self.answer = Some(given);
        }
        self.coded = coded;
        self.drafts.adaptive_start = AdaptiveStart::EmptyTree;
        self.view.follow_action();
    }
}
