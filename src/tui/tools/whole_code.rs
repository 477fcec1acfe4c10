//! All at once: a code for Check, as its words, as its lengths, or as a flattened tree.

use std::sync::Arc;

use super::tool::Tool;
use crate::huffman::flat::{Form, LeafMark, Spelling};
use crate::huffman::{Alphabet, Code};
use crate::input::reader::{Document, Hints};
use crate::input::{Error, GivenCode};
use crate::tui::action::{Edit, Input};
use crate::tui::coded_source::CodedSource;
use crate::tui::keymap::{Context, key_for_input};
use crate::tui::outcome::Outcome;
use crate::tui::panes::Narration;
use crate::tui::reply::Reply;
use crate::tui::text_field::TextField;
use crate::tui::widgets::{Ink, TabBar, TextBox, Ui, as_sentence};
use crate::tui::workspace::Workspace;

#[derive(Clone, Copy, PartialEq, Eq)]
enum CodeNotation {
    Words,
    Lengths,
    Flat(Form),
}

/// Each notation has a name, and an example: the code a=0 b=10 c=11, written in it.
const NOTATIONS: [(CodeNotation, &str, &str); 7] = [
    (CodeNotation::Words, "codes", "a=0 b=10 c=11"),
    (CodeNotation::Lengths, "lengths", "a=1 b=2 c=2"),
    (CodeNotation::Flat(Form::Preorder), "preorder", "01a01b1c"),
    (CodeNotation::Flat(Form::Postorder), "postorder", "1a1b1c00"),
    (CodeNotation::Flat(Form::Shape), "shape", "01011 abc"),
    (
        CodeNotation::Flat(Form::Bits),
        "bits",
        "0 1 01100001 0 1 01100010 1 01100011",
    ),
    (CodeNotation::Flat(Form::Brackets), "brackets", "(a (b c))"),
];

#[derive(Clone)]
pub struct WholeCode {
    alphabet: Arc<Alphabet>,
    place: usize,
    field: TextField,
    /// This sentence says why the field does not hold a whole code.
    problem: Option<String>,
}

impl WholeCode {
    pub fn new(coded: &CodedSource) -> Self {
        Self {
            alphabet: coded.source.alphabet.clone(),
            place: 0,
            field: TextField::default(),
            problem: None,
        }
    }

    fn parse(&self) -> Result<Code, Error> {
        let text = self.field.text();
        let hints = Hints::default();
        let mut given = match NOTATIONS[self.place].0 {
            CodeNotation::Words => {
                Document::typed(text, &hints).code(Spelling::of(&self.alphabet))?
            }
            CodeNotation::Lengths => Document::typed(text, &hints).lengths()?,
            CodeNotation::Flat(form) => {
                let spelling = Spelling::of(&self.alphabet);
                // A tree seldom reads in two ways, so a wrong choice of form need not matter.
                let somehow = |error| {
                    GivenCode::flattened_somehow(text.as_bytes(), spelling)
                        .map(|(code, _)| code)
                        .ok_or(error)
                };
                GivenCode::flattened(text.as_bytes(), form, LeafMark::One, spelling)
                    .or_else(somehow)?
            }
        };
        given.name_after(&self.alphabet);
        given.for_source(&self.alphabet)
    }

    fn read(&mut self) {
        self.problem = self
            .parse()
            .err()
            .map(|error| as_sentence(&error.to_string()));
    }
}

impl Tool for WholeCode {
    fn context(&self) -> Context {
        Context::CodeField
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        let (.., example) = NOTATIONS[self.place];
        let tabs = TabBar::named(ui, NOTATIONS.map(|(_, name, _)| name), self.place);
        let (advice, ink) = match &self.problem {
            _ if self.field.text().is_empty() => (
                format!(
                    "Type or paste it. {} goes to the next form.",
                    key_for_input(Input::Switch)
                ),
                Ink::Plain,
            ),
            None => (
                format!(
                    "Every symbol has a code. {} checks it.",
                    key_for_input(Input::Confirm)
                ),
                Ink::Good,
            ),
            Some(problem) => (problem.clone(), Ink::Plain),
        };

        Some(
            Narration::new(ui, "Your code")
                .captioned(|panel| panel.tabs(tabs))
                .field(TextBox::new(ui, &self.field, format!("such as {example}")))
                .say(advice, ink),
        )
    }

    fn handle(&mut self, input: Input, _workspace: &mut Workspace) -> Outcome<Reply> {
        match input {
            Input::Switch => {
                self.place = (self.place + 1) % NOTATIONS.len();
                self.read();
                Ok(Reply::Stay)
            }
            Input::Confirm if !self.field.text().is_empty() => Ok(Reply::Check(self.parse()?)),
            _ => Ok(Reply::CloseTool),
        }
    }

    fn edit(&mut self, edits: &[Edit], _workspace: &mut Workspace) -> Outcome<Reply> {
        self.field.edit(edits)?;
        self.read();
        Ok(Reply::Stay)
    }
}
