//! File: the blocks of a compressed file, and one of them opened to be stepped through.

use std::io;
use std::rc::Rc;

use strum::VariantArray;

use super::Screen;
use crate::deflate::read::archive::{Archive, ArchiveFile};
use crate::deflate::read::{Block, Meaning, Token, Trace};
use crate::deflate::{Book, END_OF_BLOCK};
use crate::huffman::{Solution, Unit};
use crate::input::Source;
use crate::tui::action::{Effect, Input};
use crate::tui::app::player::Stepper;
use crate::tui::app::scroll::{cycled, moved};
use crate::tui::app::stage::Stage;
use crate::tui::app::{App, Outcome, Subject};

pub struct Inspector {
    pub archive: Archive,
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
    pub fn new(archive: Archive) -> Self {
        Self {
            archive,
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
        let count = self.archive.blocks.len();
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
                block.viewed = Some(cycled(Book::VARIANTS, block.book(), 1))
            }
            _ => {}
        }
        None
    }
}

pub struct OpenBlock {
    pub block: Block,
    pub trace: Trace,
    /// By [`Book`].
    codes: [Rc<Solution>; 3],
    /// How many tokens have been read.
    pub step: usize,
    /// A code that was asked for, in place of the token's own.
    pub viewed: Option<Book>,
}

impl OpenBlock {
    fn new(mut block: Block) -> Self {
        let codes = [Book::Literal, Book::Distance, Book::CodeLength]
            .map(|book| Rc::new(block.usage(book).solution(book)));
        Self {
            trace: block.trace.take().unwrap_or_default(),
            block,
            codes,
            step: 0,
            viewed: None,
        }
    }

    pub fn token(&self) -> Option<&Token> {
        self.trace.tokens.get(self.step.checked_sub(1)?)
    }

    pub fn book(&self) -> Book {
        self.viewed
            .unwrap_or(match self.token().map(|token| token.meaning) {
                Some(Meaning::Word { book, .. }) => book,
                Some(Meaning::LengthOf(_)) => Book::CodeLength,
                _ => Book::Literal,
            })
    }

    pub fn stage(&self) -> Stage<'_> {
        let book = self.book();
        let mut stage = Stage::finished(&self.codes[book as usize]);
        let usage = self.block.usage(book);
        let symbol = match self.token().map(|token| (token.meaning, token.value)) {
            Some((Meaning::Word { book: own, symbol }, _)) if own == book => Some(symbol),
            Some((Meaning::LengthOf(symbol), 1..)) if book == Book::CodeLength => Some(symbol),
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
        let solution = self.codes[self.book() as usize].clone();
        if solution.coded.is_empty() {
            return Err(format!("This block has no {} code.", self.book()));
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
        self.trace.tokens.len()
    }

    fn seek(&mut self, number: usize) {
        self.step = number.min(self.last_step());
        self.viewed = None;
    }

    /// The first token of the data, and the start of each match.
    fn is_milestone(&self, number: usize) -> bool {
        let meaning = |back: usize| {
            number
                .checked_sub(back)
                .map(|index| self.trace.tokens[index].meaning)
        };
        let is_data = |meaning| {
            matches!(
                meaning,
                Some(
                    Meaning::StoredByte
                        | Meaning::Word {
                            book: Book::Literal | Book::Distance,
                            ..
                        }
                )
            )
        };
        let is_match = matches!(meaning(1), Some(Meaning::Word { book: Book::Literal, symbol }) if symbol > END_OF_BLOCK);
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

    pub fn archive_file(&mut self) -> Option<ArchiveFile> {
        self.inspector()
            .map(|inspector| inspector.archive.file.clone())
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
