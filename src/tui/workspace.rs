//! What all the screens and tools share.

use std::sync::Arc;

use super::answer::Answer;
use super::areas::Areas;
use super::field::Field;
use super::files::Files;
use super::look::Look;
use super::player::Player;
use super::subject::Subject;
use crate::input::Draft;
use crate::lesson::by_hand::HandTree;
use crate::tui::viewport::Viewport;

#[derive(Clone)]
pub struct Workspace {
    pub subject: Subject,
    /// The user's own code, which Check edits and Proof starts from.
    pub answer: Option<Answer>,
    pub viewport: Viewport,
    pub player: Player,
    pub drafts: Drafts,
    /// Shown until the next key.
    pub notes: Vec<String>,
    pub look: Look,
    pub files: Arc<dyn Files>,
}

/// What was left in the tools' fields.
#[derive(Clone, Default)]
pub struct Drafts {
    pub message: Field,
    pub bits: Field,
    /// A source that did not read, and so never became the subject.
    pub source: Option<Draft>,
    pub by_hand: Option<Arc<HandTree>>,
}

impl Workspace {
    pub fn new(subject: Subject, look: Look, files: Arc<dyn Files>) -> Self {
        Self {
            answer: Answer::given_in(&subject),
            notes: subject.source.remarks(),
            subject,
            viewport: Viewport::default(),
            player: Player::default(),
            drafts: Drafts::default(),
            look,
            files,
        }
    }

    pub fn adopt(&mut self, subject: Subject) {
        if subject.source.alphabet != self.subject.source.alphabet {
            self.viewport.selection = None;
        }
        if let Some(given) = Answer::given_in(&subject) {
            self.answer = Some(given);
        }
        self.subject = subject;
        self.viewport.follow_action();
    }

    pub fn areas(&self) -> &Areas {
        &self.viewport.areas
    }
}
