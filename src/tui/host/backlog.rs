//! The events that wait for the worker, and those that must not wait.

use std::mem;

use crate::tui::action::{Action, Effect, Input};
use crate::tui::event::{Event, Gesture, Key, KeyCode};
use crate::tui::keymap::{self, Context};

#[derive(Debug, PartialEq, Eq)]
pub enum Interruption {
    Cancel,
    Effect(Effect),
}

#[derive(Default)]
pub struct Backlog {
    waiting: Vec<Event>,
    /// The last that was let in, whether it waits or is being worked on.
    latest: Option<Event>,
    /// The keys' context when the job began. `None` if a field may be open by its end.
    outside_field: Option<Context>,
}

impl Backlog {
    pub fn has_events(&self) -> bool {
        !self.waiting.is_empty()
    }

    /// Hands over all that waits, to be done as one job.
    pub fn start_job(&mut self, context: Context) -> Vec<Event> {
        let events = mem::take(&mut self.waiting);
        self.outside_field = Some(context).filter(|context| !context.is_field());
        self.latest = None;
        for event in &events {
            self.note(event);
        }
        events
    }

    fn note(&mut self, event: &Event) {
        self.outside_field
            .take_if(|context| may_open_field(event, *context));
        self.latest = Some(event.clone());
    }

    /// Returns which keys work while the progress is on show.
    pub fn context(&self) -> Context {
        match self.outside_field {
            Some(_) => Context::Busy,
            None => Context::BusyInField,
        }
    }

    fn action_while_working(&self, event: &Event) -> Option<Action> {
        let Event::Key(key) = event else {
            return None;
        };
        keymap::action(self.context(), *key)
    }

    /// Says whether the last key is one that quits, so that nothing before it is worth waiting for.
    pub fn ends_in_quitting(&self) -> bool {
        self.latest
            .as_ref()
            .and_then(|event| self.action_while_working(event))
            == Some(Action::Host(Effect::Quit))
    }

    /// `is_waiting` says that the user is looking at the progress of a long job.
    pub fn receive(&mut self, event: Event, is_waiting: bool) -> Option<Interruption> {
        if event == Event::Key(Key::CTRL_C) {
            return Some(Interruption::Effect(Effect::Quit));
        }
        if is_waiting {
            match self.action_while_working(&event) {
                Some(Action::Host(effect)) => return Some(Interruption::Effect(effect)),
                Some(Action::Input(Input::Close)) => {
                    self.waiting.clear();
                    return Some(Interruption::Cancel);
                }
                // A held key is not done again for each repeat. Typing is kept: all of it is one
                // edit.
                _ if self.latest.as_ref() == Some(&event) && self.outside_field.is_some() => {
                    return None;
                }
                _ => {}
            }
        }
        self.note(&event);
        self.waiting.push(event);
        None
    }
}

/// Besides the tools' keys, `Enter` opens a field on Check and Quiz, and so may a paste or a click.
fn may_open_field(event: &Event, context: Context) -> bool {
    match event {
        // The job may end on another screen, where `Enter` means something else.
        Event::Key(Key::Plain(KeyCode::Enter)) => true,
        Event::Key(key) => matches!(
            keymap::action(context, *key),
            Some(Action::Open(_) | Action::Input(Input::Search | Input::Restart))
        ),
        Event::Burst(text) => text
            .chars()
            .any(|character| may_open_field(&Event::Key(Key::typing(character)), context)),
        Event::Paste(_) | Event::Pointer(Gesture::Press, _) => true,
        Event::Pointer(..) => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const QUIT: Option<Interruption> = Some(Interruption::Effect(Effect::Quit));

    fn key(character: char) -> Event {
        Event::Key(Key::typing(character))
    }

    fn working_on(character: char, context: Context) -> Backlog {
        let mut backlog = Backlog::default();
        backlog.receive(key(character), false);
        backlog.start_job(context);
        backlog
    }

    #[test]
    fn a_held_key_does_not_pile_up_behind_a_long_job() {
        let mut backlog = working_on('l', Context::Settings);
        for character in "llllljjjj".chars() {
            backlog.receive(key(character), true);
        }
        assert_eq!(backlog.start_job(Context::Settings), [key('j')]);
    }

    #[test]
    fn typing_is_all_kept_and_its_q_is_a_letter_even_before_the_field_has_opened() {
        for mut backlog in [
            working_on('e', Context::Build),
            working_on('\n', Context::Check),
            working_on('a', Context::MessageField),
        ] {
            for character in "qq".chars() {
                assert_eq!(backlog.receive(key(character), true), None);
            }
            assert!(!backlog.ends_in_quitting());
            assert_eq!(
                backlog.start_job(Context::MessageField),
                [key('q'), key('q')]
            );
            assert_eq!(backlog.receive(Event::Key(Key::CTRL_C), false), QUIT);
        }
    }

    #[test]
    fn a_word_that_is_typed_ahead_of_check_keeps_its_repeated_bits() {
        let mut backlog = working_on('2', Context::Build);
        for character in "\n001".chars() {
            backlog.receive(key(character), true);
        }
        assert_eq!(
            backlog.start_job(Context::Check),
            ['\n', '0', '0', '1'].map(key)
        );
    }

    #[test]
    fn esc_cancels_and_q_quits_only_once_the_progress_is_on_show() {
        let esc = Event::Key(Key::Plain(KeyCode::Esc));
        let mut backlog = working_on('3', Context::Build);
        assert_eq!(backlog.receive(esc.clone(), false), None);
        assert_eq!(backlog.receive(key('q'), false), None);
        assert!(backlog.ends_in_quitting());
        assert_eq!(backlog.receive(key('q'), true), QUIT);
        assert_eq!(backlog.receive(esc, true), Some(Interruption::Cancel));
        assert!(!backlog.has_events());
    }
}
