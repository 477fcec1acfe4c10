//! All at once: a code for Check, as its words, as its lengths, or as a flattened tree.

use std::sync::Arc;

use ratatui::prelude::*;

use super::tool::Tool;
use crate::huffman::flat::{Form, LeafMark, Spelling};
use crate::huffman::{Alphabet, Code, Convention, Solution};
use crate::input::reader::{Document, Hints};
use crate::input::{Error, GivenCode};
use crate::layout::sentence;
use crate::tui::action::{Edit, Input};
use crate::tui::coded_source::CodedSource;
use crate::tui::frame::Places;
use crate::tui::keymap::{Context, mention_input};
use crate::tui::outcome::Outcome;
use crate::tui::panes::{Narration, ResultPanes};
use crate::tui::reply::Reply;
use crate::tui::text_field::TextField;
use crate::tui::widgets::{Ink, TabBar, TextBox, Ui, as_sentence};
use crate::tui::workspace::Workspace;
use crate::walkthrough::Stage;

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
    contents: Contents,
}

/// What the field is found to hold.
#[derive(Clone)]
enum Contents {
    Nothing,
    /// This sentence says why it is no whole code.
    Faulty(String),
    Whole {
        coded: Box<CodedSource>,
        notices: Vec<String>,
    },
}

impl WholeCode {
    pub fn new(coded: &CodedSource) -> Self {
        Self {
            alphabet: coded.source.alphabet.clone(),
            place: 0,
            field: TextField::default(),
            contents: Contents::Nothing,
        }
    }

    /// Returns the code, and a notice of each guess.
    fn parse(&self) -> Result<(Code, Vec<String>), Error> {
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
        Ok((given.for_source(&self.alphabet)?, given.notices))
    }

    fn read(&mut self, ours: &CodedSource) {
        self.contents = match self.parse() {
            _ if self.field.text().is_empty() => Contents::Nothing,
            Ok((code, notices)) => {
                let solution = Solution::given(self.alphabet.clone(), &code, Convention::default());
                let coded = CodedSource::new(ours.source.clone(), solution.into(), ours.framing);
                Contents::Whole {
                    coded: coded.into(),
                    notices,
                }
            }
            Err(error) => Contents::Faulty(as_sentence(&error.to_string())),
        };
    }
}

impl Tool for WholeCode {
    fn context(&self) -> Context {
        Context::CodeField
    }

    fn stage<'a>(&'a self, _workspace: &'a Workspace) -> Option<Stage<'a>> {
        let Contents::Whole { coded, .. } = &self.contents else {
            return None;
        };
        Some(Stage::finished(coded.solution()))
    }

    fn render_panes(&self, ui: Ui, workspace: &Workspace, places: &Places, buf: &mut Buffer) {
        let Contents::Whole { coded, .. } = &self.contents else {
            return;
        };
        let stage = &Stage::finished(coded.solution());
        workspace
            .view
            .tree_pane(ui, stage, "as it is read")
            .render_with_table(places, buf);
        ResultPanes {
            ui,
            coded,
            stage,
            sent: None,
        }
        .render(places.desk, buf);
    }

    fn narration<'a>(&'a self, ui: Ui<'a>, _workspace: &'a Workspace) -> Option<Narration<'a>> {
        let (.., example) = NOTATIONS[self.place];
        let tabs = TabBar::named(ui, NOTATIONS.map(|(_, name, _)| name), self.place);
        let narration = Narration::new(ui, "Your code")
            .captioned(|panel| panel.tabs(tabs))
            .field(TextBox::new(ui, &self.field, format!("such as {example}")).growing_to(1));
        Some(match &self.contents {
            Contents::Nothing => narration.advise(&sentence!(
                "Type or paste it. {} goes to the next form.",
                mention_input(Input::Switch)
            )),
            Contents::Faulty(problem) => narration.say(problem, Ink::Plain),
            Contents::Whole { notices, .. } => narration
                .advise(&sentence!(
                    "The table shows what was read. {} checks it.",
                    mention_input(Input::Confirm)
                ))
                .notices(notices),
        })
    }

    fn handle(&mut self, input: Input, workspace: &mut Workspace) -> Outcome<Reply> {
        match input {
            Input::Switch => {
                self.place = (self.place + 1) % NOTATIONS.len();
                self.read(&workspace.coded);
                Ok(Reply::Stay)
            }
            Input::Confirm if !self.field.text().is_empty() => Ok(Reply::Check(self.parse()?.0)),
            _ => Ok(Reply::CloseTool),
        }
    }

    fn edit(&mut self, edits: &[Edit], workspace: &mut Workspace) -> Outcome<Reply> {
        self.field.edit(edits)?;
        self.read(&workspace.coded);
        Ok(Reply::Stay)
    }
}
