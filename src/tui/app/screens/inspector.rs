//! File: the blocks of a compressed file, and one of them opened to be stepped through.

use std::io;
use std::sync::Arc;

use strum::VariantArray;

use super::Screen;
use crate::deflate::read::survey::{Survey, SurveyedFile};
use crate::deflate::read::{Block, Field, FieldMeaning, Trace};
use crate::deflate::{CodeKind, END_OF_BLOCK};
use crate::huffman::{Solution, Unit};
use crate::input::Source;
use crate::tui::action::{Effect, Input};
use crate::tui::app::player::Stepper;
use crate::tui::app::scroll::{cycled, moved};
use crate::tui::app::stage::Stage;
use crate::tui::app::{App, Outcome, Subject};

pub struct Inspector {
    pub survey: Survey,
    /// Among the blocks.
    pub place: usize,
    view: View,
}

enum View {
    List,
    /// The chosen block has been asked for.
    Reading,
    Block(Box<OpenBlock>),
}

impl Inspector {
    pub fn new(survey: Survey) -> Self {
        Self {
            survey,
            place: 0,
            view: View::List,
        }
    }

    pub fn is_reading(&self) -> bool {
        matches!(self.view, View::Reading)
    }

    pub fn block(&self) -> Option<&OpenBlock> {
        if let View::Block(block) = &self.view {
            Some(block)
        } else {
            None
        }
    }

    pub fn block_mut(&mut self) -> Option<&mut OpenBlock> {
        if let View::Block(block) = &mut self.view {
            Some(block)
        } else {
            None
        }
    }

    pub fn input(&mut self, input: Input) -> Option<Effect> {
        let count = self.survey.blocks.len();
        match (&mut self.view, input) {
            (View::List, Input::Move(by)) => self.place = moved(self.place, by, count),
            (View::List, Input::Pick(place)) if place != self.place => {
                self.place = moved(place, 0, count)
            }
            (View::List, Input::Confirm | Input::Pick(_)) if count > 0 => {
                self.view = View::Reading;
                return Some(Effect::ReadBlock(self.place));
            }
            (View::Block(_), Input::Close) => self.view = View::List,
            (View::Block(block), Input::NextCode) => {
                block.viewed = Some(cycled(CodeKind::VARIANTS, block.code_kind(), 1))
            }
            _ => {}
        }
        None
    }
}

pub struct OpenBlock {
    pub block: Block,
    pub trace: Trace,
    /// By [`CodeKind`].
    codes: [Arc<Solution>; 3],
    /// How many fields have been read.
    pub step: usize,
    /// A code that was asked for, in place of the field's own.
    pub viewed: Option<CodeKind>,
}

impl OpenBlock {
    fn new(mut block: Block) -> Self {
        let codes = [CodeKind::Literal, CodeKind::Distance, CodeKind::CodeLength]
            .map(|code_kind| Arc::new(block.usage(code_kind).solution(code_kind)));
        Self {
            trace: block.trace.take().unwrap_or_default(),
            block,
            codes,
            step: 0,
            viewed: None,
        }
    }

    pub fn field(&self) -> Option<&Field> {
        self.trace.fields.get(self.step.checked_sub(1)?)
    }

    pub fn code_kind(&self) -> CodeKind {
        self.viewed
            .unwrap_or(match self.field().map(|field| field.meaning) {
                Some(FieldMeaning::Word { code_kind, .. }) => code_kind,
                Some(FieldMeaning::LengthOf(_)) => CodeKind::CodeLength,
                _ => CodeKind::Literal,
            })
    }

    pub fn stage(&self) -> Stage<'_> {
        let code_kind = self.code_kind();
        let mut stage = Stage::finished(&self.codes[code_kind as usize]);
        let usage = self.block.usage(code_kind);
        let symbol = match self.field().map(|field| (field.meaning, field.value)) {
            Some((
                FieldMeaning::Word {
                    code_kind: own,
                    symbol,
                },
                _,
            )) if own == code_kind => Some(symbol),
            Some((FieldMeaning::LengthOf(symbol), 1..)) if code_kind == CodeKind::CodeLength => {
                Some(symbol)
            }
            _ => None,
        };
        // A damaged header may have declared no code at all.
        stage.light(
            symbol
                .filter(|&symbol| symbol < usage.lengths.len())
                .and_then(|symbol| stage.forest.leaf(usage.id(symbol))),
        );
        stage
    }

    /// The code on show, with its counts as the source.
    pub fn subject(&self) -> Outcome<Subject> {
        let solution = self.codes[self.code_kind() as usize].clone();
        if solution.coded.is_empty() {
            return Err(format!("This block has no {} code.", self.code_kind()));
        }
        Ok(Subject {
            source: Source {
                alphabet: solution.alphabet.clone(),
                ..Source::default()
            },
            solution,
            unit: Unit::default(),
        })
    }
}

impl Stepper for OpenBlock {
    fn number(&self) -> usize {
        self.step
    }

    fn last_step(&self) -> usize {
        self.trace.fields.len()
    }

    fn seek(&mut self, number: usize) {
        self.step = number.min(self.last_step());
        self.viewed = None;
    }

    /// The first field of the data, and the start of each match.
    fn is_milestone(&self, number: usize) -> bool {
        let meaning = |back: usize| {
            number
                .checked_sub(back)
                .map(|index| self.trace.fields[index].meaning)
        };
        let is_data = |meaning| {
            matches!(
                meaning,
                Some(
                    FieldMeaning::StoredByte
                        | FieldMeaning::Word {
                            code_kind: CodeKind::Literal | CodeKind::Distance,
                            ..
                        }
                )
            )
        };
        let is_match = matches!(meaning(1), Some(FieldMeaning::Word { code_kind: CodeKind::Literal, symbol }) if symbol > END_OF_BLOCK);
        is_match || is_data(meaning(1)) && !is_data(meaning(2))
    }
}

impl App {
    fn inspector(&mut self) -> Option<&mut Inspector> {
        if let Screen::File(inspector) = &mut self.screen {
            Some(inspector)
        } else {
            self.shelf.file.as_mut()
        }
    }

    pub fn surveyed_file(&mut self) -> Option<SurveyedFile> {
        self.inspector()
            .map(|inspector| inspector.survey.file.clone())
    }

    pub fn block_read(&mut self, block: io::Result<Block>) {
        let view = block
            .map(|block| View::Block(Box::new(OpenBlock::new(block))))
            .unwrap_or_else(|error| {
                self.notes
                    .push(format!("The block cannot be read: {error}."));
                View::List
            });
        if let Some(inspector) = self.inspector() {
            inspector.view = view;
        }
        self.settle();
    }
}
