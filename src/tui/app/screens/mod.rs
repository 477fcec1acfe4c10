//! The screens, going from one to another, and the room that each needs.

mod check;
mod compare;
mod inspector;
mod quiz;

use std::mem;

pub use self::check::Check;
pub use self::compare::Compare;
pub use self::inspector::Inspector;
pub use self::quiz::{Phase, Quiz};
use super::{App, Mode, Opening, Outcome, Subject};
use crate::huffman::{Arity, Cursor};
use crate::lesson::check::clash;
use crate::lesson::proof::Proof;
use crate::tui::action::{Effect, Input, Tab};
use crate::tui::areas::{MainNeeds, Needs, TALL_PANEL};
use crate::tui::keymap::Context;
use crate::walkthrough::chapters::ProofWalk;
use crate::walkthrough::{Walkthrough, Working};

pub enum Screen {
    Build,
    Check(Check),
    Proof(ProofWalk),
    Compare(Compare),
    Quiz(Quiz),
    File(Inspector),
}

/// The screens that hold the user's work, while another is on show.
#[derive(Default)]
pub struct Shelf {
    check: Option<Check>,
    quiz: Option<Quiz>,
    file: Option<Inspector>,
}

impl Screen {
    pub fn tab(&self) -> Tab {
        match self {
            Self::Build => Tab::Build,
            Self::Check(_) => Tab::Check,
            Self::Proof(_) => Tab::Proof,
            Self::Compare(_) => Tab::Compare,
            Self::Quiz(_) => Tab::Quiz,
            Self::File(_) => Tab::File,
        }
    }

    pub fn context(&self) -> Context {
        match self {
            Self::Build => Context::Build,
            Self::Check(check) if check.field.is_some() => Context::WordField,
            Self::Check(_) => Context::Check,
            Self::Proof(_) => Context::Proof,
            Self::Compare(_) => Context::Compare,
            Self::Quiz(quiz) if quiz.phase == Phase::Typing => Context::AnswerField,
            Self::Quiz(_) => Context::Quiz,
            Self::File(inspector) if inspector.block().is_some() => Context::Block,
            Self::File(_) => Context::Blocks,
        }
    }
}

impl App {
    pub(super) fn start(&mut self, opening: Opening) {
        match opening {
            Opening::Build(Some(story)) => self.story = story,
            Opening::Build(None) => {}
            Opening::Quiz { seed, is_random } => {
                self.screen = Screen::Quiz(Quiz::new(self.subject.huffman(), seed, is_random))
            }
            Opening::File(survey) => self.screen = Screen::File(Inspector::new(survey)),
        }
        self.shelve_given_code();
    }

    /// So that it can be judged, and outlives a change of method.
    fn shelve_given_code(&mut self) {
        if self.subject.solution.is_given() {
            self.shelf.check = Some(Check::new(
                self.subject.huffman(),
                check::words_of(&self.subject.solution),
            ));
        }
    }

    pub fn has_file(&self) -> bool {
        self.shelf.file.is_some() || matches!(self.screen, Screen::File(_))
    }

    fn suits_arity(&self, tab: Tab) -> bool {
        !matches!(tab, Tab::Check | Tab::Proof)
            || self.subject.solution.recipe.arity == Arity::BINARY
    }

    pub(super) fn show(&mut self, tab: Tab) -> Outcome {
        if tab == self.screen.tab() {
            return Ok(());
        }
        if !self.suits_arity(tab) {
            return Err(format!(
                "{tab} is for binary codes. Set the arity back to 2 under t."
            ));
        }
        if tab == Tab::File && !self.has_file() {
            return Err(
                "No file is open. Start with huffscope inspect FILE to look inside one.".into(),
            );
        }
        self.close_tool();
        self.put_screen_away();
        self.screen = self.fetch_screen(tab);
        self.selection = None;
        self.viewport.follow_action();
        if let Screen::Check(check) = &mut self.screen {
            self.selection = check.edit_first_missing();
        }
        Ok(())
    }

    fn put_screen_away(&mut self) {
        match mem::replace(&mut self.screen, Screen::Build) {
            Screen::Check(check) => self.shelf.check = Some(check),
            Screen::Quiz(quiz) => self.shelf.quiz = Some(quiz),
            Screen::File(inspector) => self.shelf.file = Some(inspector),
            Screen::Build | Screen::Proof(_) | Screen::Compare(_) => {}
        }
    }

    fn fetch_screen(&mut self, tab: Tab) -> Screen {
        match tab {
            Tab::Build => Screen::Build,
            Tab::Check => Screen::Check(self.fetch_check()),
            Tab::Proof => {
                let check = self.shelf.check.is_some().then(|| self.fetch_check());
                let own = check
                    .as_ref()
                    .filter(|check| check.is_prefix_code())
                    .map(|check| Proof::new(&check.answer));
                self.shelf.check = check;
                let built = if clash(&self.subject.solution).is_some() {
                    self.subject.huffman()
                } else {
                    self.subject.solution.clone()
                };
                Screen::Proof(ProofWalk::new(
                    own.unwrap_or_else(|| Proof::unless_huffman(&built)),
                ))
            }
            Tab::Compare => Screen::Compare(Compare::new(&self.subject.solution)),
            Tab::Quiz => Screen::Quiz(
                self.shelf
                    .quiz
                    .take()
                    .unwrap_or_else(|| Quiz::new(self.subject.huffman(), 0, false)),
            ),
            Tab::File => self.shelf.file.take().map_or(Screen::Build, Screen::File),
        }
    }

