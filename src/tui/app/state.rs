//! The screens, the open tool, and which of them each action is for.

use std::collections::BTreeMap;
use std::time::Instant;
use std::{mem, ptr};

use ratatui::layout::Rect;

use super::pointer::Pointer;
use crate::tui::action::{
    Action, Edit, Effect, Input, ScreenKind, Selection, SelectionChange, ToolKind,
};
use crate::tui::answer::Answer;
use crate::tui::keymap::Context;
use crate::tui::outcome::Outcome;
use crate::tui::panes::Motion;
use crate::tui::reply::Reply;
use crate::tui::screens::screen::Screen;
use crate::tui::screens::{self, Opening};
use crate::tui::tools;
use crate::tui::tools::tool::Tool;
use crate::tui::view::{Body, OnShow};
use crate::tui::workspace::Workspace;
use crate::walkthrough::{Stage, Travel};

/// A clone is cheap, and the host lets long work run on one, so that it can be thrown away.
#[derive(Clone)]
pub struct App {
    pub workspace: Workspace,
    screen: Box<dyn Screen>,
    tab: ScreenKind,
    /// These screens have been left, and are as they were then.
    others: BTreeMap<ScreenKind, Box<dyn Screen>>,
    tool: Option<Box<dyn Tool>>,
    pub(super) pointer: Pointer,
}

impl App {
    pub fn new(workspace: Workspace, opening: Opening) -> Self {
        let (tab, screen) = opening.open(&workspace);
        Self {
            workspace,
            others: BTreeMap::new(),
            screen,
            tab,
            tool: None,
            pointer: Pointer::default(),
        }
    }

    pub fn context(&self) -> Context {
        self.tool().map_or(self.screen.context(), Tool::context)
    }

    pub fn screen(&self) -> &dyn Screen {
        self.screen.as_ref()
    }

    pub fn tool(&self) -> Option<&dyn Tool> {
        self.tool.as_deref()
    }

    pub fn current_tab(&self) -> ScreenKind {
        self.tab
    }

    pub fn offers_tab(&self, tab: ScreenKind) -> bool {
        tab != ScreenKind::File || tab == self.tab || self.others.contains_key(&tab)
    }

    /// Returns when the app must be updated even if nothing happens, or `None` while it is at rest.
    pub fn next_update(&self) -> Option<Instant> {
        let workspace = &self.workspace;
        let next_frame = workspace.view.motion.as_ref().map(Motion::next_frame);
        workspace.player.due.into_iter().chain(next_frame).min()
    }

    /// Tells the user that the host has thrown a long update away.
    pub fn note_cancellation(&mut self) {
        self.workspace.player.pause();
        self.workspace.notes = vec!["Cancelled: all is as it was.".into()];
    }

