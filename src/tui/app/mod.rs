//! The explorer's state, and what each action does to it. No I/O, and no drawing.

pub mod field;
mod player;
pub mod screens;
pub mod scroll;
mod selection;
pub mod stage;
mod subject;
pub mod tools;
pub mod viewport;

use std::mem;

use ratatui::layout::Rect;

use self::player::Player;
pub use self::screens::Screen;
use self::screens::Shelf;
pub use self::subject::Subject;
use self::tools::Drafts;
pub use self::tools::Mode;
use self::viewport::Viewport;
use super::Look;
use super::action::{Action, Effect, Selection};
use super::areas::Areas;
use super::keymap::Context;
use crate::deflate::read::survey::Survey;
use crate::walkthrough::{Story, Travel, Walkthrough};

pub enum Opening {
    /// Where this story is; or else at the start, or on the finished tree of a given code.
    Build(Option<Story>),
    Quiz {
        seed: u64,
        is_random: bool,
    },
    File(Survey),
}

/// Why an action could not be carried out, in a sentence for the user.
type Outcome<T = ()> = Result<T, String>;

pub struct App {
    pub subject: Subject,
    /// Build's place in the subject's solution, kept while other screens are shown.
    pub story: Story,
    pub screen: Screen,
    pub mode: Mode,
    pub selection: Option<Selection>,
    pub player: Player,
    pub viewport: Viewport,
    /// Shown until the next key.
    pub notes: Vec<String>,
    pub look: Look,
    pub area: Rect,
    pub areas: Areas,
    shelf: Shelf,
    drafts: Drafts,
}

impl App {
    pub fn new(subject: Subject, opening: Opening, look: Look, area: Rect) -> Self {
        let mut app = Self {
            story: Story::of(&subject.solution),
            notes: subject.source.notices.clone(),
            subject,
            screen: Screen::Build,
            mode: Mode::Screen,
            selection: None,
            player: Player::default(),
            viewport: Viewport::default(),
            look,
            area,
            areas: Areas::default(),
            shelf: Shelf::default(),
            drafts: Drafts::default(),
        };
        if app.subject.solution.is_given() {
            app.story.travel(Travel::End);
        }
        app.start(opening);
        app.settle();
        app
    }

    pub fn context(&self) -> Context {
        self.mode.context().unwrap_or_else(|| self.screen.context())
    }

    pub fn resize(&mut self, area: Rect) {
        self.area = area;
        self.settle();
    }

    pub fn update(&mut self, action: Action) -> Option<Effect> {
        self.notes.clear();
        let effect = self.apply(action).unwrap_or_else(|refusal| {
            self.notes.push(refusal);
            None
        });
        self.settle();
        effect
    }

    fn apply(&mut self, action: Action) -> Outcome<Option<Effect>> {
        if matches!(action, Action::Step(_) | Action::Show(_) | Action::Open(_)) {
            self.player.is_playing = false;
        }
        match action {
            Action::Step(motion) => self.step(motion),
            Action::Play => self.play_or_pause(),
            Action::Faster => self.player.change_speed(1),
            Action::Slower => self.player.change_speed(-1),
            Action::Tick => self.step(Travel::Forward(self.player.stride)),
            Action::Select(selection) => self.click(selection),
            Action::SelectParent => self.select_parent()?,
            Action::Fold => self.fold()?,
            Action::View(change) => self.viewport.change(change),
            Action::Show(tab) => self.show(tab)?,
            Action::Open(tool) => self.open(tool)?,
            Action::Input(input) if matches!(self.mode, Mode::Screen) => {
                return self.input_to_screen(input);
            }
            Action::Input(input) => return self.input_to_tool(input),
            Action::Suspend => return Ok(Some(Effect::Suspend)),
            Action::Quit => return Ok(Some(Effect::Quit)),
        }
        Ok(None)
    }

    fn stepper(&mut self) -> Option<&mut dyn Walkthrough> {
        match &mut self.screen {
            Screen::Build => Some(&mut self.story),
            Screen::Proof(proof) => Some(proof),
            Screen::File(inspector) => Some(inspector.block_mut()?),
            Screen::Check(_) | Screen::Compare(_) | Screen::Quiz(_) => None,
        }
    }

    fn step(&mut self, motion: Travel) {
        let Some(stepper) = self.stepper() else {
            return;
        };
        stepper.travel(motion);
        self.player.is_playing &= !self.stepper().is_some_and(|stepper| stepper.is_at_end());
        if let Travel::Forward(stride) | Travel::Back(stride) = motion {
            self.player.stride = stride;
        }
        self.viewport.follow_action();
    }

    /// The first step comes at once, so that the key is seen to work.
    fn play_or_pause(&mut self) {
        self.player.is_playing ^= true;
        if self.player.is_playing {
            let is_at_end = self.stepper().is_some_and(|stepper| stepper.is_at_end());
            self.step(if is_at_end {
                Travel::ToStep(0)
            } else {
                Travel::Forward(self.player.stride)
            });
        }
    }

    /// Replaces the subject, and everything that was made from the old one.
    fn adopt(&mut self, subject: Subject, step: usize) {
        let old = mem::replace(&mut self.subject, subject);
        self.story = Story::of(&self.subject.solution);
        self.story.travel(Travel::ToStep(step));
        if old.source.alphabet != self.subject.source.alphabet {
            self.selection = None;
        }
        self.viewport.follow_action();
        self.reopen_screen();
    }
}