    /// The words that were typed carry over to a changed source, symbol by symbol.
    fn fetch_check(&mut self) -> Check {
        match self.shelf.check.take() {
            Some(check) if check.is_for(&self.subject.solution) => check,
            old => Check::new(
                self.subject.huffman(),
                old.map(Check::into_words).unwrap_or_default(),
            ),
        }
    }

    /// After the subject has changed. A screen that cannot show the new one gives way to Build.
    pub(super) fn reopen_screen(&mut self) {
        let tab = self.screen.tab();
        self.put_screen_away();
        self.shelf.quiz = None;
        if self.suits_arity(tab) {
            self.screen = self.fetch_screen(tab);
        }
    }

    pub(super) fn input_to_screen(&mut self, input: Input) -> Outcome<Option<Effect>> {
        let is_typing = self.context().is_field();
        match (&mut self.screen, input) {
            (_, Input::Close) if !is_typing && self.viewport.is_zoomed => {
                self.viewport.is_zoomed = false
            }
            (Screen::Check(_), _) => self.input_to_check(input)?,
            (Screen::Compare(compare), Input::Confirm) => {
                if let Some(recipe) = compare.chosen().recipe {
                    let subject = self.subject.with_settings(recipe, self.subject.unit)?;
                    self.show(Tab::Build)?;
                    self.adopt(subject, 0);
                }
                self.show(Tab::Build)?;
            }
            (Screen::Compare(compare), _) => compare.input(input),
            (Screen::File(inspector), Input::Confirm) if let Some(block) = inspector.block() => {
                let subject = Subject {
                    unit: self.subject.unit,
                    ..inspector::subject_of(block)?
                };
                self.show(Tab::Build)?;
                self.adopt(subject, usize::MAX);
                self.shelve_given_code();
            }
            (Screen::File(inspector), _)
                if inspector.block().is_none() || !matches!(input, Input::Move(_)) =>
            {
                self.selection = None;
                return Ok(inspector.input(input));
            }
            (_, Input::Move(by)) => self.move_selection(by),
            (_, Input::Close) if !is_typing => self.selection = None,
            (Screen::Quiz(quiz), _) => {
                self.selection = None;
                self.viewport.follow_action();
                quiz.input(input, self.look.charset)?;
            }
            _ => {}
        }
        Ok(None)
    }

    /// The cursor whose queue is in the side pane.
    pub fn queue_cursor(&self) -> Option<&Cursor> {
        match &self.screen {
            Screen::Build if let Working::Queue(cursor) = self.story.working(self.look.charset) => {
                Some(cursor)
            }
            Screen::Quiz(quiz) => Some(&quiz.cursor),
            _ => None,
        }
    }

    pub(super) fn needs(&self) -> Needs {
        let solution = &self.subject.solution;
        let stage = self.stage();
        let stepped = |leaves, depth| MainNeeds::SteppedTree { leaves, depth };
        let (main, log_rows) = match &self.screen {
            Screen::Build => (
                stepped(solution.coded.len(), solution.deepest()),
                solution.build().map_or(0, |build| build.merges()),
            ),
            Screen::Proof(proof) => (stepped(solution.coded.len(), proof.proof().deepest), 0),
            Screen::Check(check) => (MainNeeds::Column, check.answer.alphabet.len()),
            Screen::Quiz(quiz) => {
                let exercise = &quiz.solution;
                (
                    stepped(exercise.coded.len(), exercise.deepest()),
                    quiz.questions.len(),
                )
            }
            Screen::Compare(Compare { comparison, .. }) => {
                // A name and two lines for each queue.
                (
                    MainNeeds::Band(comparison.methods.len()),
                    3 * comparison.queues.len(),
                )
            }
            Screen::File(inspector) if stage.is_none() => {
                (MainNeeds::Band(inspector.survey.rows.len().max(3)), 0)
            }
            Screen::File(_) => (MainNeeds::Column, 0),
        };
        let is_only_telling = matches!(
            (&self.screen, &self.mode),
            (
                Screen::Build | Screen::Proof(_) | Screen::Compare(_),
                Mode::Screen | Mode::Examples(_) | Mode::Help(_)
            )
        );
        let table_rows = stage.map_or(solution.alphabet.len(), |stage| stage.forest.alphabet.len());
        Needs {
            table_rows,
            log_rows,
            main,
            is_typing: self.context().is_field(),
            panel_height: TALL_PANEL - u16::from(is_only_telling),
        }
    }
}