    fn tool_stage(&self) -> Option<Stage<'_>> {
        self.tool()?.stage(&self.workspace)
    }

    /// Says whether the open tool's own panes are shown in place of the screen's.
    pub fn is_screen_covered(&self) -> bool {
        self.tool_stage().is_some()
    }

    fn on_show(&self) -> OnShow<'_> {
        let body = self.screen.body(&self.workspace);
        let Some(stage) = self.tool_stage() else {
            return OnShow {
                body,
                stage: self.screen.stage(),
                is_being_edited: false,
            };
        };
        // A tool that is about the screen's own source leaves its frame as it is.
        let is_same_source = matches!(body, Body::Code(solution) if ptr::eq(&*solution.alphabet, stage.forest.alphabet));
        OnShow {
            body: if is_same_source {
                body
            } else {
                Body::Code(self.workspace.coded.solution())
            },
            stage: Some(stage),
            is_being_edited: self.tool().is_some_and(Tool::edits_source),
        }
    }

    /// Brings the view up to date with the rest of the state.
    pub fn refresh_view(&mut self, window: Rect, now: Instant) {
        let mut view = mem::take(&mut self.workspace.view);
        let Workspace { player, look, .. } = &self.workspace;
        let is_playing_fast = player.is_playing() && Motion::takes_longer_than(player.interval());
        let moves_at = (look.has_motion && !is_playing_fast).then_some(now);
        view.refresh(self.on_show(), window, look.charset, moves_at);
        self.workspace.view = view;
    }

    /// A refusal becomes a note.
    pub fn apply(&mut self, action: Action, now: Instant) -> Option<Effect> {
        self.workspace.notes.clear();
        self.workspace.view.motion = None;
        self.try_to_apply(action, now).unwrap_or_else(|refusal| {
            self.workspace.notes.push(refusal.to_string());
            None
        })
    }

    fn try_to_apply(&mut self, action: Action, now: Instant) -> Outcome<Option<Effect>> {
        match action {
            Action::Step(travel) => self.travel(travel),
            Action::Play if self.workspace.player.is_playing() => self.workspace.player.pause(),
            Action::Play => self.play(now),
            Action::Speed(by) => self.workspace.player.change_speed(by),
            Action::Select(change) => self.change_selection(change)?,
            Action::View(change) => self.workspace.view.change(change),
            Action::Show(tab) => self.show(tab)?,
            Action::Open(kind) => self.open(kind)?,
            Action::Input(input) => self.input(input)?,
            Action::Edit(request) => self.edit_field(&[Edit::Request(request)])?,
            Action::Host(effect) => return Ok(Some(effect)),
        }
        Ok(None)
    }

    pub fn edit(&mut self, edits: &[Edit]) {
        self.workspace.notes.clear();
        let outcome = self.edit_field(edits);
        self.workspace
            .notes
            .extend(outcome.err().map(|refusal| refusal.to_string()));
    }

    /// Takes the player's next step, if that is due.
    pub fn keep_time(&mut self, now: Instant) {
        if self.workspace.player.due.is_some_and(|due| due <= now) {
            self.play(now);
        }
    }

    fn travel(&mut self, travel: Travel) {
        // A click can ask for a step even under a tool, but the screen stands still there.
        if let Some(walk) = self.screen.walkthrough().filter(|_| self.tool.is_none()) {
            self.workspace.player.travel(walk, travel);
            self.workspace.view.follow_action();
        }
    }

    fn play(&mut self, now: Instant) {
        match self.screen.walkthrough() {
            Some(walk) => self.workspace.player.play(walk, now),
            None => self.workspace.player.pause(),
        }
        self.workspace.view.follow_action();
    }

    fn change_selection(&mut self, change: SelectionChange) -> Outcome {
        // A tool with a stage of its own lights what its cursor is on.
        let is_covered = self.is_screen_covered();
        if let (Some(tool), SelectionChange::Click(selection), true) =
            (&mut self.tool, change, is_covered)
        {
            tool.click(selection);
        }
        let view = &mut self.workspace.view;
        let Some(stage) = self.screen.stage().filter(|_| !is_covered) else {
            return Ok(());
        };
        view.change_selection(change, &stage)?;
        drop(stage);
        if let Some(Selection::Symbol(symbol)) = view.selection {
            self.screen.symbol_selected(symbol);
        }
        match change {
            SelectionChange::Click(selection) => {
                self.screen.clicked(selection, &mut self.workspace)
            }
            SelectionChange::Move(_) | SelectionChange::ToParent | SelectionChange::Fold => Ok(()),
        }
    }

    fn input(&mut self, input: Input) -> Outcome {
        let is_typing = self.context().is_field();
        let workspace = &mut self.workspace;
        let reply = match &mut self.tool {
            Some(tool) => tool.handle(input, workspace)?,
            None if input == Input::Close && workspace.view.is_zoomed && !is_typing => {
                workspace.view.is_zoomed = false;
                Reply::Stay
            }
            None => {
                if input == Input::Close {
                    workspace.view.selection = None;
                }
                self.screen.handle(input, workspace)?
            }
        };
        self.follow(reply)
    }

    fn edit_field(&mut self, edits: &[Edit]) -> Outcome {
        let reply = match &mut self.tool {
            Some(tool) => tool.edit(edits, &mut self.workspace)?,
            None => self.screen.edit(edits, &mut self.workspace)?,
        };
        self.follow(reply)
    }

    fn follow(&mut self, reply: Reply) -> Outcome {
        match reply {
            Reply::Stay => {}
            Reply::CloseTool => self.close_tool()?,
            Reply::OpenTool(kind) => self.open(kind)?,
            Reply::PasteInto(kind, text) => {
                self.open(kind)?;
                self.edit_field(&[Edit::Insert(text)])?;
            }
            Reply::Adopt(coded) => self.workspace.adopt(coded),
            Reply::CloseAndAdopt(coded) => {
                self.workspace.adopt(coded);
                self.close_tool()?;
            }
            Reply::Check(code) => {
                self.close_tool()?;
                self.workspace.answer = Some(Answer::blank(&self.workspace.coded).with_code(&code));
                self.switch_to(ScreenKind::Check)?;
            }
            Reply::ExploreWith(coded, kind) => {
                self.close_tool()?;
                self.follow(Reply::Explore(coded))?;
                self.open(kind)?;
            }
            Reply::Explore(coded) => {
                self.workspace.adopt(coded);
                self.switch_to(ScreenKind::Build)?;
            }
        }
        Ok(())
    }

    fn show(&mut self, tab: ScreenKind) -> Outcome {
        if tab != self.tab {
            self.switch_to(tab)?;
        }
        self.close_tool()
    }

    fn switch_to(&mut self, tab: ScreenKind) -> Outcome {
        let workspace = &mut self.workspace;
        if tab == self.tab {
            return self.screen.follow_source(workspace);
        }
        let mut next = match self.others.get(&tab).cloned() {
            Some(screen) => screen,
            None => screens::open(tab, workspace)?,
        };
        next.follow_source(workspace)?;
        workspace.player.pause();
        workspace.view.selection = None;
        workspace.view.follow_action();
        next.arrive(workspace);
        self.others.remove(&tab);
        self.others
            .insert(self.tab, mem::replace(&mut self.screen, next));
        self.tab = tab;
        Ok(())
    }

    fn open(&mut self, kind: ToolKind) -> Outcome {
        let tool = tools::open(kind, &self.workspace, self.screen.as_ref())?;
        self.close_tool()?;
        self.workspace.player.pause();
        if tool.stage(&self.workspace).is_some() {
            self.workspace.view.selection = None;
            self.workspace.view.follow_action();
        }
        self.tool = Some(tool);
        Ok(())
    }

    /// The screen takes up a changed source only now, so that an edit which is taken back leaves it
    /// as it was. A screen that cannot show the source gives way to Build.
    fn close_tool(&mut self) -> Outcome {
        let Some(tool) = self.tool.take() else {
            return Ok(());
        };
        tool.save(&mut self.workspace.drafts);
        self.screen
            .follow_source(&mut self.workspace)
            .or_else(|_| self.switch_to(ScreenKind::Build))
    }
}
