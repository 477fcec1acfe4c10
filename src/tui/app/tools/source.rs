//! Typing the source, as a text or as a list of weights.

use tui_input::InputRequest;

use crate::input::Draft;
use crate::input::list::write_weights;
use crate::tui::action::{Edit, Input};
use crate::tui::app::field::{Field, MOST_BYTES};
use crate::tui::app::{Outcome, Subject};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Text,
    Weights,
}

pub struct SourceEditor {
    pub kind: Kind,
    pub field: Field,
    /// What was typed of the other kind.
    other: Option<Field>,
    /// Whether the field holds the user's own typing, and not a blank or a list that we wrote.
    is_typed: bool,
    /// Why the field's text is not the subject.
    pub problem: Option<String>,
}

impl SourceEditor {
    pub fn new(subject: &Subject, unfinished: Option<Draft>) -> Self {
        let is_unfinished = unfinished.is_some();
        let (kind, text) = match unfinished.or_else(|| subject.source.draft.clone()) {
            Some(Draft::Text(text)) => (Kind::Text, Some(text)),
            Some(Draft::Weights(list)) => (Kind::Weights, Some(list)),
            None => (Kind::Text, None),
        };
        let field = text.and_then(|text| Field::holding(text).ok());
        let mut editor = Self {
            kind,
            is_typed: field.is_some(),
            field: field.unwrap_or_default(),
            other: None,
            problem: None,
        };
        if is_unfinished {
            editor.read(subject);
        }
        editor
    }

    pub fn draft(&self) -> Draft {
        match self.kind {
            Kind::Text => Draft::Text(self.field.text().into()),
            Kind::Weights => Draft::Weights(self.field.text().into()),
        }
    }

    /// Returns the new subject, if there is one.
    pub fn input(&mut self, input: Input, subject: &Subject) -> Outcome<Option<Subject>> {
        match input {
            // Clearing empties the source, even one that the field could not show.
            Input::Edit(edit)
                if self.field.edit(edit)? || edit == Edit::Request(InputRequest::DeleteLine) =>
            {
                self.is_typed = true
            }
            Input::Switch => self.switch(subject),
            _ => return Ok(None),
        }
        Ok(self.is_typed.then(|| self.read(subject)).flatten())
    }

    fn read(&mut self, subject: &Subject) -> Option<Subject> {
        let read = subject.with_draft(self.draft());
        self.problem = read.as_ref().err().cloned();
        read.ok()
    }

    /// Typing comes back as it was left. Until there is some, the list is that of the current source.
    fn switch(&mut self, subject: &Subject) {
        let typed = self.other.take();
        let alphabet = &subject.source.alphabet;
        self.other =
            Some(self.field.clone()).filter(|field| self.is_typed && !field.text().is_empty());
        self.kind = if self.kind == Kind::Text {
            Kind::Weights
        } else {
            Kind::Text
        };
        self.is_typed = typed.is_some();
        self.problem = None;
        let could_be_listed =
            self.kind == Kind::Weights && alphabet.len() < MOST_BYTES / "a=1 ".len();
        let listed = || could_be_listed.then(|| Field::holding(write_weights(alphabet)).ok())?;
        self.field = typed.or_else(listed).unwrap_or_default();
    }
}
