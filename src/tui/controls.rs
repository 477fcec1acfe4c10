//! From the terminal's events to actions.

use ratatui::layout::{Position, Rect};

use super::action::{Action, Edit, Effect, Input, Pane, ViewChange};
use super::app::App;
use super::event::{Event, Gesture, Key, KeyCode};
use super::keymap;
use crate::walkthrough::Travel;

/// A part of the last frame that answers to the mouse. Later ones cover earlier ones.
#[derive(Clone, Copy, Debug)]
pub struct Hotspot {
    pub area: Rect,
    pub target: Target,
}

#[derive(Clone, Copy, Debug)]
pub enum Target {
    Button(Action<'static>),
    Pane(Pane),
    /// The wheel moves its selection.
    List,
    Progress {
        last_step: usize,
    },
}

#[derive(Default)]
pub struct Controls {
    pub hotspots: Vec<Hotspot>,
    /// What the button went down on, and where the mouse was last seen.
    drag: Option<(Hotspot, Position)>,
}

impl Controls {
    pub fn handle(&mut self, app: &mut App, event: Event) -> Option<Effect> {
        match event {
            Event::Key(key) => press(app, key),
            Event::Paste(text) if app.context().is_field() => insert(app, &text),
            Event::Paste(_) => None,
            Event::Burst(text) => {
                let mut effect = None;
                for (at, character) in text.char_indices() {
                    if app.context().is_field() && text[at..].trim_end().contains('\n') {
                        return insert(app, &text[at..]);
                    }
                    effect = effect.or(press(app, Key::typing(character)));
                }
                effect
            }
            Event::Pointer(gesture, at) => {
                let action = self.point(gesture, at)?;
                if let (
                    Gesture::Press,
                    Some((
                        Hotspot {
                            target: Target::Pane(pane),
                            ..
                        },
                        _,
                    )),
                ) = (gesture, self.drag)
                {
                    app.viewport.focus = pane;
                }
                app.update(action)
            }
        }
    }

    fn point(&mut self, gesture: Gesture, at: Position) -> Option<Action<'static>> {
        let mut under = self
            .hotspots
            .iter()
            .rev()
            .copied()
            .filter(|hotspot| hotspot.area.contains(at));
        let surface = under
            .clone()
            .find(|hotspot| !matches!(hotspot.target, Target::Button(_)));
        let wheel = |columns: i64, rows: i64| match surface?.target {
            Target::Pane(pane) => Some(Action::View(ViewChange::Scroll(
                pane,
                6 * columns,
                3 * rows,
            ))),
            Target::List => Some(Action::Input(Input::Move(rows as isize))),
            Target::Button(_) | Target::Progress { .. } => None,
        };
        match gesture {
            Gesture::Wheel { columns, rows } => wheel(columns, rows),
            Gesture::Press => {
                self.drag = surface.map(|surface| (surface, at));
                click(under.next()?, at)
            }
            Gesture::Drag => {
                let (held, last) = self.drag.as_mut()?;
                let from = std::mem::replace(last, at);
                let Target::Pane(pane) = held.target else {
                    return click(*held, at);
                };
                let back = |from: u16, to: u16| i64::from(from) - i64::from(to);
                Some(Action::View(ViewChange::Scroll(
                    pane,
                    back(from.x, at.x),
                    back(from.y, at.y),
                )))
            }
        }
    }
}

fn click(Hotspot { area, target }: Hotspot, at: Position) -> Option<Action<'static>> {
    match target {
        Target::Button(action) => Some(action),
        Target::Pane(pane) => Some(Action::View(ViewChange::Focus(pane))),
        Target::List => None,
        Target::Progress { last_step } => {
            let along = usize::from(at.x.saturating_sub(area.x));
            let length = usize::from(area.width).max(2) - 1;
            Some(Action::Step(Travel::ToStep(
                (along * last_step + length / 2) / length,
            )))
        }
    }
}

fn press(app: &mut App, key: Key) -> Option<Effect> {
    let context = app.context();
    match (keymap::action(context, key), key) {
        (Some(action), _) => app.update(action),
        (None, Key::Plain(KeyCode::Char(typed))) if context.is_field() => {
            insert(app, typed.encode_utf8(&mut [0; 4]))
        }
        // A key that follows Esc closely reaches us as Alt and that key.
        (None, Key::Alt(code)) if !context.is_field() => {
            press(app, Key::Plain(KeyCode::Esc));
            press(app, Key::Plain(code))
        }
        (None, _) => None,
    }
}

fn insert(app: &mut App, text: &str) -> Option<Effect> {
    app.update(Action::Input(Input::Edit(Edit::Insert(text))))
}
