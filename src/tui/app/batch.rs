//! From the events that have queued up to actions, with no work done twice.

use std::mem;
use std::time::Instant;

use ratatui::layout::Rect;

use super::state::App;
use crate::tui::action::{Action, Edit, Effect, Input};
use crate::tui::event::{Event, Key, KeyCode};
use crate::tui::keymap::{self, Context};

impl App {
    /// Handles all the events that have queued up. With none, only time passes.
    pub fn update(&mut self, events: &[Event], window: Rect, now: Instant) -> Option<Effect> {
        let mut batch = EventBatch::new(self, window, now);
        for event in events {
            match event {
                Event::Key(key) => batch.press(*key),
                Event::Paste(text) => batch.paste(text),
                Event::Burst(text) => batch.burst(text),
                Event::Pointer(gesture, at) => {
                    for action in batch.app.pointer.actions(*gesture, *at) {
                        batch.act(action);
                    }
                }
            }
        }
        batch.finish()
    }
}

struct EventBatch<'a> {
    app: &'a mut App,
    window: Rect,
    now: Instant,
    /// Edits are held back, so that a run of them is one change to the field.
    edits: Vec<Edit>,
    /// The view need not catch up between two steps.
    is_view_behind: bool,
    effect: Option<Effect>,
}

impl<'a> EventBatch<'a> {
    fn new(app: &'a mut App, window: Rect, now: Instant) -> Self {
        Self {
            app,
            window,
            now,
            edits: Vec::new(),
            is_view_behind: false,
            effect: None,
        }
    }

    fn press(&mut self, key: Key) {
        let context = self.app.context();
        match (keymap::action(context, key), key) {
            (Some(Action::Edit(request)), _) => self.edits.push(Edit::Request(request)),
            (Some(action), _) => self.act(action),
            (None, Key::Plain(KeyCode::Char(typed))) => self.insert(typed.encode_utf8(&mut [0; 4])),
            (None, Key::CTRL_J) => self.press(Key::Plain(KeyCode::Enter)),
            // A key that follows Esc closely reaches us as Alt and that key.
            (None, Key::Alt(code)) => {
                self.press(Key::Plain(KeyCode::Esc));
                self.press(Key::Plain(code));
            }
            (None, _) => {}
        }
    }

    /// Check takes a paste even before its field is opened.
    fn paste(&mut self, text: &str) {
        if self.app.context() == Context::Check {
            self.act(Action::Input(Input::Confirm));
        }
        self.insert(text);
    }

    /// Where nothing takes text, it has no effect.
    fn insert(&mut self, text: &str) {
        let context = self.app.context();
        match self.edits.last_mut() {
            _ if !context.takes_text() => {}
            Some(Edit::Insert(earlier)) => earlier.push_str(text),
            Some(Edit::Request(_)) | None => self.edits.push(Edit::Insert(text.into())),
        }
        // The first character opens the field, whose keys the next one needs.
        if matches!(context, Context::Question | Context::Picking) {
            self.flush_edits();
        }
    }

    /// The characters are keys until a field is open, and from there on they are pasted. Only an
    /// `Enter` or a `Tab` at the very end of a single line was pressed.
    fn burst(&mut self, text: &str) {
        for (at, character) in text.char_indices() {
            if self.app.context().is_field() {
                let rest = &text[at..];
                match rest.strip_suffix(['\n', '\t']) {
                    Some(line) if !line.contains('\n') => {
                        self.insert(line);
                        self.press(Key::typing(if rest.ends_with('\n') { '\n' } else { '\t' }));
                    }
                    Some(_) | None => self.insert(rest),
                }
                return;
            }
            self.press(Key::typing(character));
        }
    }

    fn act(&mut self, action: Action) {
        if self.effect == Some(Effect::Quit) {
            return;
        }
        self.flush_edits();
        if self.is_view_behind && !matches!(action, Action::Step(_)) {
            self.app.refresh_view(self.window, self.now);
        }
        self.effect = self.app.apply(action, self.now).or(self.effect);
        self.is_view_behind = true;
    }

    fn flush_edits(&mut self) {
        if !self.edits.is_empty() {
            self.app.edit(&mem::take(&mut self.edits));
            self.is_view_behind = true;
        }
    }

    fn finish(mut self) -> Option<Effect> {
        self.flush_edits();
        self.app.keep_time(self.now);
        self.app.refresh_view(self.window, self.now);
        self.effect
    }
}
