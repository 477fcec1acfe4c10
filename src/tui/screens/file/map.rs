//! The map of a picture, on which a tile is chosen to step from.

use std::sync::Arc;

use crate::formats::{Picture, Tile};
use crate::layout::sentence;
use crate::tui::action::{Input, Movement};
use crate::tui::keymap::mention_input;
use crate::tui::panes::Narration;
use crate::tui::widgets::scroll::moved;
use crate::tui::widgets::{Ink, Ui};

/// So many leaps cross the picture.
const LEAPS: u32 = 16;

#[derive(Clone)]
pub struct MapChoice {
    pub picture: Arc<Picture>,
    pub tile: Tile,
}

impl MapChoice {
    /// With no tile it starts in the middle, where a photo has more to show than in its corner.
    pub fn new(picture: Arc<Picture>, tile: Option<Tile>) -> Self {
        let tile = tile.unwrap_or(Tile {
            row: picture.map.rows() / 2,
            column: picture.map.columns() / 2,
        });
        let mut choice = Self { picture, tile };
        choice.shift(0, 0);
        choice
    }

    pub fn input(&mut self, input: Input) {
        let leap = |by: isize, tiles: u32| by * tiles.div_ceil(LEAPS) as isize;
        let map = &self.picture.map;
        match input {
            Input::Change(columns) => self.shift(columns, 0),
            Input::Move(Movement::Down(rows)) => self.shift(0, rows),
            Input::Leap(across, down) => {
                self.shift(leap(across, map.columns()), leap(down, map.rows()))
            }
            Input::PickTile(tile) => self.tile = tile,
            _ => {}
        }
    }

    /// The choice stops at the edges of the map.
    fn shift(&mut self, columns: isize, rows: isize) {
        let along = |nth: u32, by, tiles: u32| moved(nth as usize, by, tiles as usize) as u32;
        self.tile = Tile {
            row: along(self.tile.row, rows, self.picture.map.rows()),
            column: along(self.tile.column, columns, self.picture.map.columns()),
        };
    }

    pub fn narration<'a>(&self, ui: Ui<'a>, is_whole: bool) -> Narration<'a> {
        let (name, map) = (self.picture.tile_name, &self.picture.map);
        let story = format!(
            "The map shows how many bits each {name} of the picture takes: many at edges and in texture, and few where it is smooth.{}",
            if is_whole {
                ""
            } else {
                " Past the fault, it is empty."
            }
        );
        let advice = sentence!(
            "Move the + to any {}, and press {} to watch it being read.",
            name,
            mention_input(Input::Confirm)
        );
        let place = format!(
            "column {} of {}, row {} of {}",
            self.tile.column + 1,
            map.columns(),
            self.tile.row + 1,
            map.rows()
        );
        Narration::new(ui, format!("Choose a {name}"))
            .captioned(|panel| panel.right(ui.plain(place)))
            .say(story, Ink::Plain)
            .advise(&advice)
    }
}
