//! All at once: a code for Check, as its words, as its lengths, or as a flattened tree.

use std::sync::Arc;

use super::tool::Tool;
use crate::huffman::flat::{Form, LeafMark, Spelling};
use crate::huffman::{Alphabet, Code};
use crate::input::Error;
use crate::input::reader::{Document, GivenCode, Hints};
use crate::tui::action::{Edit, Input, Outcome};
use crate::tui::areas::padded;
use crate::tui::canvas::{Canvas, Corner, Frame, Ink, below, sentence, span, text_field, top};
use crate::tui::coded_source::CodedSource;
use crate::tui::keymap::{Context, key_for_input};
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::text_field::TextField;
use crate::tui::workspace::Workspace;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Words,
    Lengths,
    Flat(Form),
}

/// Each with its name, and a=0 b=10 c=11 in it.
const KINDS: [(Kind, &str, &str); 6] = [
    (Kind::Words, "words", "a=0 b=10 c=11"),
    (Kind::Lengths, "lengths", "a=1 b=2 c=2"),
    (Kind::Flat(Form::Preorder), "preorder", "01a01b1c"),
    (Kind::Flat(Form::Postorder), "postorder", "1a1b1c00"),
    (Kind::Flat(Form::Shape), "shape", "01011 abc"),
    (
        Kind::Flat(Form::Bits),
        "bits",
        "0 1 01100001 0 1 01100010 1 01100011",
    ),
];

#[derive(Clone)]
pub struct WholeCode {
    alphabet: Arc<Alphabet>,
    place: usize,
    field: TextField,
    /// `None` while the field is empty.
    code: Option<Outcome<Arc<Code>>>,
}

impl WholeCode {
    pub fn new(coded: &CodedSource) -> Self {
        Self {
            alphabet: coded.source.alphabet.clone(),
            place: 0,
            field: TextField::default(),
            code: None,
        }
    }

    fn parse(&self) -> Result<Code, Error> {
        let text = self.field.text();
        let hints = Hints::default();
        let mut given = match KINDS[self.place].0 {
            Kind::Words => Document::typed(text, &hints).code()?,
            Kind::Lengths => Document::typed(text, &hints).lengths()?,
            Kind::Flat(form) => {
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
        let parse = || {
            self.parse()
                .map(Arc::new)
                .map_err(|error| sentence(&error.to_string()))
        };
        self.code = (!self.field.text().is_empty()).then(parse);
    }
}

impl Tool for WholeCode {
    fn context(&self) -> Context {
        Context::CodeField
    }

    fn draw(&self, canvas: &mut Canvas, workspace: &Workspace, _screen: &dyn Screen) {
        let area = padded(workspace.areas().panel);
        let mut frame = Frame::instead_of_panel(canvas, workspace.areas(), "Your code");
        let (current, _, example) = KINDS[self.place];
        let tabs = KINDS.map(|(kind, name, _)| {
            span(format!(" {name} "), Ink::Faint.current_if(kind == current))
        });
        frame.fitting_caption(
            canvas,
            Corner::TopLeft,
            &[&tabs, &tabs[self.place..=self.place]],
        );
        text_field(
            canvas,
            top(area, 1),
            &self.field,
            &format!("such as {example}"),
            &[],
        );
        let (advice, ink) = match &self.code {
            None => (
                format!(
                    "Type or paste it. {} goes to the next form.",
                    key_for_input(Input::Switch)
                ),
                Ink::Plain,
            ),
            Some(Ok(_)) => (
                format!(
                    "Every symbol has a word. {} checks it.",
                    key_for_input(Input::Confirm)
                ),
                Ink::Good,
            ),
            Some(Err(problem)) => (problem.clone(), Ink::Plain),
        };
        canvas.paragraph(below(area, 1), &advice, ink);
    }

    fn handle(
        &mut self,
        input: Input,
        _workspace: &mut Workspace,
        _screen: &dyn Screen,
    ) -> Outcome<Reply> {
        match (input, &self.code) {
            (Input::Switch, _) => {
                self.place = (self.place + 1) % KINDS.len();
                self.read();
                Ok(Reply::Stay)
            }
            (Input::Confirm, Some(code)) => Ok(Reply::Check(Code::clone(&*code.clone()?))),
            _ => Ok(Reply::CloseTool),
        }
    }

    fn edit(
        &mut self,
        edits: &[Edit],
        _workspace: &mut Workspace,
        _screen: &dyn Screen,
    ) -> Outcome<Reply> {
        self.field.edit(edits)?;
        self.read();
        Ok(Reply::Stay)
    }
}
