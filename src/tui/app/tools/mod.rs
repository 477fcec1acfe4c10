//! The fields and dialogs that open over a screen and take the keyboard.

mod decoder;
mod encoder;
mod finder;
mod settings;
mod source;
mod writer;

use std::mem;

pub use self::decoder::Decoder;
pub use self::encoder::Encoder;
pub use self::finder::Finder;
pub use self::settings::Settings;
pub use self::source::{Kind, SourceEditor};
pub use self::writer::Writer;
use super::field::Field;
use super::scroll::moved;
use super::{App, Outcome};
use crate::input::{Draft, examples};
use crate::lesson::check::clash;
use crate::tui::action::{Effect, Input, Selection, Tab, Tool};
use crate::tui::keymap::{self, Context};
use crate::walkthrough::{Travel, Walkthrough};

#[derive(Default)]
pub enum Mode {
    /// No tool is open.
    #[default]
    Screen,
    Source(SourceEditor),
    Encode(Encoder),
    Decode(Decoder),
    Find(Finder),
    Write(Writer),
    Settings(Settings),
    /// With the chosen row.
    Examples(usize),
    /// With the first line in view.
    Help(usize),
}

/// What was left in the fields.
#[derive(Default)]
pub struct Drafts {
    message: Field,
    bits: Field,
    /// A source that did not read, and so never became the subject.
    source: Option<Draft>,
}

impl Mode {
    pub fn context(&self) -> Option<Context> {
        Some(match self {
            Self::Screen => return None,
            Self::Source(_) => Context::SourceField,
            Self::Encode(_) => Context::MessageField,
            Self::Decode(_) => Context::BitsField,
            Self::Find(_) => Context::FindField,
            Self::Write(writer) if writer.is_asking => Context::Overwriting,
            Self::Write(_) => Context::NameField,
            Self::Settings(_) => Context::Settings,
            Self::Examples(_) => Context::Examples,
            Self::Help(_) => Context::Help,
        })
    }
}

impl App {
    pub(super) fn open(&mut self, tool: Tool) -> Outcome {
        if tool == Tool::Decode
            && let Some(clash) = clash(&self.subject.solution)
        {
            return Err(format!("Bits cannot be decoded, because {clash}."));
        }
        self.close_tool();
        if matches!(tool, Tool::Encode | Tool::Decode) {
            if matches!(self.screen.tab(), Tab::Check | Tab::Proof) {
                self.notes.push(
                    "This is Build's code. To use your own, start huffscope with --code.".into(),
                );
            }
            self.show(Tab::Build)?;
            self.story.travel(Travel::End);
            self.viewport.follow_action();
        }
        let solution = self.subject.solution.clone();
        self.mode = match tool {
            Tool::Source => {
                Mode::Source(SourceEditor::new(&self.subject, self.drafts.source.take()))
            }
            Tool::Encode => {
                Mode::Encode(Encoder::new(solution, mem::take(&mut self.drafts.message)))
            }
            Tool::Decode => Mode::Decode(Decoder::new(solution, mem::take(&mut self.drafts.bits))),
            Tool::Find => Mode::Find(Finder::default()),
            Tool::Write => Mode::Write(Writer::new(self)),
            Tool::Settings => Mode::Settings(Settings::new(&self.subject)),
            Tool::Examples => {
                let is_open =
                    |example: examples::Example| Some(example.draft) == self.subject.source.draft;
                Mode::Examples(examples::all().position(is_open).unwrap_or(0))
            }
            Tool::Help => Mode::Help(0),
        };
        Ok(())
    }

    pub(super) fn close_tool(&mut self) {
        match mem::take(&mut self.mode) {
            Mode::Encode(encoder) => self.drafts.message = encoder.field,
            Mode::Decode(decoder) => self.drafts.bits = decoder.field,
            Mode::Source(editor) => {
                self.drafts.source = editor.problem.is_some().then(|| editor.draft())
            }
            _ => {}
        }
    }

    pub(super) fn input_to_tool(&mut self, input: Input) -> Outcome<Option<Effect>> {
        match (&mut self.mode, input) {
            (Mode::Write(writer), Input::Close) if writer.is_asking => writer.is_asking = false,
            (_, Input::Close) => self.close_tool(),
            (Mode::Write(writer), _) => return writer.input(input),
            (&mut Mode::Examples(place), Input::Confirm)
            | (Mode::Examples(_), Input::Pick(place)) => {
                self.open_example(place)?;
            }
            (_, Input::Confirm) => self.close_tool(),
            (Mode::Examples(place), Input::Move(by)) => {
                *place = moved(*place, by, examples::all().count())
            }
            (Mode::Help(top), Input::Move(by)) => {
                let lines = keymap::help(self.screen.context()).count();
                *top = moved(*top, by, 1 + self.areas.help_overflow(lines));
            }
            (Mode::Source(editor), _) => {
                if let Some(subject) = editor.input(input, &self.subject)? {
                    self.adopt(subject, usize::MAX);
                }
            }
            (Mode::Settings(settings), _) => {
                if let Some(subject) = settings.input(input, &self.subject) {
                    self.adopt(subject, usize::MAX);
                }
            }
            (Mode::Encode(encoder), Input::Edit(edit)) => encoder.edit(edit)?,
            (Mode::Encode(encoder), Input::Switch) => {
                self.drafts.bits = Field::holding(encoder.bits.clone())?;
                self.open(Tool::Decode)?;
            }
            (Mode::Encode(encoder), Input::MakeSource) => {
                let subject = self
                    .subject
                    .with_draft(Draft::Text(encoder.field.text().into()))?;
                self.adopt(subject, usize::MAX);
                self.open(Tool::Encode)?;
            }
            (Mode::Decode(decoder), Input::Edit(edit)) => decoder.edit(edit)?,
            (Mode::Decode(decoder), Input::FlipBit) => decoder.flip()?,
            (Mode::Decode(decoder), Input::Switch) => {
                let text = String::from_utf8(decoder.text.clone())
                    .or(Err("These bytes are not text, so no field can hold them."))?;
                self.drafts.message = Field::holding(text)?;
                self.open(Tool::Encode)?;
            }
            (Mode::Find(_), Input::Edit(edit)) => {
                let solution = self.stage().map(|stage| stage.forest.alphabet.clone());
                let charset = self.look.charset;
                if let (Mode::Find(finder), Some(solution)) = (&mut self.mode, solution)
                    && let Some(symbol) = finder.edit(edit, &solution, charset)?
                {
                    self.select(Selection::Symbol(symbol));
                }
            }
            _ => {}
        }
        if matches!(self.mode, Mode::Encode(_) | Mode::Decode(_)) {
            self.viewport.follow_action();
        }
        Ok(None)
    }

    fn open_example(&mut self, place: usize) -> Outcome {
        self.close_tool();
        if let Some(example) = examples::all().nth(place) {
            self.drafts.source = None;
            self.adopt(self.subject.with_draft(example.draft)?, 0);
        }
        Ok(())
    }
}
