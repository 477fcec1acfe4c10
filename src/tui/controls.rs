//! From the terminal's events to actions.

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::layout::{Position, Rect};

use super::action::{Action, Edit, Effect, Input, Pane, ViewChange};
use super::app::App;
use super::keymap::{self, Key};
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
            Event::Key(key) if key.kind != KeyEventKind::Release => press(app, key),
            Event::Paste(text) if app.context().is_field() => {
                insert(app, &text.replace("\r\n", "\n").replace('\r', "\n"))
            }
            Event::Mouse(mouse) => {
                let action = self.point(mouse)?;
                if let (
                    MouseEventKind::Down(_),
                    Some((
                        Hotspot {
                            target: Target::Pane(pane),
                            ..
                        },
                        _,
                    )),
                ) = (mouse.kind, self.drag)
                {
                    app.viewport.focus = pane;
                }
                app.update(action)
            }
            _ => None,
        }
    }

    fn point(&mut self, mouse: MouseEvent) -> Option<Action<'static>> {
        let at = Position::new(mouse.column, mouse.row);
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
        match mouse.kind {
            MouseEventKind::ScrollUp => wheel(0, -1),
            MouseEventKind::ScrollDown => wheel(0, 1),
            MouseEventKind::ScrollLeft => wheel(-1, 0),
            MouseEventKind::ScrollRight => wheel(1, 0),
            MouseEventKind::Down(MouseButton::Left) => {
                self.drag = surface.map(|surface| (surface, at));
                click(under.next()?, at)
            }
            MouseEventKind::Drag(MouseButton::Left) => {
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
            _ => None,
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

fn press(app: &mut App, event: KeyEvent) -> Option<Effect> {
    // A key that follows Esc closely reaches us as Alt and that key.
    if event.modifiers - KeyModifiers::SHIFT == KeyModifiers::ALT
        && matches!(event.code, KeyCode::Char(_))
    {
        press(app, KeyCode::Esc.into());
    }
    let context = app.context();
    let key = Key::from(event);
    match (keymap::action(context, key), key) {
        (Some(action), _) => app.update(action),
        (None, Key::Plain(KeyCode::Char(typed))) if context.is_field() => {
            insert(app, typed.encode_utf8(&mut [0; 4]))
        }
        (None, _) => None,
    }
}

fn insert(app: &mut App, text: &str) -> Option<Effect> {
    app.update(Action::Input(Input::Edit(Edit::Insert(text))))
}
