//! From the mouse to actions, by way of the last frame's hotspots.

use ratatui::layout::Position;

use crate::formats::Tile;
use crate::tui::action::{Action, Input, Movement, ViewChange};
use crate::tui::event::Gesture;
use crate::tui::widgets::{Hotspot, Target};
use crate::walkthrough::Travel;

/// What one notch of the wheel scrolls.
const WHEEL_COLUMNS: i64 = 6;
const WHEEL_ROWS: i64 = 3;

#[derive(Clone, Default)]
pub struct Pointer {
    pub hotspots: Vec<Hotspot>,
    /// What the button went down on, and where the mouse was last seen.
    drag: Option<(Hotspot, Position)>,
}

impl Pointer {
    pub fn actions(&mut self, gesture: Gesture, at: Position) -> Vec<Action> {
        let under = self
            .hotspots
            .iter()
            .rev()
            .copied()
            .filter(|hotspot| hotspot.area.contains(at))
            .take_while(|hotspot| !matches!(hotspot.target, Target::Cover));
        let is_button = |hotspot: &Hotspot| matches!(hotspot.target, Target::Button(_));
        let surface = under.clone().find(|hotspot| !is_button(hotspot));
        let actions = match gesture {
            Gesture::Press => {
                self.drag = surface.map(|surface| (surface, at));
                let button = under.clone().find(is_button);
                // The pane takes the focus, and then what is in it is clicked.
                [surface, button].map(|hotspot| click(hotspot?, at))
            }
            Gesture::Drag => [self.drag_to(at), None],
            Gesture::Wheel { columns, rows } => {
                [surface.and_then(|it| wheel(it.target, columns, rows)), None]
            }
        };
        actions.into_iter().flatten().collect()
    }

    fn drag_to(&mut self, at: Position) -> Option<Action> {
        let (held, last) = self.drag.as_mut()?;
        let from = std::mem::replace(last, at);
        let Target::Pane(pane) = held.target else {
            // Along the progress bar, wherever the mouse has strayed above or below it.
            let at = Position::new(at.x, held.area.y);
            let is_under = |hotspot: &&Hotspot| {
                matches!(hotspot.target, Target::Progress { .. }) && hotspot.area.contains(at)
            };
            return click(*self.hotspots.iter().find(is_under)?, at);
        };
        let columns = i64::from(from.x) - i64::from(at.x);
        let rows = i64::from(from.y) - i64::from(at.y);
        Some(Action::View(ViewChange::Scroll(pane, columns, rows)))
    }
}

fn wheel(target: Target, columns: i64, rows: i64) -> Option<Action> {
    match target {
        Target::Pane(pane) => Some(Action::View(ViewChange::Scroll(
            pane,
            WHEEL_COLUMNS * columns,
            WHEEL_ROWS * rows,
        ))),
        Target::List => Some(Action::Input(Input::Move(Movement::Down(rows as isize)))),
        Target::Button(_) | Target::Cover | Target::Map { .. } | Target::Progress { .. } => None,
    }
}

fn click(Hotspot { area, target }: Hotspot, at: Position) -> Option<Action> {
    match target {
        Target::Button(action) => Some(action),
        Target::Pane(pane) => Some(Action::View(ViewChange::Focus(pane))),
        Target::List | Target::Cover => None,
        Target::Map { columns, rows } => {
            let under = |cell: u16, cells: u16, tiles: u32| {
                ((f64::from(cell) + 0.5) / f64::from(cells) * f64::from(tiles)) as u32
            };
            Some(Action::Input(Input::PickTile(Tile {
                row: under(at.y - area.y, area.height, rows),
                column: under(at.x - area.x, area.width, columns),
            })))
        }
        Target::Progress { first, last } => {
            let along = usize::from(at.x.saturating_sub(area.x));
            let length = usize::from(area.width).max(2) - 1;
            Some(Action::Step(Travel::ToStep(
                first + (along * (last - first) + length / 2) / length,
            )))
        }
    }
}
